// RFC 4648, over the UTF-8 bytes of the text.
import { matchEnd } from '../text/matching';
import { decodeSequence, isContinuationByte, sequenceLength } from '../unicode/utf8';
import { type Encoder, type Format, malformed, type Token } from './parts/format';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
/** How many bytes are handled at a time: a multiple of three. */
const GROUP = 6144;

function encoder(): Encoder {
  const utf8 = new TextEncoder();
  let held = '';
  return {
    write(text) {
      const bytes = utf8.encode(text);
      let result = '';
      for (let start = 0; start < bytes.length; start += GROUP) {
        const binary = held + String.fromCharCode(...bytes.subarray(start, start + GROUP));
        const whole = binary.length - (binary.length % 3);
        result += btoa(binary.slice(0, whole));
        held = binary.slice(whole);
      }
      return result;
    },
    end: () => btoa(held),
  };
}

const digitOf = (char: string): number => ALPHABET.indexOf(char === '-' ? '+' : char === '_' ? '/' : char);

const PADDING = /[=\s]*/y;
const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function firstInvalidByte(bytes: number[]): number {
  let at = 0;
  while (decodeSequence(bytes.slice(at, at + sequenceLength(bytes[at] ?? 0xff))) !== undefined) {
    at += sequenceLength(bytes[at] as number);
  }
  return at;
}

/** Reads digits up to the end, a foreign character, or a place where both a group and a character end. */
function read(text: string, start: number): Token {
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
    owed = isContinuationByte(byte) ? owed - 1 : sequenceLength(byte) - 1;
    bytes.push(byte);
    offsets.push(at - 1);
  }
  if (at === start) return malformed(at + 1, 'is not a Base64 digit');
  const end = bitCount === 0 ? at : matchEnd(PADDING, text, at);
  if (bitCount !== 0 && end === at && at < text.length) return malformed(at + 1, 'is not a Base64 digit', at);
  if (bitCount === 6) return malformed(end, 'is a Base64 digit too many or too few', at - 1);
  try {
    return { end, value: decoder.decode(Uint8Array.from(bytes)) };
  } catch {
    return malformed(end, 'decodes to bytes that are not UTF-8 text', offsets[firstInvalidByte(bytes)]);
  }
}

export const base64: Format = {
  id: 'base64',
  label: 'Base64',
  target: 'anywhere that takes the UTF-8 bytes in Base64',
  evidence: /^(?=.*[A-Z])(?=.*[a-z0-9])[\w+/\r\n-]{6,}={0,2}$/g,
  wraps: true,
  writing: () => ({ illegal: '', encoder }),
  reading: () => ({ lead: /[^]/g, read }),
};
