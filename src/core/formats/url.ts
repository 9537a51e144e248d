// A whole URL. What RFC 3986 gives a meaning stays, and so does a valid %XX, so this does not round-trip.
import { hex } from '../unicode/code-points';
import { utf8Bytes } from '../unicode/utf8';
import type { Format, Token } from './parts/format';
import { contextEncoder } from './parts/in-context';
import { readPercent } from './uri';

const UNSAFE = /[^\w.~:/?#[\]@!$&'()*+,;=%-]|%(?![0-9A-Fa-f]{2})/gu;

/** Delimiters, the backslash that a browser takes for a slash, and the controls that it drops. */
const STRUCTURAL = /[:/?#[\]@$&+,;=%\\\0-\x1F\x7F]/;

function read(text: string, at: number): Token | undefined {
  if (!/^%(?:[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4})/.test(text.slice(at, at + 6))) return undefined;
  const token = readPercent(text, at);
  if (token.value === undefined) return token;
  const wouldBeTrimmed = token.value === ' ' && (at === 0 || token.end === text.length);
  const wouldJoinPercent =
    /[0-9A-Fa-f]/.test(token.value) && /%[0-9A-Fa-f]?$/.test(text.slice(Math.max(0, at - 2), at));
  const stays = STRUCTURAL.test(token.value) || wouldBeTrimmed || wouldJoinPercent;
  return stays ? { end: token.end, value: text.slice(at, token.end) } : token;
}

const percentEscapes = (value: number): string =>
  utf8Bytes(value)
    .map((byte) => `%${hex(byte, 2)}`)
    .join('');

export const url: Format = {
  id: 'url',
  label: 'Whole URL',
  keywords: 'uri percent encodeURI link address',
  target: 'a whole URL: its structure and its valid %XX stay',
  writing: () => ({ illegal: '', encoder: contextEncoder(UNSAFE, percentEscapes) }),
  reading: () => ({ lead: '%', read }),
};
