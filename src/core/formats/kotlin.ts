import {
  BACKSLASH_EVIDENCE,
  backslashReading,
  codePoint,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  quoteOf,
  shortEscapes,
  unitEscapes,
} from './parts/backslash';
import type { Format } from './parts/format';

/** Kotlin has no \f, no octal and no \x. */
export const kotlin: Format = {
  id: 'kotlin',
  label: 'Kotlin string',
  target: 'between double quotes',
  evidence: BACKSLASH_EVIDENCE,
  writing: (options) => ({
    encoder: literalEncoder(options, shortEscapes(`bnrt$\\${quoteOf(options)}`), unitEscapes),
  }),
  reading: () =>
    backslashReading({
      short: 'bnrt"\'$\\',
      forms: [codePoint(FOUR_HEX), incomplete('u')],
      unknown: 'refuse',
    }),
};
