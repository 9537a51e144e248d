// The bytes of the text, two hexadecimal digits each.
import { matchAt, matchEnd } from '../text/matching';
import type { Charset } from '../unicode/charset';
import { byteEncoder, eachByte, type EscapedByte, heldBy, readBytes, spelledBy } from './parts/escaped-bytes';
import { type Format, malformed, type Token } from './parts/format';
import { charsetOf } from './parts/options';

const SEPARATORS = /[\s,:]+/y;
/** One digit is a byte only between a prefix and a separator. */
const BYTE = /[\s,:]*(?:(?:0x|\\x)?([0-9A-F]{2})|(?:0x|\\x)([0-9A-F])(?![^\s,:\\]))/iy;

function byteAt(text: string, at: number): EscapedByte | undefined {
  const match = matchAt(BYTE, text, at);
  return match ? { end: at + match[0].length, byte: parseInt(match[1] ?? match[2] ?? '', 16) } : undefined;
}

function read(text: string, at: number, charset: Charset): Token {
  const end = matchEnd(SEPARATORS, text, at);
  if (end >= 0) return { end, value: '' };
  const first = byteAt(text, at);
  if (first) return readBytes(charset, first, (next) => byteAt(text, next));
  const isDigit = /[0-9A-F]/i.test(text.charAt(at));
  return malformed(at + 1, isDigit ? 'is half of a byte' : 'is not a hexadecimal digit');
}

export const hexBytes: Format = {
  id: 'hex',
  label: 'Hex bytes',
  keywords: 'hexadecimal base16',
  target: 'anywhere that takes the bytes in hexadecimal',
  // With no letter in them, the digits are more likely a number.
  evidence: /^(?=[^]*[A-Fx])\s*(?:(?:0x)?[0-9A-F]{2}[\s,:]*){4,}(?:0x)?[0-9A-F]?$/gi,
  hasCharset: true,
  wraps: true,
  writing(options) {
    const charset = charsetOf(options);
    const spell = spelledBy(eachByte((byte) => byte.toString(16).padStart(2, '0')));
    return { ...heldBy(charset), encoder: () => byteEncoder(charset, spell) };
  },
  reading(options) {
    const charset = charsetOf(options);
    return { lead: /[^]/g, read: (text, at) => read(text, at, charset) };
  },
};
