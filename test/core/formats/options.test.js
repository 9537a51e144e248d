import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ConversionError, createEscaper, escape, unescape } from '../../../src/core';
import { DENSE, forAll, textOf } from '../../support/random';

const WEATHER = '\u5929\u6C14';
const inChunks = (id, text, options) => {
  const escaper = createEscaper(id, options);
  return (
    text
      .split('')
      .map((unit) => escaper.write(unit))
      .join('') + escaper.end()
  );
};

describe('the charset option', () => {
  const labels = fc.constantFrom('Latin1', 'gbk', 'gb18030', 'sjis', 'iso-2022-jp', 'utf-16', 'utf-16be');
  const texts = textOf([...DENSE, '\u30BD', '\u8868', '\u3042']);

  for (const id of ['uri-component', 'uri-form', 'url', 'base64', 'hex', 'quoted-printable']) {
    it(`${id} reads back what it wrote, in chunks too`, () =>
      forAll([texts, labels], (raw, charset) => {
        const options = { charset, illegal: 'remove' };
        const escaped = escape(id, raw, options);
        assert.equal(inChunks(id, raw, options), escaped);
        if (id === 'url') return;
        const held = unescape('hex', escape('hex', raw, options), options);
        assert.equal(unescape(id, escaped, { charset }), held);
      }));

    it(`${id} throws nothing but the documented error at garbage`, () =>
      forAll([textOf([...'%=8Aa1B$(', '%81', '=81', '%1B', '\x1B', '\xE9']), labels], (text, charset) => {
        assert.equal(typeof unescape(id, text, { charset, malformed: 'keep' }), 'string');
        try {
          unescape(id, text, { charset });
        } catch (error) {
          assert.ok(error instanceof ConversionError && error.offset < text.length, error);
        }
      }));

    it(`${id} refuses what the charset lacks, with its offset`, () =>
      assert.throws(() => escape(id, `ab${WEATHER}`, { charset: 'latin1' }), {
        code: 'illegal-character',
        offset: 2,
        message: /in windows-1252/,
      }));
  }

  for (const [id, text, offset] of [
    ['uri-component', 'a%82%A0%82%20', 7],
    ['hex', '61 82a0 8220', 8],
    ['quoted-printable', 'a=82=A0=82', 7],
    ['base64', 'YYKggiA=', 4],
  ]) {
    it(`${id} refuses invalid bytes, with their offset`, () =>
      assert.throws(() => unescape(id, text, { charset: 'shift_jis' }), {
        code: 'malformed-escape',
        offset,
      }));
  }

  it('refuses a label that names nothing', () => {
    for (const charset of ['klingon', 'replacement', '', 8])
      assert.throws(() => escape('hex', 'a', { charset }), { code: 'invalid-option' });
  });

  it('reads a second byte that is left as ASCII', () =>
    assert.equal(unescape('uri-component', '%83e%83X%83g', { charset: 'shift_jis' }), '\u30C6\u30B9\u30C8'));

  it('keeps the host of a whole URL in UTF-8', () => {
    const [text, escaped] = ['http://b\xFC.example/\xFC', 'http://b%C3%BC.example/%FC'];
    assert.equal(escape('url', text, { charset: 'latin1' }), escaped);
    assert.equal(unescape('url', escaped, { charset: 'latin1' }), text);
  });
});

describe('%uXXXX', () => {
  it("is read as JavaScript's escape wrote it", () => {
    const text = `${WEATHER} \u{1F600}`;
    for (const id of ['uri-component', 'uri-form', 'url'])
      assert.equal(unescape(id, globalThis.escape(text)), text);
    assert.equal(
      unescape('uri-component', globalThis.escape('\xE9\u20AC'), { charset: 'latin1' }),
      '\xE9\u20AC',
    );
  });

  it('is refused as half of a character', () =>
    assert.throws(() => unescape('uri-component', 'a%uD83Db'), { offset: 1 }));

  it('stays where broken escapes are kept, unless it is asked for', () => {
    assert.equal(unescape('uri-component', '%u5929%20', { malformed: 'keep' }), '%u5929 ');
    assert.equal(unescape('uri-component', '%u5929%', { malformed: 'keep', percentU: true }), '\u5929%');
  });
});

describe('a CSV field with its formula kept as text', () => {
  const options = { formulas: 'text' };

  it('starts with an apostrophe', () =>
    assert.deepEqual(
      ['=1+1', '+1', '-1', '@a', '=A("b",1)', 'a=1', ''].map((text) => escape('csv', text, options)),
      ["'=1+1", "'+1", "'-1", "'@a", `"'=A(""b"",1)"`, 'a=1', '""'],
    ));

  it('is read back, and is the same in chunks', () =>
    forAll([textOf([...'=\'"a,\r\t'], 5)], (text) => {
      assert.equal(unescape('csv', escape('csv', text, options), options), text);
      assert.equal(inChunks('csv', text, options), escape('csv', text, options));
    }));
});

describe('a JSON string with its quotes', () => {
  const options = { quotes: true };

  it('is what JSON.stringify writes', () =>
    forAll([textOf(DENSE)], (text) => {
      assert.equal(inChunks('json', text, options), JSON.stringify(text));
      assert.equal(unescape('json', ` ${JSON.stringify(text)}\n`, options), text);
    }));

  it('is refused where JSON.parse finds no string', () => {
    for (const text of ['a', '"', '"a', '"a\\"', '"a" b', '"a""b"', 'a"b"'])
      assert.throws(() => unescape('json', text, options), { code: 'malformed-escape' }, text);
  });
});

describe('the lines of mail', () => {
  const text = `${'caf\xE9 \u{1F600} '.repeat(40)}\n`.repeat(2);

  it('have 76 characters at most in a body, and no blank at the end', () =>
    assert.doesNotMatch(escape('quoted-printable', text), /.{77}|[ \t]$/m));

  it('have words of 75 characters at most in a header', () =>
    assert.doesNotMatch(escape('mime-header', text), /\S{76}/));
});

describe('hex bytes', () => {
  it('may have spaces, commas and prefixes', () => {
    for (const text of ['C3 A9 0a', '0xc3, 0xA9, 0xa', '\\xc3\\xa9\\x0a', ' c3:a9\n0a\n', '0xC3A90A'])
      assert.equal(unescape('hex', text), '\xE9\n', text);
  });

  it('may not have half a byte', () => assert.throws(() => unescape('hex', '41 4 42'), { offset: 3 }));
});
