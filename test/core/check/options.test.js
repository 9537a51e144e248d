import assert from 'node:assert/strict';
import { check } from '../../../src/core';
import { accepts } from '../../support/findings';

describe('options', () => {
  accepts({ languageId: 'plaintext', allowedCharacters: [0x200b, 0x301] }, 'a\u200Be\u0301');
  accepts({ languageId: 'xml', severities: { 'xml-bare-ampersand': 'off' } }, '&');
  it('sets a severity', () =>
    assert.equal(
      check('\0', { languageId: 'go', severities: { 'control-character': 'hint' } })[0].severity,
      'hint',
    ));
});
