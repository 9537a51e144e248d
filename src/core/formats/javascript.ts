// ECMA-262: string literals and templates, with Annex B.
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
} from './parts/backslash';
import type { Format, Reading } from './parts/format';

export const LINE_SEPARATORS = '\\u2028\\u2029';
export const javascriptCode = (value: number): string =>
  value < 0xa0 ? byteEscape(value) : unitEscapes(value);

export const HEX_FORMS = [codePoint(TWO_HEX), codePoint(FOUR_HEX), codePoint(BRACED_HEX), incomplete('xu')];
export const NUL_ESCAPE = codePoint(/(0)(?!\d)/y);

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
    encoder: literalEncoder(options, shortEscapes('bfnrtv"\'\\'), javascriptCode, LINE_SEPARATORS),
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
    return { encoder: literalEncoder(options, fixed, javascriptCode, LINE_SEPARATORS) };
  },
  reading: () =>
    literalReading([NUL_ESCAPE, broken(/\d+/y, 'is an octal escape, which a template does not allow')]),
};

/** Writes nothing that an HTML parser acts on, so it needs no HTML escaping after it. */
export const javascriptHtml: Format = {
  id: 'javascript-html',
  label: 'JavaScript string in HTML',
  target: 'a string inside <script> or an event attribute',
  evidence: BACKSLASH_EVIDENCE,
  writing: () => ({
    encoder: literalEncoder({ ascii: true }, shortEscapes('bfnrt\\'), javascriptCode, '\'"<=>&'),
  }),
  reading: stringReading,
};
