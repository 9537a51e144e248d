// String literals of C and C++. With `quote: 'single'`, their character literals.
import { utf8Bytes } from '../unicode/utf8';
import {
  backslashReading,
  BRACED_HEX,
  byte,
  CONTINUATION,
  EIGHT_HEX,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  NAMED,
  quoteOf,
  scalar,
  shortEscapes,
  universalName,
} from './parts/backslash';
import type { Format } from './parts/format';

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
  target: 'between double quotes',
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
