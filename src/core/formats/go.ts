import {
  BACKSLASH_EVIDENCE,
  backslashReading,
  byte,
  byteEscape,
  codePoint,
  EIGHT_HEX,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  quoteOf,
  scalar,
  shortEscapes,
  TWO_HEX,
  universalName,
} from './parts/backslash';
import type { Format } from './parts/format';

/** Go allows U+FEFF only as the first character of a file. In a rune, \x and octal give a code point. */
export const go: Format = {
  id: 'go',
  label: 'Go string',
  target: 'between double quotes',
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
