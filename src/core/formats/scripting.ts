// String literals of Python and PHP. Both leave an unknown escape as it is.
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
  type Form,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  NAMED,
  scalar,
  shortEscapes,
  TWO_HEX,
  universalName,
} from './backslash';
import { ABOVE_ASCII, type Format } from './format';
import { tableEncoder } from './table';

/** Not for raw strings, bytes or f-strings. Python does not join a pair of surrogate escapes. */
export const python: Format = {
  id: 'python',
  label: 'Python string',
  target: 'between single or double quotes',
  evidence: /\\(?:U[0-9A-Fa-f]{8}|u[0-9A-Fa-f]{4}|x[0-9A-Fa-f]{2}|N\{|[nrt"'\\])/g,
  writing: (options) => ({
    encoder: literalEncoder(options, shortEscapes('nrt"\'\\'), (value) =>
      value < 0xa0 ? byteEscape(value) : universalName(value),
    ),
  }),
  reading: () =>
    backslashReading({
      short: 'abfnrtv"\'\\',
      forms: [
        ...[TWO_HEX, FOUR_HEX, EIGHT_HEX].map((pattern) => codePoint(pattern)),
        codePoint(/([0-7]{1,3})/y, 8),
        NAMED,
        CONTINUATION,
        incomplete('xuUN'),
      ],
      unknown: 'keep',
    }),
};

/** PHP drops the ninth bit of an octal escape. */
const PHP_OCTAL: Form = {
  pattern: /([0-7]{1,3})/y,
  read: (digits, end) => ({ end, byte: parseInt(digits, 8) & 0xff }),
};

/** With `quote: 'single'`, only the quote and the backslash have escapes. */
export const php: Format = {
  id: 'php',
  label: 'PHP string',
  target: 'between double quotes',
  evidence: new RegExp(`${BACKSLASH_EVIDENCE.source}|\\\\\\$`, 'g'),
  writing(options) {
    if (options.quote === 'single') {
      return {
        illegal: options.ascii ? ABOVE_ASCII : '',
        encoder: tableEncoder({ fixed: shortEscapes("'\\") }),
      };
    }
    const code = (value: number): string => (value < 0x80 ? byteEscape(value) : bracedEscape(value));
    return { illegal: '', encoder: literalEncoder(options, shortEscapes('efnrtv"$\\'), code) };
  },
  reading: ({ quote }) =>
    backslashReading(
      quote === 'single'
        ? { short: "'\\", forms: [], unknown: 'keep' }
        : {
            short: 'efnrtv"$\\',
            forms: [
              byte(/x([0-9A-Fa-f]{1,2})/y),
              PHP_OCTAL,
              scalar(BRACED_HEX),
              broken(/u\{[0-9A-Fa-f]{0,8}/y),
            ],
            unknown: 'keep',
          },
    ),
};
