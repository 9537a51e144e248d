// RFC 4648, over the bytes of the text.
import { matchEnd } from '../text/matching';
import { type Charset, decodeBytes } from '../unicode/charset';
import { charsetTitle, UTF_8 } from '../unicode/charsets';
import { isContinuationByte, sequenceLength } from '../unicode/utf8';
import { byteEncoder, heldBy, type Speller } from './parts/escaped-bytes';
import { type Format, malformed, type Token } from './parts/format';
import { charsetOf } from './parts/options';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
/** How many bytes are handled at a time: a multiple of three. */
const GROUP = 6144;

function speller(): Speller {
  let held = '';
  return (bytes, isLast) => {
    let result = '';
    for (let start = 0; start < bytes.length; start += GROUP) {
      const binary = held + String.fromCharCode(...bytes.subarray(start, start + GROUP));
      const whole = binary.length - (binary.length % 3);
      result += btoa(binary.slice(0, whole));
      held = binary.slice(whole);
    }
    return isLast ? result + btoa(held) : result;
  };
}

const digitOf = (char: string): number => ALPHABET.indexOf(char === '-' ? '+' : char === '_' ? '/' : char);

const PADDING = /[=\s]*/y;
const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** As `decodeBytes`, but faster for valid UTF-8. */
function decode(charset: Charset, bytes: number[]): string | number {
  try {
    return charset === UTF_8 ? decoder.decode(Uint8Array.from(bytes)) : decodeBytes(charset, bytes);
  } catch {
    return decodeBytes(charset, bytes);
  }
}

/** Reads digits up to the end, a foreign character, or a place where both a group and a character end. */
function read(text: string, start: number, charset: Charset): Token {
  const reader = charset === UTF_8 ? undefined : charset.reader();
  const bytes: number[] = [];
  const offsets: number[] = [];
  let [bits, bitCount, owed, at] = [0, 0, 0, start];
  for (; at < text.length && !(bytes.length >= GROUP && bitCount === 0 && owed <= 0); at++) {
    const digit = digitOf(text.charAt(at));
    if (digit < 0 && /\s/.test(text.charAt(at))) continue;
    if (digit < 0) break;
    bits = ((bits << 6) | digit) & 0xffff;
    bitCount += 6;
    if (bitCount < 8) continue;
    bitCount -= 8;
    const byte = (bits >> bitCount) & 0xff;
    if (reader) owed = reader.push(byte) === undefined || reader.isAtRest() ? 0 : 1;
    else owed = isContinuationByte(byte) ? owed - 1 : sequenceLength(byte) - 1;
    bytes.push(byte);
    offsets.push(at - 1);
  }
  if (at === start) return malformed(at + 1, 'is not a Base64 digit');
  const end = bitCount === 0 ? at : matchEnd(PADDING, text, at);
  if (bitCount !== 0 && end === at && at < text.length) return malformed(at + 1, 'is not a Base64 digit', at);
  if (bitCount === 6) return malformed(end, 'is a Base64 digit too many or too few', at - 1);
  const value = decode(charset, bytes);
  if (typeof value === 'string') return { end, value };
  return malformed(end, `decodes to bytes that are not ${charsetTitle(charset)} text`, offsets[value]);
}

export const base64: Format = {
  id: 'base64',
  label: 'Base64',
  target: 'anywhere that takes the bytes in Base64',
  evidence: /^(?=.*[A-Z])(?=.*[a-z0-9])[\w+/\r\n-]{6,}={0,2}$/g,
  keywords: 'b64 atob btoa',
  hasCharset: true,
  wraps: true,
  writing(options) {
    const charset = charsetOf(options);
    return { ...heldBy(charset), encoder: () => byteEncoder(charset, speller()) };
  },
  reading: (options) => ({ lead: /[^]/g, read: (text, at) => read(text, at, charsetOf(options)) }),
};
