// RFC 8259, 7.
import {
  backslashReading,
  codePoint,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  shortEscapes,
  unitEscapes,
} from './parts/backslash';
import { type Format, stateless } from './parts/format';

const stringify = (text: string): string => JSON.stringify(text).slice(1, -1);

function parseIfValid(text: string): string | undefined {
  try {
    return JSON.parse(`"${text}"`) as string;
  } catch {
    return undefined;
  }
}

export const json: Format = {
  id: 'json',
  label: 'JSON string',
  target: 'between double quotes',
  evidence: /\\(?:u[0-9A-Fa-f]{4}|[nrtbf"\\/])/g,
  writing: ({ ascii }) => ({
    encoder: ascii
      ? literalEncoder({ ascii }, shortEscapes('bfnrt"\\'), (value) => unitEscapes(value).toLowerCase())
      : stateless(stringify),
  }),
  reading: () => ({
    ...backslashReading({
      short: 'bfnrt"\\/',
      forms: [codePoint(FOUR_HEX), incomplete('u')],
      unknown: 'refuse',
    }),
    shortcut: parseIfValid,
  }),
};
