// The sentences of a comparison. `x` is always from the first text, and `y` from the second.
import type { Span } from '../text/span';
import { codePointAt, codePointsOf, notation, notations } from '../unicode/code-points';
import { graphemeAt } from '../unicode/graphemes';
import { asciiPunctuation, lookalikeIn } from '../unicode/lookalikes';
import { emojiSequenceName, nameOf } from '../unicode/names';
import { scriptOf } from '../unicode/properties';
import { isZeroWidth, visible } from '../unicode/visible';

/** A character with more units than this is a flood of marks, and slow to normalize. */
const LONGEST_CHARACTER = 64;
const LONGEST_QUOTE = 30;

const EVERYDAY_NAMES = new Map([
  [' ', 'an ordinary space'],
  ['\t', 'a tab'],
  ['\n', 'a line break (LF)'],
  ['\r\n', 'a Windows line break (CRLF)'],
  ['\r', 'a carriage return (CR)'],
  ['\uFEFF', 'a byte order mark (U+FEFF)'],
]);

export const isBlank = (char: string): boolean => /^\p{White_Space}+$/u.test(char);

const isOneCharacter = (text: string): boolean =>
  text.length <= LONGEST_CHARACTER && graphemeAt(text, 0).end === text.length;

const withArticle = (noun: string): string => `${/^(?:[aeio]|un|up)/i.test(noun) ? 'an' : 'a'} ${noun}`;

const quoted = (text: string): string => `\u201C${visible(text, LONGEST_QUOTE)}\u201D`;

/** One character by its name, and more in quotes. */
function named(text: string): string {
  const everyday = EVERYDAY_NAMES.get(text);
  if (everyday) return everyday;
  if (/^(?: +|\t+)$/.test(text)) return `${text.length} ${text.startsWith(' ') ? 'spaces' : 'tabs'}`;
  if (!isOneCharacter(text)) return quoted(text);
  const [value = 0, ...more] = codePointsOf(text);
  if (more.length > 0)
    return `${quoted(text)} (${emojiSequenceName(text)?.toLowerCase() ?? notations(text, 4)})`;
  const name = nameOf(value).toLowerCase().replace(/[<>]/g, '');
  if (isBlank(text) || isZeroWidth(text)) return `${withArticle(name)} (${notation(value)})`;
  if (/\d/.test(text)) return `the digit ${text}`;
  if (/[a-z]/i.test(text)) return `the ${/[a-z]/.test(text) ? 'small' : 'capital'} letter ${text}`;
  return `${quoted(text)} (${name})`;
}

const inPlaceOf = (x: string, y: string): string => `The second has ${y} where the first has ${x}.`;

export const otherwise = (x: string, y: string): string =>
  isOneCharacter(x) && isOneCharacter(y) ? inPlaceOf(named(x), named(y)) : inPlaceOf(quoted(x), quoted(y));

/** For a span of `text` that the other side lacks. */
export function extra(side: 'first' | 'second', text: string, { start, end }: Span): string {
  const part = text.slice(start, end);
  if (part.length === text.length) return `The ${side === 'first' ? 'second' : 'first'} is empty.`;
  const before = text.slice(Math.max(0, start - 12), start).replace(/^[\uDC00-\uDFFF]/, '');
  const place =
    start === 0
      ? 'at its start'
      : end === text.length
        ? 'at its end'
        : `after ${quoted(before.length < start ? `\u2026${before}` : before)}`;
  if (isZeroWidth(part)) return `The ${side} has an invisible character ${place}: ${named(part)}.`;
  const what = named(part)
    .replace(/^an? (?:ordinary )?/, 'an extra ')
    .replace(/^\d+/, '$& extra');
  return `The ${side} is longer: it has ${what} ${place}.`;
}

/** Joiners, selectors and tags count as part of the character before them. */
function hiddenPart(x: string, y: string): string | undefined {
  const seen = (text: string): string => [...text].filter((part) => !isZeroWidth(part)).join('');
  if (seen(x) !== seen(y)) return undefined;
  const [side, longer, shorter] = y.length > x.length ? ['second', y, x] : ['first', x, y];
  if (!longer.startsWith(shorter)) return seen(x) === '' ? otherwise(x, y) : undefined;
  const hidden = String.fromCodePoint(codePointAt(longer, shorter.length));
  return `The ${side} has an invisible character after ${quoted(shorter)}: ${named(hidden)}.`;
}

function storedApart(x: string, y: string): string {
  const [first, second] = [[...x].length, [...y].length];
  const char = quoted(x.normalize('NFC'));
  if (first === second)
    return `Both have ${char}, but the second stores it as ${notations(y, 4)} and the first as ${notations(x, 4)}.`;
  const count = (parts: number): string => ['one', 'two', 'three'][parts - 1] ?? String(parts);
  return `The second stores ${char} as ${count(second)} character${second === 1 ? '' : 's'}, and the first as ${count(first)}.`;
}

function acrossScripts(x: string, y: string): string | undefined {
  const asLatin = (letter: string): string => lookalikeIn('Latin', letter) ?? letter.normalize('NFC');
  const [first, second] = [x, y].map((letter) => scriptOf(codePointAt(letter, 0)));
  if (first === second || asLatin(x) !== asLatin(y)) return undefined;
  return inPlaceOf(withArticle(`${first} ${x}`), withArticle(`${second} ${y}`));
}

/** The sentence for two ways to write much the same thing; undefined if they are different things. */
export function variation(x: string, y: string): string | undefined {
  if (x.length > LONGEST_CHARACTER || y.length > LONGEST_CHARACTER) return undefined;
  const agree = (fold: (text: string) => string): boolean => fold(x) === fold(y);
  if (isBlank(x) && isBlank(y)) return inPlaceOf(named(x), named(y));
  if (agree((text) => text.normalize('NFC'))) return storedApart(x, y);
  if (agree((text) => text.toUpperCase().normalize('NFC')) && !agree((text) => text.normalize('NFKC')))
    return `The case differs: the second has ${quoted(y)} where the first has ${quoted(x)}.`;
  const isAlike =
    agree((text) => asciiPunctuation().get(text) ?? text.normalize('NFKC')) ||
    agree((text) => text.normalize('NFD').replace(/(?<=\p{L})\p{M}+/gu, ''));
  return hiddenPart(x, y) ?? acrossScripts(x, y) ?? (isAlike ? inPlaceOf(named(x), named(y)) : undefined);
}
