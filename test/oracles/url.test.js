import assert from 'node:assert/strict';
import fc from 'fast-check';
import { escape, unescape } from '../../src/core';
import { forAll, textOf } from '../support/random';

const part = textOf(
  [...'ab4 /?#&=+;:@[]"<>^`{|}\'%\xE9\u4E2D\u{1F600}', '%2F', '%26', '%25', '%23', '%41', '%34'],
  12,
);
const origin = fc.constantFrom('https://example.com', 'http://u:p@[::1]:8080', 'https://b\xFCcher.example');

/** The parts as `new URL` finds them, each decoded once. */
function structure(text) {
  const url = new URL(text);
  const decoded = (piece) => new URLSearchParams(`a=${piece.replace(/[&+]/g, encodeURIComponent)}`).get('a');
  const { origin, username, password, pathname, searchParams, hash } = url;
  return [origin, username, password, pathname.split('/').map(decoded), [...searchParams], decoded(hash)];
}

describe('a whole URL, read by new URL', () => {
  it('keeps its parts through escape, and is then ASCII that needs no more', () =>
    forAll([origin, part], (start, rest) => {
      const text = `${start}/${rest}x`;
      const escaped = escape('url', text);
      assert.deepEqual(structure(escaped), structure(new URL(text).href));
      assert.match(escaped, /^[!#-;=?-[\]_a-z~]*$/);
      assert.equal(escape('url', escaped), escaped);
    }));

  it('keeps its parts through unescape', () =>
    forAll([origin, part, part], (start, rest, value) => {
      const text = escape('url', `${start}/${rest}`) + encodeURIComponent(`${value}\\\n `);
      assert.deepEqual(structure(new URL(unescape('url', text)).href), structure(text));
    }));

  it('is readable after unescape', () =>
    assert.equal(
      unescape('url', 'https://a.example/caf%C3%A9%20x?q=a%26b'),
      'https://a.example/caf\xE9 x?q=a%26b',
    ));
});
