import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits, composeEdits, mergeEdits } from '../../../src/core/text/edits';
import { finish } from '../../../src/core/text/job';
import { normalizeJob } from '../../../src/core/unicode/normalize';
import { PieceText } from '../../../src/core/text/piece-text';
import { forAll } from '../../support/random';
import { assertSameText } from '../../support/text';

const TEXT = 'the quick brown fox jumps over the lazy dog';
const steps = fc.array(fc.tuple(fc.nat(4), fc.nat(3), fc.constantFrom('', 'X', 'YZ')), { maxLength: 10 });

function editsFor(text, chosen) {
  let end = 0;
  const edits = chosen.map(([gap, length, inserted]) => ({
    start: (end += gap),
    end: (end += length),
    text: inserted,
  }));
  return edits.filter((edit) => edit.end <= text.length);
}

const spliced = (text, edits) =>
  edits.reduceRight((rest, edit) => rest.slice(0, edit.start) + edit.text + rest.slice(edit.end), text);

describe('edits', () => {
  it('composes two lists into one with the same effect', () =>
    forAll([steps, steps], (one, two) => {
      const first = editsFor(TEXT, one);
      const second = editsFor(spliced(TEXT, first), two);
      const result = spliced(spliced(TEXT, first), second);
      assert.equal(applyEdits(TEXT, composeEdits(first, second, result)), result);
    }));

  it('merges down to a limit with the same effect', () =>
    forAll([steps, fc.integer({ min: 1, max: 5 })], (chosen, limit) => {
      const edits = editsFor(TEXT, chosen);
      const merged = mergeEdits(TEXT, edits, limit);
      assert.ok(merged.length <= limit);
      assert.equal(spliced(TEXT, merged), spliced(TEXT, edits));
    }));
});

describe('a text in pieces', () => {
  it('reads like a string after any edits', () =>
    forAll(
      [fc.array(fc.tuple(fc.nat(5000), fc.nat(1500), fc.constantFrom('', 'X', 'y'.repeat(1100))))],
      (edits) => {
        const pieces = [TEXT.repeat(60), '\n', '', TEXT];
        let expected = pieces.join('');
        const text = new PieceText(pieces);
        for (const [place, length, inserted] of edits) {
          const start = Math.min(place, expected.length);
          const end = Math.min(start + length, expected.length);
          assert.equal(text.slice(start, end), expected.slice(start, end));
          text.edit(start, end - start, inserted);
          expected = spliced(expected, [{ start, end, text: inserted }]);
        }
        assert.equal(text.slice(0, text.length), expected);
      },
    ));
});

describe('normalizing in steps', () => {
  for (const form of ['NFC', 'NFD', 'NFKC', 'NFKD']) {
    it(`equals ${form} of the whole`, () => {
      const text = 'e\u0301\u0323\u1100\u1161\u11A8\uFF76\uFF9E\u3131\u314F\uFB01'.repeat(9000);
      assertSameText(finish(normalizeJob(text, form)), text.normalize(form));
    });
  }

  it('refuses a flood of marks', () =>
    assert.throws(() => finish(normalizeJob(`xa${'\u0301'.repeat(1001)}`, 'NFC')), {
      code: 'limit-exceeded',
      offset: 1,
    }));
});
