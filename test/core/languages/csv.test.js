import assert from 'node:assert/strict';
import { fixAll } from '../../../src/core';
import { asks, pastes, pastesAs, reads } from '../../support/places';

describe('CSV and TSV', () => {
  pastes('csv', 'a;\u2038;c', 'x;y', '"x;y"');
  pastes('csv', 'a;\u2038;c', 'x,y', 'x,y');
  pastes('csv', 'a;b\n1,5;\u2038\n2,5;3,5', ';', '";"');
  pastes('csv', '"a;b;c",d\n\u2038,e', ';', ';');
  pastes('csv', 'sep=|\na,b|\u2038', '|', '"|"');
  pastes('csv', '\u2038,b', 'say "hi"', '"say ""hi"""');
  pastes('csv', '\uFEFF\u2038,b', ',', '","');
  pastes('csv', '\u2038', 'a,b', '"a,b"');
  pastes('tsv', 'a,b\t\u2038', 'c,d', 'c,d');
  pastes({ fileName: 'a.tsv' }, 'a\t\u2038', 'c\td', '"c\td"');
  pastesAs('csv', 'a,b\u2038\r\nc,d', '\n', 'a,"b\n"\r\nc,d');
  reads('csv', 'a,5" \u2038nail,b', '5" nail');
  reads('csv', '\uFEFF"a\n""\u2038",b', 'a\n"');
  asks('csv', 'a,"b"\u2038,c');
  it('lets no quote become syntax through Fix All', () => {
    const text = 'a,\u200B"b,c';
    assert.equal(fixAll(text, { languageId: 'csv' }), text);
  });
});
