// The content of a <string> resource as aapt2 reads it: XML first, and then backslashes, quotes and white space.
import { matchEnd } from '../text/matching';
import { shortEscapes, unitEscapes } from './parts/backslash';
import { type Format, malformed, NON_ASCII, type Token } from './parts/format';
import { contextEncoder } from './parts/in-context';
import type { ResolvedOptions } from './parts/options';
import { characterReference, readReference } from './xml';

const FIXED: Record<string, string> = {
  ...shortEscapes('nt\\"\'@?'),
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
};

/** A first @ or ? would make a reference. Spaces are trimmed, and a run of them is read as one. */
const UNSAFE = /[\\"'&<>\p{Cc}\uFFFE\uFFFF]|[^\S ]|^[@? ]|(?<= ) | $/u;

const SPACE = /[ \t\r\n]/;
const SECTION_EDGE = { opening: /<!\[CDATA\[/y, closing: /\]\]>/y };

/** Reads an escape, a run of white space, or all of a stretch in quotes or in a CDATA section. */
function read(text: string, start: number, options: ResolvedOptions): Token | undefined {
  let [at, value, isQuoted, isInSection, wasSpace] = [start, '', false, false, false];
  const referenceHere = (): Token | undefined =>
    text[at] === '&' && !isInSection ? readReference(text, at, options) : undefined;
  /** The next character as XML reads it. A broken reference is taken as it stands. */
  const peek = (): { end: number; value: string } => {
    const reference = referenceHere();
    return reference?.value === undefined ? { end: at + 1, value: text.charAt(at) } : reference;
  };
  const take = (): string => {
    const next = peek();
    at = Math.min(next.end, text.length);
    return next.value;
  };

  do {
    const edge = matchEnd(SECTION_EDGE[isInSection ? 'closing' : 'opening'], text, at);
    if (edge >= 0) {
      [at, isInSection] = [edge, !isInSection];
      continue;
    }
    const from = at;
    const reference = referenceHere();
    if (reference && reference.value === undefined) return { ...reference, at };
    const char = take();
    const isSpace: boolean = !isQuoted && SPACE.test(char);
    if (isSpace) value += wasSpace || (start === 0 && value === '') ? '' : ' ';
    else if (char === '"') isQuoted = !isQuoted;
    else if (char !== '\\') value += char;
    else {
      const letter = take();
      if (letter === '') return malformed(at, 'has nothing after it to escape', from);
      if (letter === 'u') {
        const digits = take() + take() + take() + take();
        if (!/^[0-9A-Fa-f]{4}$/.test(digits)) return malformed(at, 'is an incomplete escape', from);
        value += String.fromCharCode(parseInt(digits, 16));
      } else value += letter === 'n' ? '\n' : letter === 't' ? '\t' : letter;
    }
    wasSpace = isSpace;
  } while (at < text.length && (isQuoted || isInSection || (wasSpace && SPACE.test(peek().value))));

  if (isInSection) return malformed(at, 'opens a section that is never closed');
  if (wasSpace && at === text.length) value = value.slice(0, -1);
  return value === text.slice(start, at) && at === start + 1 ? undefined : { end: at, value };
}

export const android: Format = {
  id: 'android',
  label: 'Android string',
  keywords: 'strings.xml resource',
  target: 'the content of a string resource; XML escapes are included',
  writing({ ascii, numeric }) {
    // Not every version of aapt2 joins the escapes of two surrogates.
    const code = (value: number): string =>
      value > 0xffff
        ? characterReference(value, numeric)
        : (FIXED[String.fromCharCode(value)] ?? unitEscapes(value));
    const unsafe = new RegExp(`${UNSAFE.source}|[${ascii ? NON_ASCII : ''}]`, 'gu');
    return { illegal: '', encoder: contextEncoder(unsafe, code) };
  },
  reading: (options) => ({ lead: /[\\"&< \t\r\n]/g, read: (text, at) => read(text, at, options) }),
};
