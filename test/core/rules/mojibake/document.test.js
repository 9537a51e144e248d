import assert from 'node:assert/strict';
import fc from 'fast-check';
import { check } from '../../../../src/core';
import { IncrementalCheck } from '../../../../src/core/check/incremental';
import { subjectOf } from '../../../../src/core/rules/parts/subject';
import { scanAll } from '../../../../src/core/check/whole-document';
import { finish } from '../../../../src/core/text/job';
import { garble } from '../../../support/garble';
import { forAll, textOf } from '../../../support/random';

const PIECES = [
  ...'aA \n"\\\xE9\xBB\x81\uFFFD',
  ...['\u0432', '\u0434\u0430', '\xE9', '\xE0', '\xE1', '\u65E5'].flatMap((text) => [
    garble(text),
    garble(garble(text)),
    garble(text, 'windows-1251'),
    garble(text, 'iso-8859-2'),
    garble(text, 'macintosh'),
  ]),
  '\\u00c3',
  '\\u00a9',
  '&#195;',
  '&#169;',
  `\n${'x '.repeat(200)}\n`,
];

const brief = (findings) => findings.map(({ rule, start, end, message }) => [rule, start, end, message]);

describe('mojibake and the whole document', () => {
  for (const languageId of ['plaintext', 'json', 'xml']) {
    it(`is the same after edits as in a full check of ${languageId}`, () =>
      forAll(
        [textOf(PIECES, 40), fc.array(fc.tuple(fc.nat(), fc.nat(12), textOf(PIECES, 2)), { maxLength: 4 })],
        (text, edits) => {
          const source = {
            get length() {
              return text.length;
            },
            slice: (start, end) => text.slice(start, end),
          };
          const checker = new IncrementalCheck(source, { languageId }, 7);
          for (const [place, length, inserted] of [[0, 0, ''], ...edits]) {
            const start = place % (text.length + 1);
            const removed = Math.min(length, text.length - start);
            text = text.slice(0, start) + inserted + text.slice(start + removed);
            checker.edit(start, removed, inserted.length);
            assert.deepEqual(
              brief(finish(checker.summary(1e6)).problems),
              brief(check(text, { languageId })),
            );
          }
        },
        60,
      ));
  }

  it('reads correct text only once', () => {
    const readsOf = (text) => {
      let reads = 0;
      const source = { length: text.length, slice: (start, end) => (reads++, text.slice(start, end)) };
      finish(scanAll(source, subjectOf(text, { languageId: 'plaintext' }), () => undefined));
      return reads;
    };
    assert.equal(
      readsOf(
        '\u0412\u0456\u043D \u0441\u043A\u0430\u0437\u0430\u0432 \xAB\u041D\u0456\xBB.\n\xAB\xA0L\u2019\xE9t\xE9 a \xE9t\xE9 \xE9prouv\xE9\xA0\xBB\n\u201ETom\xE1\u0161\u201C u\u017E sp\xED.\n\u03B1\u03C0\u03CC \u03C4\u03B1 \u03C3\u03C0\u03AF\u03C4\u03B9\u03B1',
      ),
      1,
    );
    assert.ok(readsOf(garble('\u0432')) > 1);
  });
});
