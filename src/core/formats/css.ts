// CSS Syntax Level 3, 4.3.5 and 4.3.7. A parser turns NUL and surrogates into U+FFFD.
import { hex } from '../unicode/code-points';
import {
  backslashReading,
  type Form,
  literalEncoder,
  nothing,
  scalar,
  shortEscapes,
} from './parts/backslash';
import { type Format, illegal } from './parts/format';

const HEX = scalar(/([0-9A-Fa-f]{1,6})(?:\r\n|[ \t\r\n\f])?/y);

const NOT_NUL: Form = {
  pattern: HEX.pattern,
  read: (digits, end) =>
    /^0+$/.test(digits) ? illegal(end, 'is U+0000, which CSS cannot hold') : HEX.read(digits, end),
};

export const css: Format = {
  id: 'css',
  label: 'CSS string',
  target: 'between single or double quotes',
  evidence: /\\(?:[0-9A-Fa-f]{1,5} |[0-9A-Fa-f]{4,6})/g,
  writing: (options) => ({
    illegal: '\\0',
    // The space ends the escape, whatever follows.
    encoder: literalEncoder(options, shortEscapes('"\'\\'), (value) => `\\${hex(value)} `),
  }),
  reading: () =>
    backslashReading({
      short: '\\',
      forms: [NOT_NUL, nothing(/\r\n|[\r\n\f]/y)],
      unknown: 'drop the backslash',
    }),
};
