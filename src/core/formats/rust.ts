import {
  backslashReading,
  bracedEscape,
  broken,
  codePoint,
  incomplete,
  literalEncoder,
  nothing,
  quoteOf,
  scalar,
  shortEscapes,
  TWO_HEX,
} from './parts/backslash';
import type { Format } from './parts/format';

/** rustc denies raw direction controls in a literal. */
export const rust: Format = {
  id: 'rust',
  label: 'Rust string',
  target: 'between double quotes',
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
