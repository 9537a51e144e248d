import {
  BACKSLASH_EVIDENCE,
  backslashReading,
  codePoint,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  quoteOf,
  shortEscapes,
  TWO_HEX,
} from './parts/backslash';
import type { Format } from './parts/format';
import { numberedEscape } from './parts/numbered';

/** Dart has no \0: a backslash before any other character is dropped. */
export const dart: Format = {
  id: 'dart',
  label: 'Dart string',
  target: 'between double quotes',
  evidence: BACKSLASH_EVIDENCE,
  writing: (options) => ({
    encoder: literalEncoder(options, shortEscapes(`bfnrtv$\\${quoteOf(options)}`), numberedEscape),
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
