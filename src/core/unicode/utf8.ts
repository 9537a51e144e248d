import { isScalar, isSurrogate } from './code-points';

const encoder = new TextEncoder();

/** The UTF-8 bytes of a code point; none for a surrogate, which has no UTF-8 form. */
export const utf8Bytes = (value: number): number[] =>
  isSurrogate(value) ? [] : [...encoder.encode(String.fromCodePoint(value))];

export const isContinuationByte = (byte: number): boolean => byte >= 0x80 && byte <= 0xbf;

/** How many bytes the sequence that starts with `lead` has; 0 if none starts with it. */
export function sequenceLength(lead: number): number {
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

const SMALLEST_BY_LENGTH = [0, 0, 0x80, 0x800, 0x10000];

/** The code point of exactly one well-formed sequence (Unicode, table 3-7), else undefined. */
export function decodeSequence(bytes: readonly number[]): number | undefined {
  const lead = bytes[0];
  if (lead === undefined || bytes.length !== sequenceLength(lead)) return undefined;
  let value = bytes.length === 1 ? lead : lead & (0x7f >> bytes.length);
  for (const byte of bytes.slice(1)) {
    if (!isContinuationByte(byte)) return undefined;
    value = (value << 6) | (byte & 0x3f);
  }
  return value >= (SMALLEST_BY_LENGTH[bytes.length] ?? 0) && isScalar(value) ? value : undefined;
}
