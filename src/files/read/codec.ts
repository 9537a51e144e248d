// The Unicode encodings, read so that every place in the text can be traced to its place in the bytes.
import { UnitBuffer } from '../../core/text';

export interface Codec {
  /** What cannot be decoded becomes U+FFFD. */
  decode(bytes: Uint8Array): string;
  /** What the encoding cannot hold is not kept: decode the result to find out. */
  encode(text: string): Uint8Array;
  /** Where to cut bytes that go on, so that the two parts decode as the whole does. */
  cut(bytes: Uint8Array): number;
  /** The offset in the bytes that lies so many UTF-16 units after `at`. */
  skip(bytes: Uint8Array, at: number, units: number): number;
  /** Left out if the encoding holds all of Unicode. */
  readonly canSave?: (codePoint: number) => boolean;
}

const isContinuation = (byte = 0): boolean => (byte & 0xc0) === 0x80;

/** The length of the character at `at`, or of as much of one as a decoder replaces with one U+FFFD. */
function utf8SizeAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] as number;
  if (lead < 0xc2 || lead > 0xf4) return 1;
  const second = bytes[at + 1] ?? 0;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (second < lowest || second > highest) return 1;
  if (lead < 0xe0 || !isContinuation(bytes[at + 2])) return 2;
  return lead < 0xf0 || !isContinuation(bytes[at + 3]) ? 3 : 4;
}

export const decodeUtf8 = (bytes: Uint8Array): string =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);

export const utf8 = (decode = decodeUtf8): Codec => ({
  decode,
  encode: (text) => new TextEncoder().encode(text),
  cut(bytes) {
    for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--)
      if ((bytes[at] as number) >= 0xc0) return at;
    return bytes.length;
  },
  skip(bytes, at, units) {
    for (let size; units > 0; units -= size === 4 ? 2 : 1) at += size = utf8SizeAt(bytes, at);
    return at;
  },
});

/** TextDecoder would replace unpaired surrogates, which are among the faults to find. */
export const utf16 = (isLittleEndian: boolean): Codec => ({
  decode(bytes) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const buffer = new UnitBuffer(bytes.length >> 1);
    const { units } = buffer;
    for (let at = 0; at < units.length; at++) units[at] = view.getUint16(at * 2, isLittleEndian);
    return buffer.text(units.length) + (bytes.length % 2 === 0 ? '' : '\uFFFD');
  },
  encode(text) {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), isLittleEndian);
    return new Uint8Array(view.buffer);
  },
  cut: ({ length }) => length - (length % 2),
  skip: (bytes, at, units) => Math.min(bytes.length, at + units * 2),
});
