// CommonMark, 2.4 (backslash escapes) and 2.5 (references). The tables, strikethrough and mathematics of
// GitHub's dialect are disarmed too.
import { matchAt, matchEnd } from '../text/matching';
import { html } from './html';
import { type Format, NON_ASCII, type Reading } from './parts/format';
import { contextEncoder } from './parts/in-context';
import type { ResolvedOptions } from './parts/options';
import { characterReference } from './xml';

const UNSAFE = [
  /[\\`*[\]<~|$\r]/,
  /(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/,
  /&(?=#?\w{0,32}(?:;|$))/,
  // What opens a block, or closes a heading.
  /(?<=^|\n)[#>+=:-]|(?<=(?:^|\n)\d{1,9})[.)](?!\S)|(?<=[ \t#])#$/,
  // White space is dropped at the ends of a line, and an empty line would end the paragraph.
  /^\s|\s$|(?<=\n)[^\S\n]|(?<=[^\S\n])\n|\n(?=\n)/,
];

const PUNCTUATION = /[!-/:-@[-`{-~]/;
const ESCAPE = /\\([!-/:-@[-`{-~]|\r\n?|\n)/y;
const REFERENCE = /&(?:#\d{1,7}|#[xX][0-9A-Fa-f]{1,6}|\w{1,32});/y;

function reading(options: ResolvedOptions): Reading {
  const references = html.reading({ ...options, legacyNames: false });
  return {
    lead: /[\\&]/g,
    read(text, at) {
      if (matchEnd(REFERENCE, text, at) >= 0) return references.read(text, at);
      const value = matchAt(ESCAPE, text, at)?.[1];
      return value === undefined ? undefined : { end: at + 1 + value.length, value };
    },
  };
}

export const markdown: Format = {
  id: 'markdown',
  label: 'Markdown text',
  keywords: 'md commonmark',
  target: 'running text',
  evidence: /\\[*_#]/g,
  writing({ ascii, numeric }) {
    const sources = [...UNSAFE.map(({ source }) => source), `[${ascii ? NON_ASCII : ''}]`];
    const code = (value: number): string => {
      const char = String.fromCodePoint(value);
      return PUNCTUATION.test(char) ? `\\${char}` : characterReference(value, numeric);
    };
    return {
      // Parsers differ on a reference to a C1 control: some read it as Windows-1252.
      illegal: ascii ? '\\0\\x80-\\x9F' : '\\0',
      encoder: contextEncoder(new RegExp(sources.join('|'), 'gu'), code),
    };
  },
  reading,
};
