// No table is read until a name is first asked for, and then only that name's page is unpacked.
import { lazy } from '../text/lazy';
import { codePointsOf, hex, isHighSurrogate, isSurrogate, MAX_CODE_POINT, notation } from './code-points';
import { aliases, emojiSequences, jamo, namePages, numberedNames } from './names.generated';
import { categoryOf } from './properties';

const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;

const unpackedPages = new Map<number, string[]>();

function page(index: number): string[] {
  let names = unpackedPages.get(index);
  if (!names) {
    let previous = '';
    names = (namePages().pages[index] ?? '')
      .split(',')
      .map((entry) => entry && (previous = previous.slice(0, entry.charCodeAt(0) - 48) + entry.slice(1)));
    unpackedPages.set(index, names);
  }
  return names;
}

/** Unicode, section 3.12. */
function syllableName(value: number): string {
  const index = value - FIRST_SYLLABLE;
  const leading = jamo().leading[Math.floor(index / 588)];
  const vowel = jamo().vowel[Math.floor((index % 588) / 28)];
  return `HANGUL SYLLABLE ${leading}${vowel}${jamo().trailing[index % 28]}`;
}

function assignedName(value: number): string | undefined {
  if (value >= FIRST_SYLLABLE && value <= LAST_SYLLABLE) return syllableName(value);
  const listed = page(Math.floor(value / namePages().size))[value % namePages().size];
  if (listed) return listed;
  const range = numberedNames().find(({ first, last }) => value >= first && value <= last);
  return range && range.prefix + hex(value, 4);
}

function label(value: number): string {
  if (isSurrogate(value)) return isHighSurrogate(value) ? '<high surrogate>' : '<low surrogate>';
  if ((value & 0xfffe) === 0xfffe || (value >= 0xfdd0 && value <= 0xfdef)) return '<noncharacter>';
  return categoryOf(value) === 'Private Use' ? '<private use>' : '<unassigned>';
}

/** The Unicode name; a control's alias; or, for what has neither, a label in angle brackets. */
export const nameOf = (value: number): string => assignedName(value) ?? label(value);

/** "U+0008 BACKSPACE". */
export const describe = (value: number): string => `${notation(value)} ${nameOf(value)}`;

/** The name of an emoji that is made of several code points, with or without its U+FE0F. */
export function emojiSequenceName(text: string): string | undefined {
  const parts = codePointsOf(text).filter((value) => value !== 0xfe0f);
  if (parts.length < 2) return undefined;
  const key = `\n${parts.map((value) => value.toString(36)).join('.')}=`;
  const found = emojiSequences().indexOf(key);
  if (found < 0) return undefined;
  return emojiSequences().slice(found + key.length, emojiSequences().indexOf('\n', found + 1));
}

/** Every name and alias, except those that end in the code point's own number. */
export const codePointsByName = lazy((): ReadonlyMap<string, number> => {
  const index = new Map<string, number>();
  for (const number of Object.keys(namePages().pages).map(Number)) {
    page(number).forEach((name, offset) => name && index.set(name, number * namePages().size + offset));
  }
  for (const [value, list] of Object.entries(aliases())) {
    for (const alias of list.split(',')) index.set(alias, Number(value));
  }
  for (let value = FIRST_SYLLABLE; value <= LAST_SYLLABLE; value++) index.set(syllableName(value), value);
  return index;
});

/** The code point with this name or alias, in any case. */
export function codePointNamed(name: string): number | undefined {
  const upper = name.toUpperCase();
  const number = parseInt(/-([0-9A-F]{4,6})$/.exec(upper)?.[1] ?? '', 16);
  return number <= MAX_CODE_POINT && assignedName(number) === upper ? number : codePointsByName().get(upper);
}
