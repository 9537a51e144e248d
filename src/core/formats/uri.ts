// Percent-encoding of bytes (RFC 3986, 2.1). The formats differ in which punctuation they keep.
import { lazy } from '../text/lazy';
import { matchAt } from '../text/matching';
import type { Charset } from '../unicode/charset';
import { isUtf16, UTF_8 } from '../unicode/charsets';
import { hex } from '../unicode/code-points';
import {
  byteEncoder,
  eachByte,
  type EscapedByte,
  heldBy,
  plainByte,
  readBytes,
  spelledBy,
} from './parts/escaped-bytes';
import { type Format, malformed, type Reading, type Shortcut, stateless, type Token } from './parts/format';
import { charsetOf } from './parts/options';

const PERCENT = /%[0-9A-Fa-f]{2}/y;
const UNITS = /%uD[89AB][0-9A-F]{2}%uD[C-F][0-9A-F]{2}|%u[0-9A-F]{4}/iy;

function byteAt(text: string, at: number): EscapedByte | undefined {
  const escape = matchAt(PERCENT, text, at)?.[0];
  return escape ? { end: at + 3, byte: parseInt(escape.slice(1), 16) } : undefined;
}

/** The %uXXXX of JavaScript's old `escape`. */
function readUnits(text: string, at: number): Token | undefined {
  const escapes = text[at + 1] === 'u' ? matchAt(UNITS, text, at)?.[0] : undefined;
  if (!escapes) return undefined;
  const value = String.fromCharCode(
    ...escapes
      .split(/%u/i)
      .slice(1)
      .map((digits) => parseInt(digits, 16)),
  );
  const end = at + escapes.length;
  return value.isWellFormed() ? { end, value } : malformed(end, 'is half of a character');
}

/** Reads the character that starts with a percent escape, or a plus sign as a space. */
export function readPercent(text: string, at: number, charset = UTF_8, takesUnits = true): Token {
  if (text[at] === '+') return { end: at + 1, value: ' ' };
  const first = byteAt(text, at);
  // In the legacy charsets, a later byte of a character may be ASCII, which is often left as it is.
  if (first) return readBytes(charset, first, (next) => byteOrPlain(text, next));
  return (
    (takesUnits ? readUnits(text, at) : undefined) ?? malformed(at + 1, 'must be followed by two hex digits')
  );
}

const byteOrPlain = (text: string, at: number): EscapedByte | undefined =>
  text[at] === '%' ? byteAt(text, at) : plainByte(text, at);

/** In UTF-16 no character stands for itself. */
function utf16Reading(charset: Charset, space: string): Reading {
  const next = (text: string, at: number): EscapedByte | undefined =>
    space === '+' && text[at] === '+' ? { end: at + 1, byte: 0x20 } : byteOrPlain(text, at);
  return {
    lead: /[\0-\x7F]/g,
    read(text, at) {
      const first = next(text, at);
      return first ? readBytes(charset, first, (from) => next(text, from)) : readPercent(text, at, charset);
    },
  };
}

function decodeIfValid(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

const BLOCK = 16_384;

const codec = lazy(() => ({
  encoder: new TextEncoder(),
  decoder: new TextDecoder(),
  input: new Uint8Array(BLOCK),
  output: new DataView(new ArrayBuffer(BLOCK * 3 + 1)),
}));

/** For each byte, a word that holds what is written for it: up to three bytes, and then how many. */
const byteTable = (spellings: string[]): Int32Array =>
  Int32Array.from(spellings, (output) =>
    [...output].reduce((word, each, at) => word | (each.charCodeAt(0) << (at * 8)), output.length << 24),
  );

export const percentEscape = (byte: number): string => `%${hex(byte, 2)}`;

function encode(text: string, table: Int32Array): string {
  const { encoder, decoder, input, output } = codec();
  let result = '';
  for (let start = 0; start < text.length;) {
    // A block of bytes is full before the slice is used up, so a surrogate pair is never cut.
    const { read, written } = encoder.encodeInto(text.slice(start, start + BLOCK + 1), input);
    let length = 0;
    for (let at = 0; at < written; at++) {
      const word = table[input[at] as number] as number;
      output.setInt32(length, word, true);
      length += word >> 24;
    }
    result += decoder.decode(new Uint8Array(output.buffer, 0, length));
    start += read;
  }
  return result;
}

const PERCENT_EVIDENCE = /%u[0-9A-Fa-f]{4}|%[0-9A-Fa-f]{2}/g;

/** A plus sign is no space where spaces are written otherwise, nor in the path of a URL. */
const FORM_EVIDENCE = new RegExp(
  PERCENT_EVIDENCE.source + /|\+(?=[\w%])(?<=^(?![^]*%20)\S*\w\+)(?<!^\w+:\/\/[^?]*)/.source,
  'g',
);

function uriFormat(
  id: string,
  label: string,
  target: string,
  kept: string,
  space: '%20' | '+' = '%20',
): Format {
  return {
    id,
    label,
    target,
    keywords: 'uri percent urlencode',
    evidence: space === '+' ? FORM_EVIDENCE : PERCENT_EVIDENCE,
    hasCharset: true,
    writing(options) {
      const spellings = eachByte((byte) => {
        const char = String.fromCharCode(byte);
        return char === ' '
          ? space
          : /[A-Za-z0-9]/.test(char) || kept.includes(char)
            ? char
            : percentEscape(byte);
      });
      const charset = charsetOf(options);
      if (charset !== UTF_8)
        return { ...heldBy(charset), encoder: () => byteEncoder(charset, spelledBy(spellings)) };
      const table = byteTable(spellings);
      return { illegal: '', encoder: stateless((text) => encode(text, table)) };
    },
    reading(options) {
      const charset = charsetOf(options);
      if (isUtf16(charset)) return utf16Reading(charset, space);
      const takesUnits = options.percentU || options.malformed === 'refuse';
      const shortcut: Shortcut = (text) => decodeIfValid(space === '+' ? text.replaceAll('+', ' ') : text);
      return {
        lead: space === '+' ? /[%+]/g : '%',
        read: (text, at) => readPercent(text, at, charset, takesUnits),
        shortcut: charset === UTF_8 ? shortcut : undefined,
      };
    },
  };
}

const PATH = "-._~!$'()*,;&=@:+";

export const uriComponent = uriFormat('uri-component', 'URL component', 'any part of a URL', '-._~');
export const uriForm = uriFormat(
  'uri-form',
  'URL form data',
  'a name or value in form data; a space is +',
  '-_.*',
  '+',
);
export const uriPath = uriFormat('uri-path', 'URL path segment', 'one segment of a path', PATH);
export const uriQuery = uriFormat('uri-query', 'URL query', 'a name or value in a query', "-_.!~*'()@:$,;/?");
export const uriFragment = uriFormat('uri-fragment', 'URL fragment', 'the part after #', `${PATH}/?`);
export const uriCpp = uriFormat(
  'uri-cpp',
  'URL, gdata C++ set',
  "where gdata's legacy C++ escaper was used; a space is +",
  '-_.!~*(),/:',
  '+',
);
