import { isScalar } from '../unicode/code-points';
import {
  BACKSLASH_EVIDENCE,
  backslashReading,
  broken,
  byte,
  type Form,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  nothing,
  scalar,
  shortEscapes,
} from './parts/backslash';
import { ABOVE_ASCII, type Format, illegal } from './parts/format';
import { numberedEscape } from './parts/numbered';
import { tableEncoder } from './parts/table';

/** One pair of braces holds any number of characters. */
const CODE_POINTS: Form = {
  pattern: /u\{[ \t]{0,100}((?:[0-9A-Fa-f]{1,6}\b[ \t]{0,100}){0,1000})\}/y,
  read(digits, end) {
    const values = digits.match(/\w+/g)?.map((each) => parseInt(each, 16)) ?? [];
    return values.every(isScalar)
      ? { end, value: String.fromCodePoint(...values) }
      : illegal(end, 'is not a Unicode character');
  },
};

/** The ninth bit is dropped. */
const OCTAL: Form = {
  pattern: /([0-7]{1,3})/y,
  read: (digits, end) => ({ end, byte: parseInt(digits, 8) & 0xff }),
};

const CONTROL: Form = {
  pattern: /(?:c|C-)([ -[\]-~]|\\\\)/y,
  read: (char, end) => ({ end, byte: char === '?' ? 0x7f : char.charCodeAt(0) & 0x1f }),
};

/** With `quote: 'single'`, only the quote and the backslash have escapes, and a CR before a line feed would be lost. */
export const ruby: Format = {
  id: 'ruby',
  label: 'Ruby string',
  target: 'between double quotes',
  evidence: BACKSLASH_EVIDENCE,
  writing(options) {
    if (options.quote === 'single') {
      return {
        illegal: `\\r${options.ascii ? ABOVE_ASCII : ''}`,
        encoder: tableEncoder({ fixed: shortEscapes("'\\") }),
      };
    }
    const fixed = { ...shortEscapes('abefnrtv"\\'), '#{': '\\#{', '#$': '\\#$', '#@': '\\#@' };
    return { illegal: '', encoder: literalEncoder(options, fixed, numberedEscape) };
  },
  reading: ({ quote }) =>
    backslashReading(
      quote === 'single'
        ? { short: "'\\", forms: [], unknown: 'keep' }
        : {
            short: 'abefnrstv',
            forms: [
              byte(/x([0-9A-Fa-f]{1,2})/y),
              OCTAL,
              scalar(FOUR_HEX),
              CODE_POINTS,
              CONTROL,
              nothing(/\r?\n/y),
              broken(/M-[ -~]/y, 'is a byte, and not a character'),
              incomplete('xucCM'),
            ],
            unknown: 'drop the backslash',
          },
    ),
};
