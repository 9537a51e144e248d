import { utf8Bytes } from '../unicode/utf8';
import {
  backslashReading,
  byte,
  byteEscape,
  codePoint,
  CONTINUATION,
  EIGHT_HEX,
  FOUR_HEX,
  incomplete,
  type Form,
  literalEncoder,
  NAMED,
  shortEscapes,
  TWO_HEX,
  universalName,
} from './parts/backslash';
import type { Format } from './parts/format';

const OCTAL = /([0-7]{1,3})/y;

const stringForms = (): Form[] => [
  ...[TWO_HEX, FOUR_HEX, EIGHT_HEX].map((pattern) => codePoint(pattern)),
  codePoint(OCTAL, 8),
  NAMED,
  incomplete('xuUN'),
];

const byteForms = (): Form[] => [byte(TWO_HEX), byte(OCTAL, 8), incomplete('x')];

/** Not for raw strings or f-strings. Python does not join a pair of surrogate escapes. */
export const python: Format = {
  id: 'python',
  label: 'Python string',
  target: 'between single or double quotes',
  evidence: /\\(?:U[0-9A-Fa-f]{8}|u[0-9A-Fa-f]{4}|x[0-9A-Fa-f]{2}|N\{|[nrt"'\\])/g,
  variants: [
    {
      label: 'Python bytes, as UTF-8',
      options: { bytes: true },
      evidence: /\\(?:x[0-9A-Fa-f]{2}|[0-3][0-7]{2}|[nrt"'\\])/g,
    },
  ],
  writing(options) {
    const fixed = shortEscapes('nrt"\'\\');
    if (!options.bytes) {
      return {
        encoder: literalEncoder(options, fixed, (value) =>
          value < 0xa0 ? byteEscape(value) : universalName(value),
        ),
      };
    }
    const code = (value: number): string => utf8Bytes(value).map(byteEscape).join('');
    return { illegal: '', encoder: literalEncoder({ ascii: true }, fixed, code) };
  },
  reading: ({ bytes }) =>
    backslashReading({
      short: 'abfnrtv"\'\\',
      forms: [...(bytes ? byteForms() : stringForms()), CONTINUATION],
      unknown: 'keep',
    }),
};
