import * as entities from 'entities';
import escapeHtml from 'escape-html';
import * as htmlEntities from 'html-entities';
import { SaxesParser } from 'saxes';
import { check } from '../../dist/core.js';
import { escape, unescape } from './command-path.mjs';
import { geometricMean, printTable, race, ratio } from './measure.mjs';
import { flat } from './workloads.mjs';

const FIVE_CHARACTERS = [entities.escapeUTF8, escapeHtml, (text) => htmlEntities.encode(text)];
const fullCheck = (text) => check(text, { languageId: 'xml', encoding: 'utf8' });

const CONTESTS = [
  [
    'XML text escape, against the fastest peer',
    1.3,
    (text) => escape('xml-text', text),
    [entities.escapeText, ...FIVE_CHARACTERS],
  ],
  [
    'XML attribute escape, against the fastest peer',
    1.3,
    (text) => escape('xml-attribute', text),
    FIVE_CHARACTERS,
  ],
  ['HTML escape, against the fastest peer', 1.3, (text) => escape('html', text), FIVE_CHARACTERS],
  [
    'XML unescape, against decodeXML',
    1.1,
    (text) => unescape('xml-text', text),
    [entities.decodeXML],
    (text) => flat(entities.escapeUTF8(text)),
  ],
  ['JSON escape, against JSON.stringify', 0.8, (text) => escape('json', text), [JSON.stringify]],
  [
    'URI escape, against encodeURIComponent',
    0.8,
    (text) => escape('uri-component', text),
    [encodeURIComponent],
  ],
  [
    'Full XML check, against a saxes parse',
    1.5,
    fullCheck,
    [(text) => new SaxesParser().write(text).close()],
  ],
  [
    'Full XML check, against one regex pass',
    undefined,
    fullCheck,
    [(text) => /[\0-\x08\x0B\x0C\x0E-\x1F]/.test(text)],
  ],
];

export function comparePeers(workloads) {
  const rows = CONTESTS.map(([title, target, ours, peers, prepare = (text) => text]) => {
    const results = workloads.map(({ text }) => {
      const input = prepare(text);
      const [own, ...others] = race([ours, ...peers].map((convert) => () => convert(input)));
      return { speedUp: Math.min(...others) / own, rate: input.length / own / 1000 };
    });
    const cells = results.map(({ speedUp, rate }) => `${ratio(speedUp)} (${Math.round(rate)})`);
    return [
      title,
      ...cells,
      ratio(geometricMean(results.map(({ speedUp }) => speedUp))),
      target ? `${target}\xD7` : '',
    ];
  });
  printTable("Our speed as a multiple of the peer's (and in millions of units a second)", [
    ['Work', ...workloads.map(({ name }) => name), 'Geometric mean', 'Target'],
    ...rows,
  ]);
}
