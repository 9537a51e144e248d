// Java (JLS 3.3 and 3.10.7).
import { matchAt } from '../text/matching';
import {
  BACKSLASH_EVIDENCE,
  backslashReading,
  codePoint,
  CONTINUATION,
  incomplete,
  literalEncoder,
  shortEscapes,
  unitEscapes,
} from './parts/backslash';
import { type Decoded, type Format, malformed, type Reading } from './parts/format';

const UNICODE_ESCAPE = /\\u+([0-9A-Fa-f]{4})/y;

export function unicodeEscapeAt(text: string, at: number): Decoded | undefined {
  const match = matchAt(UNICODE_ESCAPE, text, at);
  if (!match) return undefined;
  return { end: at + match[0].length, value: String.fromCharCode(parseInt(match[1] as string, 16)) };
}

/** javac translates \uXXXX before it reads the literal, so \u005Cn is a line feed. */
function literalReading(): Reading {
  const sequences = backslashReading({
    short: 'bfnrst"\'\\',
    forms: [codePoint(/([0-3][0-7]{0,2}|[4-7][0-7]?)/y, 8), CONTINUATION, incomplete('u')],
    unknown: 'refuse',
  });
  return {
    lead: '\\',
    read(text, at) {
      const first = unicodeEscapeAt(text, at);
      if (first && first.value !== '\\') return first;
      if (!first && !/[0-7]/.test(text[at + 1] ?? '')) return sequences.read(text, at);
      // Translate as many characters as the longest sequence has, and read the sequence from those.
      let translated = '\\';
      const ends = [at, first?.end ?? at + 1];
      for (let end = ends[1] as number; translated.length < 4 && end < text.length; ends.push(end)) {
        const next = unicodeEscapeAt(text, end);
        translated += next?.value ?? text.charAt(end);
        end = next?.end ?? end + 1;
      }
      const token = sequences.read(translated, 0) ?? malformed(1, 'is not an escape here');
      return { ...token, end: ends[token.end] as number };
    },
  };
}

/** Line ends, quotes and the backslash have short escapes, as their \u forms would break the literal. */
const literal = (id: string, label: string, target: string, quotes: string): Format => ({
  id,
  label,
  target,
  evidence: BACKSLASH_EVIDENCE,
  writing: (options) => ({ encoder: literalEncoder(options, shortEscapes(`bfnrt\\${quotes}`), unitEscapes) }),
  reading: literalReading,
});

export const java = literal('java', 'Java string', 'between double quotes', '"');
export const javaChar = literal('java-char', 'Java char', 'a char or string literal', '"\'');
