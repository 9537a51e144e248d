import assert from 'node:assert/strict';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { finish, locator } from '../../../src/core/text';
import { bytesOf, FileText, Lines } from '../../../src/files';
import { nodeHost } from '../../../src/files/node';
import { codePage } from '../../../src/files/read/code-page';
import { utf16, utf8 } from '../../../src/files/read/codec';
import { forAll, textOf } from '../../support/random';

const SAMPLE = ['a', '\n', '\xE9', '\u042F', '\u8868', '\u4E02', '\uD55C', '\u{1F600}'];
const STRAYS = [0x80, 0x8f, 0xa0, 0xc3, 0xe2, 0xed, 0xf0, 0xff];

describe('the text of a file, in blocks', () => {
  const standard = (bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  for (const [encoding, codecOf, judge] of [
    ['utf8', () => utf8(), standard],
    ['utf8', () => utf8(nodeHost.decodeUtf8), standard],
    ['utf16le', () => utf16(true), (bytes) => bytes.toString('utf16le') + '\uFFFD'.repeat(bytes.length % 2)],
    ...'windows1252 cp437 shiftjis eucjp euckr gbk gb18030 cp950'
      .split(' ')
      .map((id) => [id, () => codePage(nodeHost, id), (bytes) => iconv.decode(bytes, id)]),
  ]) {
    it(`is that of the whole in ${encoding}, and is traced back to its bytes`, async () => {
      const codec = await codecOf();
      const pieces = [
        ...SAMPLE.map((char) => iconv.encode(char, encoding)),
        // iconv-lite makes up a character for four bytes that GB18030 leaves unassigned.
        ...(encoding === 'gb18030' ? [0xff] : STRAYS).map((byte) => Buffer.of(byte)),
      ];
      const content = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map(Buffer.concat);
      forAll([content, fc.integer({ min: 4, max: 12 })], (bytes, blockSize) => {
        const expected = judge(bytes);
        const text = new FileText(bytesOf(bytes), codec, 0, blockSize);
        assert.equal(text.slice(0, text.length), expected);
        for (const { index } of expected.matchAll(/\n|$/g))
          assert.equal(judge(bytes.subarray(0, text.byteOffset(index))), expected.slice(0, index));
      });
    });
  }

  it('has the lines of the whole', () => {
    const offsets = fc.array(fc.integer({ min: 65_520, max: 65_550 }));
    forAll(
      [textOf(['a', '\r', '\n', '\r\n'], 30), offsets],
      (middle, places) => {
        const text = `a\n${'a'.repeat(65_525)}${middle}`.padEnd(65_550);
        const [lines, locate] = [new Lines(text), locator(text)];
        for (const offset of places) assert.deepEqual(finish(lines.placeOf(offset)), locate(offset));
      },
      100,
    );
  });
});
