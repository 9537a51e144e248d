// JSON (RFC 8259, 7) and JavaScript (ECMA-262: string literals, templates and patterns, with Annex B).
import {
  BACKSLASH_EVIDENCE,
  backslashReading,
  BRACED_HEX,
  broken,
  byteEscape,
  codePoint,
  type Form,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  nothing,
  shortEscapes,
  TWO_HEX,
  unitEscapes,
} from './backslash';
import { type Format, type Reading, stateless } from './format';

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

const LINE_SEPARATORS = '\\u2028\\u2029';
const code = (value: number): string => (value < 0xa0 ? byteEscape(value) : unitEscapes(value));

const HEX_FORMS = [codePoint(TWO_HEX), codePoint(FOUR_HEX), codePoint(BRACED_HEX), incomplete('xu')];
const NUL = codePoint(/(0)(?!\d)/y);

const literalReading = (digits: Form[]): Reading =>
  backslashReading({
    short: 'bfnrtv"\'\\',
    forms: [...HEX_FORMS, ...digits, nothing(/\r\n?|[\n\u2028\u2029]/y)],
    unknown: 'drop the backslash',
  });

const stringReading = (): Reading => literalReading([codePoint(/([0-3][0-7]{0,2}|[4-7][0-7]?)/y, 8)]);

export const javascript: Format = {
  id: 'javascript',
  label: 'JavaScript string',
  target: 'between single or double quotes',
  evidence: /\\(?:u[0-9A-Fa-f]{4}|u\{[0-9A-Fa-f]{1,6}\}|x[0-9A-Fa-f]{2}|[nrtv"'\\])/g,
  writing: (options) => ({
    encoder: literalEncoder(options, shortEscapes('bfnrtv"\'\\'), code, LINE_SEPARATORS),
  }),
  reading: stringReading,
};

/** Line feeds and tabs stay as they are. A raw CR would be read as a line feed. */
export const javascriptTemplate: Format = {
  id: 'javascript-template',
  label: 'JavaScript template',
  target: 'between backticks',
  evidence: /\\(?:`|\$\{)/g,
  writing(options) {
    const fixed = { ...shortEscapes('bfrv`\\'), '${': '\\${', '\n': '\n', '\t': '\t' };
    return { encoder: literalEncoder(options, fixed, code, LINE_SEPARATORS) };
  },
  reading: () => literalReading([NUL, broken(/\d+/y, 'is an octal escape, which a template does not allow')]),
};

/** Writes nothing that an HTML parser acts on, so it needs no HTML escaping after it. */
export const javascriptHtml: Format = {
  id: 'javascript-html',
  label: 'JavaScript string in HTML',
  target: 'a string inside <script> or an event attribute',
  evidence: BACKSLASH_EVIDENCE,
  writing: () => ({ encoder: literalEncoder({ ascii: true }, shortEscapes('bfnrt\\'), code, '\'"<=>&') }),
  reading: stringReading,
};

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
    encoder: literalEncoder(options, shortEscapes('fnrtv^$\\.*+?()[]{}|/'), code, LINE_SEPARATORS),
  }),
  reading: () =>
    backslashReading({
      short: 'fnrtv\\',
      forms: [
        ...HEX_FORMS,
        NUL,
        CONTROL_LETTER,
        broken(/[bBcdDkpPsSwW\d]/y, 'does not stand for one fixed character'),
      ],
      unknown: 'drop the backslash',
    }),
};
