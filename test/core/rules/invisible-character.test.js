import assert from 'node:assert/strict';
import { check } from '../../../src/core';
import { accepts, flags } from '../../support/findings';

const tags = (text) => String.fromCodePoint(...[...text].map((char) => 0xe0000 + char.charCodeAt(0)));

describe('invisible-character', () => {
  flags(
    'plaintext',
    '\uFEFFa\u200Bb\uFEFF',
    ['invisible-character \u200B', 'invisible-character \uFEFF'],
    '\uFEFFab',
  );
  flags(
    'python',
    'pass\u200Dword =\xA01',
    ['invisible-character \u200D', 'invisible-character \xA0'],
    'password = 1',
  );
  flags('json', '"admin\u200D"', 'invisible-character \u200D', '"admin"');
  flags('markdown', `a${tags('Hi there')}`, `invisible-character ${tags('Hi there')}`, 'a');
  accepts(
    'plaintext',
    `\u{1F3F4}${tags('gbsct\x7F')} \u{1F468}\u200D\u{1F469} \u2764\uFE0F 1\uFE0F\u20E3 \u845B\u{E0100}`,
  );
  accepts(
    'plaintext',
    '\u0645\u06CC\u200C\u0631\u0648\u0645 \u0915\u094D\u200D\u0937 \u05D0 a\u200Eb \u0E44\u0E17\u0E22\u200B\u0E44',
  );
  accepts('plaintext', 'Auf\u200Clage, Silben\xADtrennung, 10\xA0km');

  it('shows hidden text', () =>
    assert.match(check(tags('Hi there'), { languageId: 'markdown' })[0].message, /"Hi there"/));
});
