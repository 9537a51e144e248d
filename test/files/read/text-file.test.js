import assert from 'node:assert/strict';
import zlib from 'node:zlib';
import iconv from 'iconv-lite';
import { latin1, textFile } from '../../support/files';

const read = (...args) =>
  textFile(...args).then(
    ({ text, options }) => `${options.encoding} ${text.slice(0, text.length)}`,
    ({ message }) => message,
  );

const JAPANESE = '\u3053\u308C\u306F\u65E5\u672C\u8A9E\u306E\u30C6\u30AD\u30B9\u30C8\u3067\u3059\u3002';
const PACKED = zlib.deflateRawSync(Array.from({ length: 2000 }, (_, at) => (at * 7919) % 10007).join());
const withoutNul = (bytes) => bytes.filter(Boolean);

describe('reading a file', () => {
  it('skips binary data, whatever it is called', async () => {
    for (const [name, content] of Object.entries({
      'a.pdf': Buffer.concat([Buffer.from(`%PDF-1.7\n${'1 0 obj\n'.repeat(2000)}`), PACKED]),
      'model.pt': Buffer.concat([latin1('PK\x03\x04\0\0\b\b'), PACKED]),
      'compiled.xml': latin1('\x03\0\b\0\xA4\x02\0\0\x01\0\x1C\0'),
      'Info.plist': 'bplist00\xD1\x01\x02',
      'movie.ts': withoutNul(PACKED),
      'sound.raw': Buffer.from(Uint16Array.from({ length: 400 }, (_, at) => 1 + (at % 40)).buffer),
      'a.bin': 'name\0value',
      'log.txt': zlib.gzipSync('text'),
      'libz.a': latin1(`!<arch>\n${'\0A\x9A\xB0'.repeat(200)}`),
      vt100: Buffer.from(Uint16Array.from({ length: 400 }, (_, at) => at * 3).buffer),
      'ranges.map': latin1('Head' + '\0\x81\x7F\x82\0\x85\x7F\x84\0\x90\x7F\x86'.repeat(20)),
      'small.map': latin1('\x03\xE0RCopyright of the maker of this map\x06Name'),
      'sparse.map': latin1(
        'Map \x81\x01 of names \xA1\x02 and codes \xC0\x05 in a table'.repeat(2) + ' '.repeat(99),
      ),
    }))
      assert.equal(await read(name, content), 'it is binary', name);
  });

  it('takes text with controls in it for text', async () => {
    for (const [name, text] of Object.entries({
      'a.json': '{"name": "stray\0"}',
      'a.xml': `<a>${'\0'.repeat(9)}</a>`,
      'fix.dat': '8=FIX\x019=5\x0135=A\x01',
      'late.dat': `${'text '.repeat(200)}\0`,
    }))
      assert.equal(await read(name, text), `utf8 ${text}`, name);
  });

  it('takes text in a code page or in UTF-16 for text, with any name and a stray control', async () => {
    const text = `${'Gr\xFC\xDFe aus K\xF6ln\r\n'.repeat(20)}page\x0C bell\x07 and\0 end\x1A`;
    for (const name of ['README', 'export.dat']) {
      assert.equal(await read(name, iconv.encode(text, 'utf16le')), `utf16le ${text}`);
      assert.match(await read(name, latin1(text.replace('\0', ''))), /^utf8 Gr\uFFFD/);
    }
  });

  it('goes by a byte order mark or by zeros, and keeps line ends', async () => {
    const text = '<a>\r\n\xE9\r\n\n</a>';
    for (const addBOM of [true, false]) {
      for (const encoding of ['utf16le', 'utf16be'])
        assert.equal(await read('a.txt', iconv.encode(text, encoding, { addBOM })), `${encoding} ${text}`);
      for (const encoding of ['utf32le', 'utf32be'])
        assert.match(
          await read('a.xml', iconv.encode(text, encoding, { addBOM })),
          /UTF-32, is not supported/,
        );
    }
    assert.equal(await read('a.txt', `\uFEFF\uFEFF${text}`), `utf8bom \uFEFF${text}`);
    assert.equal(await read('a.txt', ''), 'utf8 ');
  });

  it('goes by what XML or HTML declares, unless the text is plainly UTF-8', async () => {
    for (const [name, start, encoding, text] of [
      ['a.xml', '<?xml version="1.0" encoding="Shift_JIS"?>', 'shiftjis', JAPANESE],
      ['a.html', '<!-- <meta charset=koi8-r> --><meta charset="euc-jp">', 'eucjp', JAPANESE],
      [
        'a.html',
        '<META http-equiv="Content-Type" content="text/html; charset=ISO-8859-1">',
        'windows1252',
        '\u20AC',
      ],
    ]) {
      assert.equal(await read(name, iconv.encode(start + text, encoding)), `${encoding} ${start}${text}`);
      assert.equal(await read(name, start + text), `utf8 ${start}${text}`);
    }
  });

  it('goes by files.encoding and files.autoGuessEncoding', async () => {
    const bytes = iconv.encode(JAPANESE, 'shiftjis');
    assert.match(await read('a.txt', bytes), /^utf8 \uFFFD/);
    for (const settings of [
      { '[plaintext]': { 'files.encoding': 'shiftjis' } },
      { 'files.autoGuessEncoding': true },
    ])
      assert.equal(await read('a.txt', bytes, settings), `shiftjis ${JAPANESE}`);
    assert.equal(await read('a.txt', 'a', { 'files.encoding': 'utf8bom' }), 'utf8 a');
    assert.equal(
      await read('a.txt', 'a', { 'files.encoding': 'none' }),
      'its encoding, none, is not supported',
    );
  });

  it('takes settings by the language id that VS Code gives the file', async () => {
    const settings = {
      'files.associations': { 'a.inc': 'php', '*.inc': 'c', '**/deep/*.inc': 'xml', '!*.js': 'go' },
      'escapade.rules': { mojibake: 'hint' },
      '[html]': { 'escapade.rules.mojibake': 'error' },
      '[html][xml]': { 'escapade.rules.mojibake': 'warning' },
    };
    for (const [name, content, expected] of [
      ['a.xhtml', '<a/>', 'html error'],
      ['a.csproj.user', '<a/>', 'xml warning'],
      ['feed', '<?xml version="1.0"?>', 'xml warning'],
      ['run', '#!/bin/sh\n', 'shellscript hint'],
      ['deep/A.inc', '', 'php hint'],
      ['deep/b.inc', '', 'xml warning'],
      ['b.inc', '', 'c hint'],
      ['a.js', '', 'javascript hint'],
    ]) {
      const { options } = await textFile(name, content, settings);
      assert.equal(`${options.languageId} ${options.severities.mojibake}`, expected, name);
    }
  });
});
