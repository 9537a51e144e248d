// ECMA-262 patterns, with Annex B.
import { HEX_FORMS, javascriptCode, LINE_SEPARATORS, NUL_ESCAPE } from './javascript';
import { backslashReading, broken, type Form, literalEncoder, shortEscapes } from './parts/backslash';
import type { Format } from './parts/format';

const CONTROL_LETTER: Form = {
  pattern: /c([A-Za-z])/y,
  read: (letter, end) => ({ end, value: String.fromCharCode(letter.charCodeAt(0) % 32) }),
};

/** Not for the inside of a character class, where "-" has a meaning. */
export const regex: Format = {
  id: 'regex',
  label: 'Regular expression',
  target: 'a JavaScript pattern, with or without the u flag',
  evidence: /\\[$^.*+?()[\]{}|]/g,
  writing: (options) => ({
    encoder: literalEncoder(options, shortEscapes('fnrtv^$\\.*+?()[]{}|/'), javascriptCode, LINE_SEPARATORS),
  }),
  reading: () =>
    backslashReading({
      short: 'fnrtv\\',
      forms: [
        ...HEX_FORMS,
        NUL_ESCAPE,
        CONTROL_LETTER,
        broken(/[bBcdDkpPsSwW\d]/y, 'does not stand for one fixed character'),
      ],
      unknown: 'drop the backslash',
    }),
};
