import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Parts } from '../../src/cli/parts';
import { check } from '../../src/core';
import { byPosition, PartwiseCheck } from '../../src/core/check';
import { finish } from '../../src/core/text';
import { bytesOf, FileText, utf8 } from '../../src/files';
import { folderWith } from '../support/files';
import { forAll } from '../support/random';
import { run } from './support';

const OPTIONS = { languageId: 'xml', encoding: 'utf8' };
const FILLERS = ['<a b="c">\u4E2D\u{1F600}</a>\r\n', '<a>plain</a>', '\u4E2D', 'x'];
const PIECES = [
  ...[
    '&',
    '&e;',
    '&nbsp;',
    '<',
    '\x01',
    '\u202E',
    '\u202C',
    '\uFEFF',
    'L\xC3\xB6schen',
    '\xC3\xA0',
    '<a b="',
    '">',
  ],
  ...[
    '<![CDATA[',
    ']]>',
    '<!--',
    '--',
    '-->',
    '<!DOCTYPE a [<!ENTITY e "">]>',
    '<%= a %>',
    '${a && b}',
    '{{',
    '}}',
  ],
  ...['<!-- escapade-disable-next-line -->', '<!-- escapade-disable control-character -->'],
];

describe('a check in parts', () => {
  it('finds what a check of the whole does, whichever parts are tried ahead', () => {
    const stretch = fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(...FILLERS), fc.nat(3000));
    const outcomes = new Set();
    forAll(
      [fc.constantFrom('', '<?xml version="1.0" encoding="latin1"?>'), fc.array(stretch, { minLength: 4 })],
      (head, stretches) => {
        const whole = head + stretches.map(([piece, filler, count]) => piece + filler.repeat(count)).join('');
        const text = new FileText(bytesOf(Buffer.from(whole)), utf8(), 0);
        const parts = new Parts(text, 32_768);
        const found = [];
        const [main, helper] = [(problem) => found.push(problem), () => undefined].map(
          (visit) => new PartwiseCheck(text, OPTIONS, visit),
        );
        for (const each of [main, helper]) finish(each.readJob(parts.at(0)));
        for (let index = 1; index < parts.count; index++) {
          const trial = structuredClone(finish(helper.trialJob(parts.at(index))));
          const isAdopted = trial && main.adopt(trial);
          if (!isAdopted) finish(main.readJob(parts.at(index)));
          outcomes.add(isAdopted);
        }
        main.finish();
        assert.deepEqual(
          found.sort(byPosition),
          check(whole, OPTIONS).map(({ rule, severity, start, end, message }) => ({
            rule,
            severity,
            start,
            end,
            message,
          })),
        );
      },
      40,
    );
    assert.deepEqual(outcomes, new Set([true, false, undefined]));
  });

  describe('on the command line', () => {
    const lines = FILLERS[0].repeat(150_000);
    const content = `\uFEFF<r>${[...Array(6).fill('&'), '<![CDATA[', '&]]>', '\x01', '&'].join(lines)}${lines}</r>`;
    const folder = folderWith({ 'large.xml': content });

    it('gives for a large file what it gives for a pipe', () => {
      const { out } = run(folder, 'check --format json large.xml');
      assert.equal(JSON.parse(out).length, 8);
      assert.equal(out, run(folder, 'check --format json --stdin-name large.xml -', content).out);
    });
  });
});
