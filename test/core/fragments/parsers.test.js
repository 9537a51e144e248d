// After any edits on either side, a real parser reads the side's text from the literal, and all else as it was.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { SaxesParser } from 'saxes';
import * as toml from 'smol-toml';
import YAML from 'yaml';
import { ConversionError, withValue } from '../../../src/core';
import { editsBetween } from '../../../src/core/text/difference';
import { DENSE, forAll, textOf } from '../../support/random';
import { Pair } from './support';

function xml(text) {
  const [parser, values] = [new SaxesParser(), []];
  parser.on('opentag', ({ name, attributes }) => name === 'v' && values.push(attributes.a ?? ''));
  parser.on('text', (value) => values.length === 2 && (values[1] += value));
  parser.write(text).close();
  return values;
}
const html = (text) => parseFragment(text).childNodes.flatMap(({ attrs }) => attrs?.[0].value ?? []);
const javascript = (text) => (0, eval)(text);
const yaml = (text) => Object.values(YAML.parse(text));
const decoded = (parse, decode) => (text) =>
  parse(text).map((value, index) => (index === 1 ? decode(value) : value));
const fromBase64 = (value) => Buffer.from(value, 'base64').toString();

/** Each parser gives three values: "x", that of the literal, and "y". */
const CASES = [
  ['a.json', '["x", "\u2038caf\\u00E9 \\/\\r\\n", "y"]', JSON.parse],
  ['a.js', "['x', '\u2038a\\x41\\\n b', 'y']", javascript],
  ['a.js', "['x',\r\n`\u2038a\r\nb`, 'y']", javascript],
  ['a.yaml', 'a: x\nb: \u2038plain\nc: y\n', yaml],
  ['a.yaml', "a: x\r\nb: '\u2038it''s'\r\nc: y\r\n", yaml],
  ['a.yaml', 'a: x\nb: |\n  \u2038one\n  two\nc: y\n', yaml],
  ['a.toml', "a = 'x'\nb = '\u2038raw'\nc = 'y'\n", (text) => Object.values(toml.parse(text))],
  ['a.xml', '<r><v a="x"/><v a="\u2038&#60;a"/><v a="y"/></r>', xml],
  ['a.xml', '<r><v a="x"/><v>\u2038&#60;a</v><v a="y"/></r>', xml],
  ['a.html', '<p title=x></p><p title=\u2038bare></p><p title=y></p>', html],
  ['a.yaml', 'a: x\nb: \u27E6aHVudGVyMg==\u27E7\nc: y\n', decoded(yaml, fromBase64), ['base64']],
  ['a.json', '["x", "\u27E6%c3%a9a\u27E7", "y"]', decoded(JSON.parse, decodeURIComponent), ['uri-component']],
];

const change = fc.record({
  where: fc.constantFrom('side', 'side', 'side', 'literal', 'around'),
  at: fc.nat(30),
  removed: fc.constantFrom(0, 0, 1, 3, 99),
  text: textOf([...DENSE.filter((piece) => !piece.includes('\r')), '\n', ': ', ' #'], 4),
  waits: fc.boolean(),
});

const withLf = (text) => text.replaceAll('\r\n', '\n');
const spliced = (text, { at, removed, text: added }) => {
  const chars = [...text];
  return chars.toSpliced(at % (chars.length + 1), removed, added).join('');
};

function make(pair, each, parse) {
  if (each.where === 'side') {
    const lineEnd = /\r?\n/.exec(pair.side)?.[0] ?? '\n';
    pair.side = spliced(withLf(pair.side), each).replaceAll('\n', lineEnd);
  } else if (each.where === 'around' || pair.link.way.steps.length > 0) {
    pair.edit([{ start: 0, end: 0, text: pair.lineEnd }]);
  } else if (pair.link.anchor.tight) {
    const value = spliced(parse(pair.file)[1], each);
    try {
      const next = withValue(pair.file, pair.link.anchor.tight.start, value, { fileName: pair.fileName });
      pair.edit(editsBetween(pair.file, next));
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
    }
  }
}

describe('a real parser reads the text of the side editor', () => {
  for (const [name, source, parse, formats] of CASES) {
    it(`${name}: ${JSON.stringify(source)}`, () => {
      const counts = { 'in step': 0, halted: 0 };
      forAll(
        [fc.array(change, { minLength: 1, maxLength: 8 })],
        (changes) => {
          const pair = new Pair(name, source, formats, !!formats);
          for (const each of [...changes, undefined]) {
            if (each) make(pair, each, parse);
            if (each && !each.waits) continue;
            const { file, side } = pair;
            const { kind } = pair.step();
            counts[kind === 'in step' ? kind : 'halted']++;
            if (kind !== 'in step') return assert.deepEqual([pair.file, pair.side], [file, side]);
            const shown = [...pair.link.view.standIns].reduce(
              (text, pair) => text.replaceAll(...pair),
              pair.side,
            );
            assert.deepEqual(parse(pair.file).map(withLf), ['x', withLf(shown), 'y'], pair.file);
          }
        },
        60,
      );
      assert.ok(counts['in step'] > 2 * counts.halted, JSON.stringify(counts));
    });
  }
});
