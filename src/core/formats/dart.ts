import {
  BACKSLASH_EVIDENCE,
  backslashReading,
  bracedEscape,
  byteEscape,
  codePoint,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  quoteOf,
  shortEscapes,
  TWO_HEX,
  unitEscapes,
} from './parts/backslash';
import type { Format } from './parts/format';

export const dartEscape = (value: number): string =>
  (value < 0x80 ? byteEscape : value > 0xffff ? bracedEscape : unitEscapes)(value);

/** Dart has no \0: a backslash before any other character is dropped. */
export const dart: Format = {
  id: 'dart',
  label: 'Dart string',
  target: 'between double quotes',
  evidence: BACKSLASH_EVIDENCE,
  writing: (options) => ({
    encoder: literalEncoder(options, shortEscapes(`bfnrtv$\\${quoteOf(options)}`), dartEscape),
  }),
  reading: () =>
    backslashReading({
      short: 'bfnrtv',
      forms: [
        codePoint(TWO_HEX),
        codePoint(FOUR_HEX),
        codePoint(/u\{([0-9A-Fa-f]{1,6})\}/y),
        incomplete('xu'),
      ],
      unknown: 'drop the backslash',
    }),
};
