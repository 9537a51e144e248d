import assert from 'node:assert/strict';
import { fixAll } from '../../../src/core';
import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';

describe('dotenv', () => {
  pastes('dotenv', 'A=\u2038\nB=1', 'https://a.example/b', 'https://a.example/b');
  pastes({ fileName: '.env.local' }, 'A=\u2038', 'p$w #1', "'p$w #1'");
  pastes({ languageId: 'properties', fileName: '/a/.env' }, 'A=\u2038', "it's", '"it\'s"');
  pastesAs('dotenv', 'A="b\u2038"', '$c', "A='b$c'");
  pastes('dotenv', 'A=\u2038 # c', 'b', 'b');
  reads('dotenv', 'A="b\\n\u2038\nc"', 'b\n\nc');
  reads('dotenv', 'A=${B}/c\u2038 # d', '/c');
  refuses('dotenv', 'A=\u2038${B}', 'c d');
  refuses('dotenv', 'A=\u2038', '\'"');
  asks('dotenv', 'A="b\\"\u2038c"');
  asks('dotenv', 'A=b#\u2038');
  asks('dotenv', '# A=\u2038');
  it('lets no quote become syntax through Fix All', () => {
    const text = 'A=\u200B"b';
    assert.equal(fixAll(text, { languageId: 'dotenv' }), text);
  });
});
