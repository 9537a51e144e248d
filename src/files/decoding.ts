// Reads a file's bytes as text the way a parser would: by its byte order mark, else its XML declaration.
import { readDeclaration } from '../core/syntax';
import { HEAD_LENGTH, UnitBuffer } from '../core/text';
import { encodingId, familyOf, isUnicodeEncoding } from '../core/unicode';

export type Decoding = { readonly encoding: string; readonly start: number } | { readonly skip: string };

/** How much of a file is looked at to tell text from binary data. */
const SNIFF = 512;

const MARKS: [number[], Decoding][] = [
  [[0xff, 0xfe, 0, 0], { skip: 'UTF-32 is not supported' }],
  [[0, 0, 0xfe, 0xff], { skip: 'UTF-32 is not supported' }],
  [[0xef, 0xbb, 0xbf], { encoding: 'utf8bom', start: 3 }],
  [[0xff, 0xfe], { encoding: 'utf16le', start: 2 }],
  [[0xfe, 0xff], { encoding: 'utf16be', start: 2 }],
];

/** Without a mark, UTF-16 shows by zeros in many of the even bytes or the odd ones, and hardly any of the other. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const [even, odd] = [0, 1].map(
    (parity) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length,
  ) as [number, number];
  if (Math.max(even, odd) < Math.max(2, head.length / 8) || Math.min(even, odd) > Math.max(even, odd) / 8)
    return undefined;
  return odd > even ? 'utf16le' : 'utf16be';
}

export const startsAsXml = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 16))
    .replace(/^[^<]{0,3}|\0/g, '')
    .startsWith('<?xml');

/** `fallback` is the encoding for a file that does not give its own. A NUL makes a file binary, unless it is XML. */
export function chooseDecoding(bytes: Uint8Array, isXml: boolean, fallback: string): Decoding {
  const marked = MARKS.find(([mark]) => mark.every((byte, at) => bytes[at] === byte));
  if (marked) return marked[1];
  const head = bytes.subarray(0, SNIFF);
  const utf16 = bytes.length % 2 === 0 ? unmarkedUtf16(head) : undefined;
  if (utf16) return { encoding: utf16, start: 0 };
  // With no mark and no zeros a file is not UTF-16, whatever is said of it.
  const usable = (id: string): string => (familyOf(id) === 'utf16' || id === 'ascii' ? 'utf8' : id);
  if (!isXml) return head.includes(0) ? { skip: 'it is binary' } : { encoding: usable(fallback), start: 0 };
  const name = readDeclaration(String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH))).encoding?.name;
  const declared = name === undefined ? fallback : encodingId(name);
  return declared
    ? { encoding: usable(declared), start: 0 }
    : { skip: `its encoding, ${name}, is not supported` };
}

/** TextDecoder would replace unpaired surrogates, which are among the faults to find. */
function decodeUtf16(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const buffer = new UnitBuffer(bytes.length >> 1);
  for (let at = 0; at < buffer.units.length; at++) buffer.units[at] = view.getUint16(at * 2, isLittleEndian);
  const text = buffer.text(buffer.units.length);
  return bytes.length % 2 === 0 ? text : `${text}\uFFFD`;
}

/** Decodes UTF-8 and UTF-16; undefined for any other encoding. */
export function decodeUnicode(bytes: Uint8Array, encoding: string): string | undefined {
  if (!isUnicodeEncoding(encoding)) return undefined;
  if (familyOf(encoding) === 'utf16') return decodeUtf16(bytes, encoding === 'utf16le');
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}
