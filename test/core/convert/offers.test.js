import assert from 'node:assert/strict';
import { insertionsJob, offersJob, pasteOffersJob } from '../../../src/core/convert/offers';
import { finish } from '../../../src/core/text/job';
import { CURSOR as C, placeIn, select as S, UTF8_FILE } from '../../support/conversions';
import { shown } from '../../support/text';

describe('the light bulb', () => {
  for (const [name, source, expected] of [
    ['a.js', S('f("a b");'), []],
    ['a.js', `f("${S('a", "b')}");`, []],
    ['a.js', `f("${S('a"); g(x')});`, []],
    ['a.xml', `<a>${S('x <b>y</b>')}</a>`, []],
    ['a.xml', `<a b="${S('1" c="2')}"/>`, []],
    ['a.lua', S('print("a b")'), []],
    ['a.lua', `print("${S('a b')}")`, ['escape']],
    ['a.txt', S('a "b"\nc'), ['escape']],
    ['a.md', S('a b'), ['escape']],
    ['a.js', `f("${S('say "hi"')}");`, ['escape JavaScript string', 'escape']],
    ['a.py', `r"${S('a\\n')}"`, ['escape', 'unescape']],
    ['a.html', `<a href="?q=${S('a b')}">`, ['escape URL component in HTML', 'escape']],
  ]) {
    it(`in ${name} ${shown(source)}`, () =>
      assert.deepEqual(
        finish(offersJob(placeIn(name, source), UTF8_FILE)).map(({ direction, here = '' }) =>
          `${direction} ${here}`.trim(),
        ),
        expected,
      ));
  }
});

describe('Paste As', () => {
  for (const [name, source, pasted, expected] of [
    ['a.py', `f"${C}"`, '{x}', ['{{x}}']],
    ['a.xml', `<a>${C}</a>`, '\b', []],
    ['a.js', `/* ${C} */`, '*/ ', ['%2A%2F%20']],
  ]) {
    it(`in ${name} ${shown(source)}`, () =>
      assert.deepEqual(
        finish(pasteOffersJob(placeIn(name, source, 'nothing'), pasted, UTF8_FILE)).map(
          ({ results }) => results.edits[0].text,
        ),
        expected,
      ));
  }
});

describe('the ways to insert a character', () => {
  for (const [name, source, char, expected] of [
    ['a.txt', C, '\xE9', [undefined]],
    ['a.py', `b"${C}"`, '\xE9', ['\\xc3\\xa9', undefined]],
    ['a.json', `"${C}"`, '\xE9', [undefined, '\\u00e9']],
    ['a.html', `<a href="?q=${C}">`, '&', ['%26', undefined]],
  ]) {
    it(`in ${name} ${shown(source)}`, () =>
      assert.deepEqual(
        finish(insertionsJob(placeIn(name, source, 'nothing'), char, UTF8_FILE)).map(
          ({ spelling }) => spelling,
        ),
        expected,
      ));
  }
});
