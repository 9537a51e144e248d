import {
  backslashReading,
  bracedEscape,
  broken,
  incomplete,
  literalEncoder,
  scalar,
  shortEscapes,
} from './parts/backslash';
import type { Format } from './parts/format';

export const swift: Format = {
  id: 'swift',
  label: 'Swift string',
  target: 'between double quotes',
  evidence: /\\(?:u\{[0-9A-Fa-f]{1,8}\}|[nrt"\\])/g,
  writing: (options) => ({
    illegal: '',
    encoder: literalEncoder(options, shortEscapes('0nrt"\\'), bracedEscape),
  }),
  reading: () =>
    backslashReading({
      short: '0nrt"\'\\',
      forms: [scalar(/u\{([0-9A-Fa-f]{1,8})\}/y), broken(/\(/y, 'starts an interpolation'), incomplete('u')],
      unknown: 'refuse',
    }),
};
