// Java (JLS 3.3 and 3.10.7), the escapes of native2ascii, and java.util.Properties.
import { matchAt } from '../text/search';
import {
  BACKSLASH_EVIDENCE,
  backslashReading,
  codePoint,
  CONTINUATION,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  nothing,
  shortEscapes,
  unitEscapes,
} from './backslash';
import { type Decoded, type Encoder, type Format, malformed, NON_ASCII, type Reading } from './format';
import type { ResolvedOptions } from './options';
import { tableEncoder } from './table';

const UNICODE_ESCAPE = /\\u+([0-9A-Fa-f]{4})/y;

function unicodeEscapeAt(text: string, at: number): Decoded | undefined {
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

/** An unpaired backslash would disarm the escape after it, so it is written as \u005C. */
function unicodeEscapesEncoder({ ascii }: ResolvedOptions): () => Encoder {
  const coded = ascii ? NON_ASCII : '\\x80-\\u{10FFFF}';
  const plain = tableEncoder({ coded, code: unitEscapes });
  const backslashes = new RegExp(`\\\\(?:\\\\|(?=[${coded}])|$)`, 'gu');
  return () => {
    const rest = plain();
    let held = '';
    return {
      write(piece) {
        const text = held + piece;
        held = '';
        return rest.write(
          text.replace(backslashes, (found: string, at: number) => {
            if (found.length === 2) return found;
            if (at + 1 < text.length) return '\\u005C';
            held = found;
            return '';
          }),
        );
      },
      end: () => held,
    };
  };
}

export const unicodeEscapes: Format = {
  id: 'unicode-escapes',
  label: 'Unicode escapes',
  target: 'any text: only non-ASCII characters change, as with native2ascii',
  evidence: /\\u[0-9A-Fa-f]{4}/g,
  writing: (options) => ({ encoder: unicodeEscapesEncoder(options) }),
  reading: () => ({
    lead: '\\',
    read: (text, at) => (text[at + 1] === '\\' ? { end: at + 2, value: '\\\\' } : unicodeEscapeAt(text, at)),
  }),
};

/** At the start of a value, `load` would skip a space, "=" or ":" as part of the separator. */
function valueEncoder(options: ResolvedOptions): () => Encoder {
  const plain = literalEncoder(options, shortEscapes('fnrt\\'), unitEscapes);
  return () => {
    const rest = plain();
    let isAtStart = true;
    return {
      write(text) {
        const guard = isAtStart && /^[ =:]/.test(text) ? '\\' : '';
        isAtStart &&= text === '';
        return guard + rest.write(text);
      },
      end: () => rest.end(),
    };
  };
}

export const properties: Format = {
  id: 'properties',
  label: 'Properties value',
  target: 'a value in a .properties file',
  evidence: /\\(?:u[0-9A-Fa-f]{4}|[nrt=: \\])/g,
  writing: (options) => ({ encoder: valueEncoder(options) }),
  reading: () =>
    backslashReading({
      short: 'fnrt\\',
      forms: [codePoint(FOUR_HEX), incomplete('u'), nothing(/(?:\r\n?|\n)[ \t\f]*/y)],
      unknown: 'drop the backslash',
    }),
};
