import assert from 'node:assert/strict';
import { check } from '../../../src/core';
import { accepts, flags } from '../../support/findings';

describe('encodings', () => {
  const declaring = (name, text) => `<?xml version="1.0" encoding="${name}"?><a>${text}</a>`;
  const as = (encoding, more) => ({ languageId: 'xml', encoding, ...more });
  const latin1 = { canSave: (value) => value <= 0xff };
  flags(as('utf8'), declaring('ISO-8859-1', '\xE9'), 'encoding-mismatch ISO-8859-1');
  flags(as('utf8'), declaring('UTF-16', 'plain'), 'encoding-mismatch UTF-16');
  flags(as('windows1252'), declaring('latin1', '\u20AC'), 'encoding-mismatch latin1');
  flags(
    as('iso88591', latin1),
    declaring('latin1', '\xE9\u20AC'),
    'encoding-mismatch \u20AC',
    declaring('latin1', '\xE9&#x20AC;'),
  );
  flags(as('iso88591'), '<a>\xE9</a>', 'encoding-mismatch <');
  flags('plaintext', 'a\uFFFD\uFFFD', 'replacement-character \uFFFD\uFFFD');
  accepts(as('utf8'), declaring('ISO-8859-1', 'plain'));
  accepts(as('windows1252'), declaring('ISO-8859-1', '\xE9'));
  accepts(as('utf8bom'), declaring('utf-8', '\xE9'));
  accepts(as('utf16be'), '<a>\xE9</a>');

  it('offers only to reopen a Latin-1 file that was opened as UTF-8', () => {
    const findings = check(declaring('ISO-8859-1', 'caf\uFFFD'), as('utf8'));
    assert.deepEqual(
      findings.map((finding) => finding.fixes[0].reopen),
      ['iso88591', 'iso88591'],
    );
    assert.ok(
      findings.every(
        ({ message, fixes }) =>
          /saving would destroy/.test(message) && fixes.every((fix) => fix.edits.length === 0),
      ),
    );
  });
});
