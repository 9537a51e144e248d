import assert from 'node:assert/strict';
import { compareJob } from '../../../src/core/inspect/compare';
import { finish } from '../../../src/core/text/job';
import { forAll, textOf } from '../../support/random';
import { shown } from '../../support/text';

const compare = (a, b) => finish(compareJob(a, b));
const spansOf = (a, b) =>
  compare(a, b).differences.map(({ spans }) => spans.map(({ start, end }) => [start, end]).join(' '));

describe('comparing two texts', () => {
  for (const [a, b, verdict] of [
    ['same', 'same', 'The two are the same, character for character.'],
    ['paypal', 'p\u0430ypal', 'The second has a Cyrillic \u0430 where the first has a Latin a.'],
    [
      '\u039F\u039A',
      'OK',
      'The second has a Latin O where the first has a Greek \u039F. There is one more difference.',
    ],
    [
      '\u0441\u043E\u0440\u0443',
      'copy',
      'The second has a Latin c where the first has a Cyrillic \u0441. There are 3 more differences.',
    ],
    ['B0B', 'BOB', 'The second has the capital letter O where the first has the digit 0.'],
    [
      "it's",
      'it\u2019s',
      'The second has "\u2019" (right single quotation mark) where the first has "\'" (apostrophe).',
    ],
    [
      'caf\xE9',
      'cafe\u0301',
      'The second stores "\xE9" as two characters, and the first as one. They are equal after NFC normalization.',
    ],
    [
      '\u1112\u1161\u11AB',
      '\uD55C',
      'The second stores "\uD55C" as one character, and the first as three. They are equal after NFC normalization.',
    ],
    [
      '\u2126',
      '\u03A9',
      'Both have "\u03A9", but the second stores it as U+03A9 and the first as U+2126. They are equal after NFC normalization.',
    ],
    [
      '\uFB01t',
      'fit',
      'The second has "fi" where the first has "\uFB01" (latin small ligature fi). They are equal after NFKC normalization.',
    ],
    [
      'admin',
      'ad\u200Bmin',
      'The second has an invisible character after "ad": a zero width space (U+200B).',
    ],
    ['\uFEFFid', 'id', 'The first has an invisible character at its start: a byte order mark (U+FEFF).'],
    ['ab', 'a\u200Db', 'The second has an invisible character after "a": a zero width joiner (U+200D).'],
    [
      '1 m',
      '1\xA0m',
      'The second has a no-break space (U+00A0) where the first has an ordinary space. They are equal after NFKC normalization.',
    ],
    ['a\tb', 'a b', 'The second has an ordinary space where the first has a tab.'],
    ['a\nb', 'a\r\nb', 'The second has a Windows line break (CRLF) where the first has a line break (LF).'],
    ['Id', 'ID', 'The case differs: the second has "D" where the first has "d".'],
    ['Stra\xDFe', 'StraSSe', 'The case differs: the second has "SS" where the first has "\xDF".'],
    ['key', 'key ', 'The second is longer: it has an extra space at its end.'],
    ['a  b', 'a b', 'The first is longer: it has an extra space after "a ".'],
    ['key', 'key\n', 'The second is longer: it has an extra line break (LF) at its end.'],
    ['key   ', 'key', 'The first is longer: it has 3 extra spaces at its end.'],
    ['    x', '\tx', 'The second has a tab where the first has 4 spaces.'],
    ['a b', 'a\u200Bb', 'The second has a zero width space (U+200B) where the first has an ordinary space.'],
    ['color', 'colour', 'The second is longer: it has the small letter u after "colo".'],
    ['user', 'username', 'The second is longer: it has "name" at its end.'],
    ['', 'x', 'The first is empty.'],
    ['a red car', 'a blue car', 'The second has "blue" where the first has "red".'],
  ]) {
    it(`tells ${shown(a)} from ${shown(b)}`, () =>
      assert.equal(compare(a, b).verdict.replace(/[\u201C\u201D]/g, '"'), verdict));
  }

  it('gives whole characters as the places', () => {
    assert.deepEqual(spansOf('cafe', 'cafe\u0301'), ['3,4 3,5']);
    assert.deepEqual(spansOf('a', 'ab'), ['1,1 1,2']);
    assert.deepEqual(spansOf('\u{1F600}!', '\u{1F601}!'), ['0,2 0,2']);
    assert.deepEqual(spansOf('a', 'a'), []);
  });

  it('goes on past a slight difference', () =>
    assert.deepEqual(spansOf('a b-c', '\u200Ba\xA0b\u2013C'), ['0,0 0,1', '1,2 2,3', '3,4 4,5', '4,5 5,6']));

  it('finds the gentlest form that makes them equal', () => {
    assert.equal(compare('cafe', 'cafe\u0301').equalUnder, 'none');
    assert.equal(compare('caf\xE9', 'cafe\u0301').equalUnder, 'NFC');
    assert.equal(compare('\uFB01', 'fi').equalUnder, 'NFKC');
  });

  it('stops counting in texts that differ throughout', () =>
    assert.match(compare('a'.repeat(1000), 'A'.repeat(1000)).verdict, /at least 50 more/));

  it('accounts for all that differs', () => {
    const text = textOf(
      [...'aA e\n\r\xA0\xDF\xE9\u0301\u0430\u200B\u200D\uFB01\u{1F1E9}\u{1F600}', '\uD800'],
      8,
    );
    forAll([text, text], (a, b) => {
      let [rebuilt, at] = ['', 0];
      for (const {
        spans: [from, to],
      } of compare(a, b).differences) {
        assert.notEqual(a.slice(from.start, from.end), b.slice(to.start, to.end));
        rebuilt += a.slice(at, from.start) + b.slice(to.start, to.end);
        at = from.end;
      }
      assert.equal(rebuilt + a.slice(at), b);
    });
  });
});
