import {
  backslashReading,
  byteEscape,
  codePoint,
  CONTINUATION,
  EIGHT_HEX,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  NAMED,
  shortEscapes,
  TWO_HEX,
  universalName,
} from './parts/backslash';
import type { Format } from './parts/format';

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
