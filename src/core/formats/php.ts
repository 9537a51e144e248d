import {
  BACKSLASH_EVIDENCE,
  backslashReading,
  BRACED_HEX,
  bracedEscape,
  broken,
  byte,
  byteEscape,
  type Form,
  literalEncoder,
  scalar,
  shortEscapes,
} from './parts/backslash';
import { ABOVE_ASCII, type Format } from './parts/format';
import { tableEncoder } from './parts/table';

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
