// YAML 1.2, 5.7 (escapes) and 7.3.1 (double-quoted scalars).
import { matchAt } from '../text/matching';
import {
  backslashReading,
  byteEscape,
  codePoint,
  EIGHT_HEX,
  type Form,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  scalar,
  shortEscapes,
  TWO_HEX,
  universalName,
} from './parts/backslash';
import type { Format, Reading, Token } from './parts/format';

const BY_LETTER: Record<string, string> = { N: '\x85', _: '\xA0', L: '\u2028', P: '\u2029' };

const LETTER: Form = {
  pattern: /([N_LP])/y,
  read: (letter, end) => ({ end, value: BY_LETTER[letter] as string }),
};

/** A line feed for each line break in the white space but the first. */
const emptyLines = (space: string): string => '\n'.repeat(space.split(/\r\n?|\n/).length - 2);

const ESCAPED_BREAK: Form = {
  pattern: /([\r\n][ \t\r\n]*)/y,
  read: (space, end) => ({ end, value: emptyLines(space) }),
};

const FOLD = /[ \t]*[\r\n][ \t\r\n]*/y;

/** Reads a line break in a flow scalar, with the white space around it: a space, unless empty lines follow. */
export function readFold(text: string, at: number): Token | undefined {
  const space = matchAt(FOLD, text, at)?.[0];
  return space === undefined ? undefined : { end: at + space.length, value: emptyLines(space) || ' ' };
}

function reading(): Reading {
  const escapes = backslashReading({
    short: '0abtnvfre \t"/\\',
    forms: [
      LETTER,
      codePoint(TWO_HEX),
      codePoint(FOUR_HEX),
      scalar(EIGHT_HEX),
      ESCAPED_BREAK,
      incomplete('xuU'),
    ],
    unknown: 'refuse',
  });
  return {
    // Only the first blank of a run is tried, which keeps a long run cheap.
    lead: /[\\\r\n]|(?<!(?<!\\)[ \t])[ \t](?=[ \t]*[\r\n])/g,
    read: (text, at) => (text[at] === '\\' ? escapes.read(text, at) : readFold(text, at)),
  };
}

export const yaml: Format = {
  id: 'yaml',
  label: 'YAML string',
  keywords: 'yml',
  target: 'between double quotes',
  writing: (options) => ({
    illegal: '',
    encoder: literalEncoder(
      options,
      shortEscapes('0abtnvfre"\\'),
      (value) => (value < 0xa0 ? byteEscape(value) : universalName(value)),
      '\\u2028\\u2029\\uFEFF\\uFFFE\\uFFFF',
    ),
  }),
  reading,
};
