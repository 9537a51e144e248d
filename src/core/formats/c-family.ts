// String literals of C, C++, C#, Go and Rust. With `quote: 'single'`, their character literals.
import { utf8Bytes } from '../unicode/utf8';
import {
  BACKSLASH_EVIDENCE,
  backslashReading,
  BRACED_HEX,
  bracedEscape,
  broken,
  byte,
  byteEscape,
  codePoint,
  CONTINUATION,
  EIGHT_HEX,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  NAMED,
  nothing,
  scalar,
  shortEscapes,
  TWO_HEX,
  universalName,
} from './backslash';
import type { Format } from './format';
import type { ResolvedOptions } from './options';

const TARGET = 'between double quotes';

const quoteOf = ({ quote }: ResolvedOptions): string => (quote === 'single' ? "'" : '"');

/** \x would swallow the digits after it, and \u may not name anything below U+00A0: three octal digits do. */
const cCode = (value: number): string =>
  value < 0xa0
    ? utf8Bytes(value)
        .map((each) => `\\${each.toString(8).padStart(3, '0')}`)
        .join('')
    : universalName(value);

export const c: Format = {
  id: 'c',
  label: 'C or C++ string',
  target: TARGET,
  evidence: /\\(?:x[0-9A-Fa-f]{2}|[0-3][0-7]{2}|[anrt"\\])/g,
  writing(options) {
    const fixed = shortEscapes(`abfnrtv\\${quoteOf(options)}`);
    for (const last of "=/'()!<>-") fixed[`??${last}`] = `?\\?${fixed[last] ?? last}`; // Trigraphs.
    return { illegal: '', encoder: literalEncoder(options, fixed, cCode) };
  },
  reading: () =>
    backslashReading({
      short: 'abefnrtv"\'?\\',
      forms: [
        byte(/x([0-9A-Fa-f]+)/y),
        byte(/([0-7]{1,3})/y, 8),
        byte(/x\{([0-9A-Fa-f]+)\}/y),
        byte(/o\{([0-7]+)\}/y, 8),
        ...[FOUR_HEX, EIGHT_HEX, BRACED_HEX].map(scalar),
        NAMED,
        CONTINUATION,
        incomplete('xuU'),
      ],
      unknown: 'refuse',
    }),
};

/** U+0085, U+2028 and U+2029 end a line in C#. \x takes one to four digits, so it is never written. */
export const csharp: Format = {
  id: 'csharp',
  label: 'C# string',
  target: TARGET,
  evidence: BACKSLASH_EVIDENCE,
  writing: (options) => ({
    encoder: literalEncoder(
      options,
      shortEscapes(`0abfnrtv\\${quoteOf(options)}`),
      universalName,
      '\\u2028\\u2029',
    ),
  }),
  reading: () =>
    backslashReading({
      short: '0abefnrtv"\'\\',
      forms: [
        codePoint(/x([0-9A-Fa-f]{1,4})/y),
        codePoint(FOUR_HEX),
        codePoint(EIGHT_HEX),
        incomplete('xuU'),
      ],
      unknown: 'refuse',
    }),
};

/** Go allows U+FEFF only as the first character of a file. In a rune, \x and octal give a code point. */
export const go: Format = {
  id: 'go',
  label: 'Go string',
  target: TARGET,
  evidence: BACKSLASH_EVIDENCE,
  writing(options) {
    const code = (value: number): string => (value < 0x80 ? byteEscape(value) : universalName(value));
    return {
      illegal: '',
      encoder: literalEncoder(options, shortEscapes(`abfnrtv\\${quoteOf(options)}`), code, '\\uFEFF'),
    };
  },
  reading(options) {
    const small = options.quote === 'single' ? codePoint : byte;
    return backslashReading({
      short: `abfnrtv\\${quoteOf(options)}`,
      forms: [
        small(TWO_HEX),
        small(/([0-3][0-7]{2})/y, 8),
        scalar(FOUR_HEX),
        scalar(EIGHT_HEX),
        incomplete('xuU'),
      ],
      unknown: 'refuse',
    });
  },
};

/** rustc denies raw direction controls in a literal. */
export const rust: Format = {
  id: 'rust',
  label: 'Rust string',
  target: TARGET,
  evidence: /\\(?:u\{[0-9A-Fa-f_]{1,8}\}|[nrt"\\])/g,
  writing: (options) => ({
    illegal: '',
    encoder: literalEncoder(
      options,
      shortEscapes(`0nrt\\${quoteOf(options)}`),
      bracedEscape,
      '\\u202A-\\u202E\\u2066-\\u2069',
    ),
  }),
  reading: () =>
    backslashReading({
      short: '0nrt"\'\\',
      forms: [
        codePoint(/x([0-7][0-9A-Fa-f])/y),
        broken(TWO_HEX, 'is above \\x7F, which only a byte string allows'),
        scalar(/u\{((?:[0-9A-Fa-f]_{0,100}){1,6})\}/y),
        nothing(/\r?\n[ \t\r\n]*/y),
        incomplete('xu'),
      ],
      unknown: 'refuse',
    }),
};
