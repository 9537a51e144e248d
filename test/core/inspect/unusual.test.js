import assert from 'node:assert/strict';
import { unusualJob } from '../../../src/core/inspect/unusual';
import { finish } from '../../../src/core/text/job';

const unusualIn = (text) =>
  finish(unusualJob(text)).map(({ title, characters }) => [title, ...characters.map((each) => each.text)]);

const ENGLISH = 'The quick brown fox jumps over the lazy dog.\n'.repeat(9);
const RUSSIAN = '\u041F\u0440\u0438\u0432\u0435\u0442, \u043C\u0438\u0440!\n'.repeat(9);

describe('what is unusual in a text', () => {
  it('is nothing in ordinary text of any script', () => {
    const japanese = '\u65E5\u672C\u8A9E\u306E\u30C6\u30AD\u30B9\u30C8\u30FC'.repeat(9);
    const hindi = '\u0939\u093F\u0928\u094D\u0926\u0940 '.repeat(9);
    for (const text of [ENGLISH, RUSSIAN, japanese, hindi, 'Gr\xFC\xDFe\taus K\xF6ln\r\n'.repeat(9)])
      assert.deepEqual(unusualIn(text), []);
  });

  it('starts with what is the most likely to do harm', () =>
    assert.deepEqual(
      unusualIn(
        `${ENGLISH}\xE9 \u2014 \u0430 e\u0301 \r\n \xA0 \u200B a\u200D \uFFFD \u{1F468}\u200D\u{1F467}`,
      ),
      [
        ['Broken or undefined characters', '\uFFFD'],
        ['Invisible characters', '\u200B', 'a\u200D'],
        ['Unusual spaces', '\xA0'],
        ['Line breaks unlike the others', '\r\n'],
        ['Not in the usual composed form', 'e\u0301'],
        ['Letters of another script', '\u0430'],
        ['Symbols, punctuation and emoji beyond ASCII', '\u2014', '\u{1F468}\u200D\u{1F467}'],
        ['Letters beyond ASCII', '\xE9'],
      ],
    ));

  it('is a Latin letter in Russian', () =>
    assert.deepEqual(unusualIn(`${RUSSIAN}\u043Cup`), [['Letters of another script', 'u', 'p']]));

  it('counts all the places, and keeps the first hundred', () => {
    const [{ count, spans }] = finish(unusualJob('a\u200B'.repeat(500)))[0].characters;
    assert.deepEqual([count, spans.length, spans[1]], [500, 100, { start: 3, end: 4 }]);
  });
});
