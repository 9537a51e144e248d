import {
  BACKSLASH_EVIDENCE,
  backslashReading,
  codePoint,
  EIGHT_HEX,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  quoteOf,
  shortEscapes,
  universalName,
} from './parts/backslash';
import type { Format } from './parts/format';

/** U+0085, U+2028 and U+2029 end a line in C#. \x takes one to four digits, so it is never written. */
export const csharp: Format = {
  id: 'csharp',
  label: 'C# string',
  target: 'between double quotes',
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
