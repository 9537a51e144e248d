import assert from 'node:assert/strict';
import { fixAll } from '../../../src/core';
import { asks, pastes, pastesAs, reads } from '../../support/places';

describe('TOML', () => {
  pastes('toml', 'a = "\u2038"', 'C:\\"b"', 'C:\\\\\\"b\\"');
  pastes('toml', "a = '\u2038'", 'C:\\"b"', 'C:\\"b"');
  pastesAs('toml', "a = 'b\\\u2038'", "'", 'a = "b\\\\\'"');
  pastes('toml', 'a = """\r\nb\u2038\r\n"""', '\n"c"', '\r\n"c"');
  pastes('toml', 'a = \u2038\nb = 1', 'true', '"true"');
  reads('toml', 'a = """\nb\u2038\\\n  c""""', 'bc"');
  reads('toml', 'a = "b\nc = "d\u2038"', 'd');
  asks('toml', 'a = 1\u20380');
  asks('toml', '# "\u2038"');
  it('keeps keys apart through Fix All', () =>
    assert.equal(
      fixAll('ab = 1\n"a\u200Bb" = "c\u200Bd"', { languageId: 'toml' }),
      'ab = 1\n"a\u200Bb" = "cd"',
    ));
  it('lets no quote become syntax through Fix All', () => {
    const text = 'a = """b""\u200B"c"""';
    assert.equal(fixAll(text, { languageId: 'toml' }), text);
  });
});
