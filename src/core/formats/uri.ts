// Percent-encoding of UTF-8 bytes (RFC 3986, 2.1). The formats differ in which punctuation they keep.
import { lazy } from '../text/lazy';
import { matchAt } from '../text/matching';
import { hex } from '../unicode/code-points';
import { type EscapedByte, readUtf8 } from './parts/escaped-bytes';
import { type Format, malformed, stateless, type Token } from './parts/format';

const PERCENT = /%[0-9A-Fa-f]{2}/y;

function byteAt(text: string, at: number): EscapedByte | undefined {
  const escape = matchAt(PERCENT, text, at)?.[0];
  return escape ? { end: at + 3, byte: parseInt(escape.slice(1), 16) } : undefined;
}

export function readPercent(text: string, at: number): Token {
  if (text[at] === '+') return { end: at + 1, value: ' ' };
  const first = byteAt(text, at);
  return first
    ? readUtf8(first, (next) => byteAt(text, next))
    : malformed(at + 1, 'must be followed by two hex digits');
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
function byteTable(kept: string, space: string): Int32Array {
  return Int32Array.from({ length: 0x100 }, (_, byte) => {
    const char = String.fromCharCode(byte);
    const output =
      char === ' ' ? space : /[A-Za-z0-9]/.test(char) || kept.includes(char) ? char : `%${hex(byte, 2)}`;
    return [...output].reduce(
      (word, each, at) => word | (each.charCodeAt(0) << (at * 8)),
      output.length << 24,
    );
  });
}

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
    evidence: space === '+' ? /%[0-9A-Fa-f]{2}|\+(?=[\w%])(?<=^\S*\w\+)/g : /%[0-9A-Fa-f]{2}/g,
    writing() {
      const table = byteTable(kept, space);
      return { illegal: '', encoder: stateless((text) => encode(text, table)) };
    },
    reading: () => ({
      lead: space === '+' ? /[%+]/g : '%',
      read: readPercent,
      shortcut: (text) => decodeIfValid(space === '+' ? text.replaceAll('+', ' ') : text),
    }),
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
