import assert from 'node:assert/strict';
import fc from 'fast-check';
import { carriedOver, documentChangesJob, untidied } from '../../../src/core/fragments';
import { changesJob } from '../../../src/core/fragments/changes';
import { applyEdits, finish } from '../../../src/core/text';
import { forAll, textOf } from '../../support/random';

describe('the changes between two texts', () => {
  it('turn one into the other, in order', () => {
    const piece = textOf([' ', '\n', 'a', 'b', 'the same for a good while', 'x'.repeat(700)], 6);
    forAll([fc.array(fc.tuple(piece, piece, piece), { maxLength: 8 })], (rows) => {
      const [before, after] = [1, 2].map((side) => rows.map((row) => row[0] + row[side]).join(''));
      const edits = finish(changesJob(before, after));
      assert.equal(applyEdits(before, edits), after);
      assert.ok(
        edits.every(({ start, end }, index) => start <= end && start >= (edits[index - 1]?.end ?? 0)),
      );
    });
  });

  it('split no CRLF in a document', () => {
    const text = textOf(['\r\n', ' ', 'a', 'b']);
    forAll([text, text], (before, after) => {
      const edits = finish(documentChangesJob(before, after));
      assert.equal(applyEdits(before, edits), after);
      assert.ok(edits.every(({ start, end }) => before[start] !== '\n' && before[end] !== '\n'));
    });
  });
});

describe('what a save has tidied', () => {
  for (const [title, text, changes, expected] of [
    [
      'is undone step by step',
      'a\n',
      [{ before: '' }, { before: 'a ', isOfSave: true }, { before: 'a', isOfSave: true }],
      'a ',
    ],
    ['is white space alone', 'ab', [{ before: 'a', isOfSave: true }], 'ab'],
    ['is no earlier change', 'a\n', [{ before: 'a', mayBeOfSave: true }], 'a\n'],
    ['may be a trim before a formatter', 'a\nb', [{ before: 'a \nb', mayBeOfSave: true }], 'a \nb'],
  ])
    it(title, () => assert.equal(untidied(text, changes), expected));
});

describe('what is typed into a tidied text', () => {
  for (const [title, meant, tidied, now, expected] of [
    ['comes before an added line break', 'two', 'two\n', 'twox\n', 'twox'],
    ['may be a line break too', 'two', 'two\n', 'two\n\n', 'two\n'],
    ['comes after a trimmed space', 'a \nb ', 'a\nb', 'ax\nb', 'a x\nb '],
    ['may delete what was added', 'a \nb', 'a\nb\n', 'a\n', 'a \n'],
    ['may undo the tidying', 'a ', 'a\n', 'a ', 'a '],
  ])
    it(title, () => assert.equal(carriedOver(meant, tidied, now), expected));
});
