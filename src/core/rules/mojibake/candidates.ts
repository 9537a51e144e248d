// Where to look for garbled text. This is all that correct text costs, so it is a few lookups in tables.
import { lazy } from '../../text/lazy';
import { type CodePointRange, only } from '../parts/detection';
import { roles, watchedPages } from './code-pages';
import { LOST, SPACE } from './runs';
import { escapedAt } from './view';

const [AMPERSAND, BACKSLASH] = [0x26, 0x5c];

/** The first bytes that a space or U+FFFD may follow. Of Cyrillic only two are watched, as it has so many words. */
const LEADS_OF_LOSS: CodePointRange[] = [[0xc2, 0xdb], ...only(0x102, 0x139, 0x413, 0x420)];

/** Most Cyrillic and Greek letters can be a first byte, but few a second. So the check runs at the second. */
export const rawTriggers = lazy(() => {
  const seconds = watchedPages().flatMap(({ bytes }) => [...bytes].filter(([, byte]) => byte < 0xc0));
  return [...only(...new Set(seconds.map(([unit]) => unit))), ...LEADS_OF_LOSS];
});
export const allTriggers = lazy(() => [...rawTriggers(), ...only(AMPERSAND, BACKSLASH)]);

const WESTERN = 1;
const isEscapeLead = (unit: number): boolean => unit === AMPERSAND || unit === BACKSLASH;
const isAccented = (unit: number): boolean => unit >= 0xc0 && unit < 0x2000;

/** Whether the pair at `start`, which starts a sequence in these pages, is plainly part of a correct word. */
function isOrdinary(text: string, start: number, pages: number): boolean {
  const { leads, longLeads, follows } = roles();
  const lead = text.charCodeAt(start);
  const third = text.charCodeAt(start + 2) || 0;
  if (isEscapeLead(third) || third === LOST) return false;
  const long = pages & (longLeads[lead] as number);
  if (long & (follows[third] as number) || (long && lead === 0xe2)) return false;
  if (long && third === SPACE && lead < 0x400) return false;
  const short = pages & ~long;
  if (short === 0) return true;
  const fourth = text.charCodeAt(start + 3) || 0;
  const goesOn = short & (leads[third] as number) && (short & (follows[fourth] as number) || fourth === LOST);
  if (short & WESTERN || goesOn) return false;
  const last = text.charCodeAt(start - 1);
  // In Mac Roman an apostrophe is a first byte, and an accented letter a second.
  return isAccented(third) || isAccented(last) || (lead === 0x2019 && last >= 0x41);
}

/** For a first byte, or for an escape that stands for one. */
function opensRun(text: string, unit: number, end: number, isEscaped: boolean): boolean {
  const { leads, follows } = roles();
  const next = text.charCodeAt(end);
  if (next === SPACE || next === LOST) return LEADS_OF_LOSS.some(([a, b]) => unit >= a && unit <= b);
  const second = isEscapeLead(next) ? escapedAt(text, end)?.unit : isEscaped ? next : 0;
  return ((leads[unit] as number) & (follows[second || 0] as number)) !== 0;
}

/** Where a run may start that the unit at `at` is part of; -1 if there is none. */
export function candidate(text: string, at: number, value: number): number {
  const { leads, follows } = roles();
  const escaped = value < 0x80 ? escapedAt(text, at) : undefined;
  if (value < 0x80 && !escaped) return -1;
  const unit = escaped ? escaped.unit : value;
  const last = at > 0 ? text.charCodeAt(at - 1) : 0;
  const pages = (leads[last] as number) & (follows[unit] as number);
  if (pages && (escaped || !isOrdinary(text, at - 1, pages))) return at - 1;
  if ((last === SPACE || last === LOST) && at > 1 && (follows[unit] as number) & WESTERN) {
    const lead = text.charCodeAt(at - 2);
    const isLong = lead >= 0xe1 && lead <= 0xef;
    if (isLong && !((leads[text.charCodeAt(at - 3)] ?? 0) & (follows[lead] as number))) return at - 2;
  }
  return leads[unit] && opensRun(text, unit, escaped ? escaped.end : at + 1, !!escaped) ? at : -1;
}

/** For other rules, which see the first character of a run before this check does. */
export function mayStartRun(text: string, at: number): boolean {
  const { leads, follows } = roles();
  return ((leads[text.charCodeAt(at)] ?? 0) & (follows[text.charCodeAt(at + 1)] ?? 0)) !== 0;
}
