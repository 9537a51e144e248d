// Basic strings. What is written is TOML 1.0; the \e and \xHH of TOML 1.1 are read too.
import {
  backslashReading,
  EIGHT_HEX,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  nothing,
  scalar,
  shortEscapes,
  TWO_HEX,
  universalName,
} from './parts/backslash';
import type { Format } from './parts/format';

/** In a multi-line string, a backslash at the end of a line takes all the white space after it. */
const LINE_END = nothing(/[ \t]*\r?\n[ \t\r\n]*/y);

export const toml: Format = {
  id: 'toml',
  label: 'TOML string',
  target: 'between double quotes',
  writing: (options) => ({
    illegal: '',
    encoder: literalEncoder(options, shortEscapes('btnfr"\\'), universalName),
  }),
  reading: () =>
    backslashReading({
      short: 'btnfre"\\',
      forms: [...[TWO_HEX, FOUR_HEX, EIGHT_HEX].map(scalar), LINE_END, incomplete('xuU')],
      unknown: 'refuse',
    }),
};
