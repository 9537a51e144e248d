// The parts from which the formats with backslash escapes are put together.
import { matchAt } from '../../text/matching';
import { codePointAt, hex, isScalar, MAX_CODE_POINT, unitCount, utf16Units } from '../../unicode/code-points';
import { codePointNamed } from '../../unicode/names';
import { type EscapedByte, readUtf8 } from './escaped-bytes';
import { type Encoder, illegal, malformed, NON_ASCII, type Reading, type Token } from './format';
import type { ResolvedOptions } from './options';
import { tableEncoder } from './table';

const CONTROL_BY_LETTER: Record<string, string> = {
  '0': '\0',
  a: '\x07',
  b: '\b',
  e: '\x1B',
  f: '\f',
  n: '\n',
  r: '\r',
  s: ' ',
  t: '\t',
  v: '\v',
};

/** What a backslash and this character stand for: a control for a letter, else the character itself. */
const meaningOf = (char: string): string => CONTROL_BY_LETTER[char] ?? char;

/** The table that writes each of these characters after a backslash, for its meaning. */
export const shortEscapes = (chars: string): Record<string, string> =>
  Object.fromEntries([...chars].map((char) => [meaningOf(char), `\\${char}`]));

export const byteEscape = (value: number): string => `\\x${hex(value, 2)}`;
export const unitEscapes = (value: number): string =>
  utf16Units(value)
    .map((unit) => `\\u${hex(unit, 4)}`)
    .join('');
export const universalName = (value: number): string =>
  value > 0xffff ? `\\U${hex(value, 8)}` : unitEscapes(value);
export const bracedEscape = (value: number): string => `\\u{${hex(value)}}`;

/** Writes `fixed` as given, and with `code` the controls, unpaired surrogates, `more` and, if asked, non-ASCII. */
export const literalEncoder = (
  { ascii }: Pick<ResolvedOptions, 'ascii'>,
  fixed: Record<string, string>,
  code: (value: number) => string,
  more = '',
): (() => Encoder) => tableEncoder({ fixed, coded: `\\p{Cc}\\p{Cs}${more}${ascii ? NON_ASCII : ''}`, code });

export const BACKSLASH_EVIDENCE = /\\(?:u[0-9A-Fa-f]{4}|[nrt"\\])/g;

/** One form of escape. The pattern is sticky, starts after the backslash, and captures the digits. */
export interface Form {
  readonly pattern: RegExp;
  readonly read: (digits: string, end: number) => Token | EscapedByte;
}

/** A code point, which may be a surrogate. */
export const codePoint = (pattern: RegExp, radix = 16): Form => ({
  pattern,
  read(digits, end) {
    const value = parseInt(digits, radix);
    return value > MAX_CODE_POINT
      ? malformed(end, 'is above U+10FFFF')
      : { end, value: String.fromCodePoint(value) };
  },
});

/** A code point that is no surrogate. */
export const scalar = (pattern: RegExp): Form => ({
  pattern,
  read(digits, end) {
    const value = parseInt(digits.replaceAll('_', ''), 16);
    return isScalar(value)
      ? { end, value: String.fromCodePoint(value) }
      : illegal(end, 'is not a Unicode character');
  },
});

/** One byte of a UTF-8 sequence. */
export const byte = (pattern: RegExp, radix = 16): Form => ({
  pattern,
  read(digits, end) {
    const value = parseInt(digits, radix);
    return value > 0xff ? malformed(end, 'does not fit in a byte') : { end, byte: value };
  },
});

export const broken = (pattern: RegExp, why = 'is an incomplete escape'): Form => ({
  pattern,
  read: (_, end) => malformed(end, why),
});

/** Text that stands for nothing, such as an escaped line break. */
export const nothing = (pattern: RegExp): Form => ({ pattern, read: (_, end) => ({ end, value: '' }) });

export const CONTINUATION = nothing(/\r\n?|\n/y);
export const FOUR_HEX = /u([0-9A-Fa-f]{4})/y;
export const EIGHT_HEX = /U([0-9A-Fa-f]{8})/y;
export const BRACED_HEX = /u\{([0-9A-Fa-f]+)\}/y;
export const TWO_HEX = /x([0-9A-Fa-f]{2})/y;

export const NAMED: Form = {
  pattern: /N\{([^}\n]{1,100})\}/y,
  read(name, end) {
    const value = codePointNamed(name);
    return value === undefined
      ? malformed(end, 'names no Unicode character')
      : { end, value: String.fromCodePoint(value) };
  },
};

export interface Escapes {
  /** The characters that make an escape on their own: see `meaningOf`. */
  readonly short: string;
  /** Tried in order. */
  readonly forms: readonly Form[];
  /** What the language does with any other escape. */
  readonly unknown: 'refuse' | 'keep' | 'drop the backslash';
}

export function backslashReading({ short, forms, unknown }: Escapes): Reading {
  function readForm(text: string, at: number): Token | EscapedByte | undefined {
    for (const { pattern, read } of forms) {
      const match = matchAt(pattern, text, at + 1);
      if (match) return read(match[1] ?? '', at + 1 + match[0].length);
    }
    return undefined;
  }
  function byteAt(text: string, at: number): EscapedByte | undefined {
    const found = text[at] === '\\' ? readForm(text, at) : undefined;
    return found && 'byte' in found ? found : undefined;
  }
  return {
    lead: '\\',
    read(text, at) {
      const char = text[at + 1];
      if (char === undefined) return malformed(at + 1, 'has nothing after it to escape');
      if (short.includes(char)) return { end: at + 2, value: meaningOf(char) };
      const found = readForm(text, at);
      if (found) return 'byte' in found ? readUtf8(found, (next) => byteAt(text, next)) : found;
      if (unknown === 'keep') return undefined;
      const end = at + 1 + unitCount(codePointAt(text, at + 1));
      return unknown === 'refuse'
        ? malformed(end, 'is not an escape here')
        : { end, value: text.slice(at + 1, end) };
    },
  };
}

/** A letter that opens an escape, with the digits that did not suffice. */
export const incomplete = (letters: string): Form =>
  broken(new RegExp(`[${letters}]\\{?[0-9A-Fa-f]{0,8}`, 'y'));

export const quoteOf = ({ quote }: ResolvedOptions): string => (quote === 'single' ? "'" : '"');
