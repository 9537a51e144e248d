// RFC 8259, 7.
import { matchEnd } from '../text/matching';
import {
  backslashReading,
  codePoint,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  shortEscapes,
  unitEscapes,
} from './parts/backslash';
import { type Format, malformed, quoted, type Reading, stateless } from './parts/format';

const stringify = (text: string): string => JSON.stringify(text).slice(1, -1);

function parseIfValid(text: string): string | undefined {
  try {
    return JSON.parse(`"${text}"`) as string;
  } catch {
    return undefined;
  }
}

const OPENING = /\s*"/y;
const CLOSING = /"\s*$/y;

/** A whole string with its quotes. White space around them is dropped, as a parser drops it. */
function withQuotes(content: Reading): Reading {
  return {
    lead: /^[^]|[\\"]/g,
    read(text, at) {
      if (at === 0) {
        const end = matchEnd(OPENING, text, 0);
        if (end < 0) return malformed(1, 'stands where the opening quote should');
        return isClosed(text, end)
          ? { end, value: '' }
          : malformed(end, 'opens a string that is never closed', end - 1);
      }
      if (text[at] === '\\') return content.read(text, at);
      return matchEnd(CLOSING, text, at) < 0
        ? malformed(at + 1, 'ends the string before the text ends')
        : { end: text.length, value: '' };
    },
  };
}

function isClosed(text: string, from: number): boolean {
  const last = text.trimEnd().length - 1;
  let backslashes = 0;
  while (text[last - 1 - backslashes] === '\\') backslashes++;
  return last >= from && text[last] === '"' && backslashes % 2 === 0;
}

export const json: Format = {
  id: 'json',
  label: 'JSON string',
  keywords: 'stringify parse',
  target: 'between double quotes',
  evidence: /\\(?:u[0-9A-Fa-f]{4}|[nrtbf"\\/])/g,
  variants: [
    { label: 'JSON string with its quotes', options: { quotes: true }, evidence: /^\s*"(?=[^"]*\\)[^]*/g },
  ],
  writing({ ascii, quotes }) {
    const content = ascii
      ? literalEncoder({ ascii }, shortEscapes('bfnrt"\\'), (value) => unitEscapes(value).toLowerCase())
      : stateless(stringify);
    return { encoder: quotes ? () => quoted('"', content()) : content, isNative: !ascii };
  },
  reading({ quotes }) {
    const content = backslashReading({
      short: 'bfnrt"\\/',
      forms: [codePoint(FOUR_HEX), incomplete('u')],
      unknown: 'refuse',
    });
    return quotes ? withQuotes(content) : { ...content, shortcut: parseIfValid };
  },
};
