// The judge is @exodus/bytes, which has the indexes of the Encoding Standard and passes its web platform tests.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import esbuild from 'esbuild';
import fc from 'fast-check';
import { root } from '../../scripts/lib/paths.mjs';
import { decodeBytes, encodeText } from '../../src/core/unicode/charset';
import { charsetNamed } from '../../src/core/unicode/charsets';
import { launchChromium } from '../rig/chromium.mjs';
import { forAll, textOf } from '../support/random';

const SINGLE_BYTE = [
  ...[2, 3, 4, 5, 6, 7, 8, '8-i', 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`),
  ...['ibm866', 'koi8-r', 'koi8-u', 'macintosh', 'x-mac-cyrillic', 'x-user-defined'],
];
const MULTI_BYTE = ['gbk', 'gb18030', 'big5', 'euc-jp', 'shift_jis', 'euc-kr'];
const BYTES = [...Array(256).keys()];

/** Node has no table for the Hong Kong supplement, which must then be refused. */
const isHongKong = (name, [lead]) => name === 'big5' && (lead < 0xa1 || lead > 0xf9);

describe('charsets, against the Encoding Standard', () => {
  let standard, createMultibyteEncoder;
  before(async () => {
    const { TextDecoder } = await import('@exodus/bytes/encoding.js');
    ({ createMultibyteEncoder } = await import('@exodus/bytes/multi-byte.js'));
    const decoders = {};
    standard = (name, bytes) => {
      const text = (decoders[name] ??= new TextDecoder(name, { ignoreBOM: true })).decode(
        Uint8Array.from(bytes),
      );
      return text.includes('\uFFFD') ? undefined : text;
    };
  });

  const ours = (name, bytes) => {
    const text = decodeBytes(charsetNamed(name), bytes);
    return typeof text === 'string' ? text : undefined;
  };

  for (const name of SINGLE_BYTE) {
    it(`${name}: every byte, both ways`, () => {
      for (const byte of BYTES) {
        const text = standard(name, [byte]);
        assert.equal(ours(name, [byte]), text, `byte ${byte}`);
        if (text) assert.deepEqual([...encodeText(charsetNamed(name), text)], [byte]);
      }
    });
  }

  for (const name of MULTI_BYTE) {
    it(`${name}: every pair of bytes, both ways`, () => {
      const encode = createMultibyteEncoder(name);
      const pairs = BYTES.slice(0x80).flatMap((lead) => BYTES.slice(0x2f).map((trail) => [lead, trail]));
      const triples = name === 'euc-jp' ? pairs.map((pair) => [0x8f, ...pair]) : [];
      const wrong = [];
      for (const bytes of [...BYTES.map((byte) => [byte]), ...pairs, ...triples]) {
        const [text, read] = [standard(name, bytes), ours(name, bytes)];
        if (read !== text && (read || !isHongKong(name, bytes)))
          wrong.push(`read ${Buffer.from(bytes).toString('hex')}`);
        const written = read && encodeText(charsetNamed(name), read);
        if (typeof written === 'number') assert.throws(() => encode(read), undefined, String(bytes));
        else if (written && String(written) !== String([...encode(read)]))
          wrong.push(`wrote ${Buffer.from(bytes).toString('hex')}`);
      }
      assert.deepEqual(wrong.slice(0, 20), []);
    });
  }

  it('gb18030: four bytes', () =>
    forAll(
      [fc.oneof(fc.integer({ min: 0x80, max: 0xd7ff }), fc.integer({ min: 0x10000, max: 0x10ffff }))],
      (value) => {
        const text = String.fromCodePoint(value);
        const bytes = [...createMultibyteEncoder('gb18030')(text)];
        assert.deepEqual([...encodeText(charsetNamed('gb18030'), text)], bytes);
        assert.equal(ours('gb18030', bytes), text);
      },
    ));

  it('iso-2022-jp: its shifts', () =>
    forAll([textOf([...'a\\~\n\xA5\u203E\u3042\u65E5\u2460'])], (text) => {
      const bytes = [...createMultibyteEncoder('iso-2022-jp')(text)];
      assert.deepEqual([...encodeText(charsetNamed('iso-2022-jp'), text)], bytes);
      assert.equal(ours('iso-2022-jp', bytes), text);
    }));

  for (const name of ['utf-8', 'utf-16le', 'utf-16be']) {
    it(`${name}: valid and invalid sequences`, () =>
      forAll(
        [
          fc.array(fc.constantFrom(0, 0x41, 0x80, 0xa9, 0xc3, 0xd8, 0xdc, 0xed, 0xf0, 0x9f), {
            maxLength: 4,
          }),
        ],
        (bytes) => {
          const text = standard(name, bytes);
          assert.equal(ours(name, bytes), text);
          if (text) assert.deepEqual([...encodeText(charsetNamed(name), text)], bytes);
        },
        3000,
      ));
  }

  it("reads and writes the same with a browser's decoders", async () => {
    const { outputFiles } = await esbuild.build({
      stdin: { contents: "export * from './src/core/unicode';", resolveDir: root },
      bundle: true,
      globalName: 'unicode',
      write: false,
    });
    const sequences = BYTES.slice(0xa1, 0xfa).flatMap((lead) => [[lead], [lead, 0x41], [lead, 0xc6]]);
    const names = [...SINGLE_BYTE, ...MULTI_BYTE];
    const convert = ({ charsetNamed, decodeBytes, encodeText }, names, sequences) =>
      names.map(charsetNamed).map((charset) =>
        sequences.map((bytes) => {
          const text = decodeBytes(charset, bytes);
          return typeof text === 'string' ? `${text} ${encodeText(charset, text)}` : text;
        }),
      );
    const browser = await launchChromium();
    try {
      const call = `(${convert})(unicode, ...${JSON.stringify([names, sequences])})`;
      const read = await (await browser.newPage()).evaluate(`${outputFiles[0].text}; ${call}`);
      assert.deepEqual(read, convert({ charsetNamed, decodeBytes, encodeText }, names, sequences));
    } finally {
      await browser.close();
    }
  });

  it('has corrections that follow from the indexes', () => {
    execFileSync(process.execPath, ['scripts/generate-code-pages.mjs', '--check'], { cwd: root });
  });
});
