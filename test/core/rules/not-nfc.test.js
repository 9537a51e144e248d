import assert from 'node:assert/strict';
import { check } from '../../../src/core';
import { flags } from '../../support/findings';

describe('not-nfc', () => {
  flags('plaintext', 'cafe\u0301\u{1F600}', 'not-nfc e\u0301', 'caf\xE9\u{1F600}');
  flags('plaintext', '\u1112\u1161\u11AB', 'not-nfc \u1112\u1161\u11AB', '\uD55C');
  flags('plaintext', '1 \u212B', 'not-nfc \u212B', '1 \xC5');
  flags('plaintext', 'q\u0307\u0323', 'not-nfc \u0307\u0323', 'q\u0323\u0307');
  flags('plaintext', '\u0958\u{1D15E}', ['not-nfc \u0958', 'not-nfc \u{1D15E}'], '\u0958\u{1D157}\u{1D165}');
  flags('plaintext', '=\u0338\u037E', ['not-nfc =\u0338', 'not-nfc \u037E'], '\u2260;');
  flags('xml', '<a>\u0338</a>', 'not-nfc >\u0338', '<a>&#x338;</a>');
  flags('xml', '<e\u0301/>', 'not-nfc e\u0301');
  flags('javascript', '"\\n\u0303"', 'not-nfc n\u0303', '"\\n\\u0303"');
  flags('json', '"\\\\n\u0303"', 'not-nfc n\u0303', '"\\\\\xF1"');
  flags('json', '"\\u00eA\u0301"', 'not-nfc A\u0301', '"\\u00eA\\u0301"');
  flags('groovy', '"\\n\u0303"', 'not-nfc n\u0303');
  flags('javascript', 'a\u037E `\u1FEF`', ['not-nfc \u037E', 'not-nfc \u1FEF'], 'a\u037E `\\u1FEF`');
  flags('markdown', '\u03C4\u03B9\u037E', 'not-nfc \u037E', '\u03C4\u03B9;');
  flags('html', '&amp\u037E', 'not-nfc \u037E', '&amp&#x37E;');
  flags('plaintext', '\uFA67', 'not-nfc \uFA67');
  flags('plaintext', '\u05D1\u05BC\u05B8', 'not-nfc \u05BC\u05B8');

  it('gives the code points before and after', () =>
    assert.match(check('e\u0301', { languageId: 'go' })[0].message, /U\+0065.*U\+0301.*U\+00E9/));
  it('lets a compatibility ideograph be fixed on its own', () =>
    assert.deepEqual(check('\uFA67', { languageId: 'plaintext' })[0].fixes[0].edits, [
      { start: 0, end: 1, text: '\u9038' },
    ]));
});
