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

/** Where a run may start that the unit at `at` is part of; -1 if there is none. */
export function candidate(text: string, at: number, value: number): number {
  const { leads, follows } = roles();
  const escaped = value < 0x80 ? escapedAt(text, at) : undefined;
  if (value < 0x80 && !escaped) return -1;
  const unit = escaped?.unit ?? value;
  const last = at > 0 ? text.charCodeAt(at - 1) : 0;
  if ((leads[last] as number) & (follows[unit] as number)) return at - 1;
  if ((last === SPACE || last === LOST) && at > 1) {
    const lead = text.charCodeAt(at - 2);
    const isTaken = (leads[text.charCodeAt(at - 3)] ?? 0) & (follows[lead] as number);
    if (lead >= 0xe1 && lead <= 0xef && (follows[unit] as number) & 1 && !isTaken) return at - 2;
  }
  if (!leads[unit]) return -1;
  const end = escaped?.end ?? at + 1;
  const next = text.charCodeAt(end);
  if (next === SPACE || next === LOST)
    return LEADS_OF_LOSS.some(([a, b]) => unit >= a && unit <= b) ? at : -1;
  const second = next === AMPERSAND || next === BACKSLASH ? escapedAt(text, end)?.unit : escaped && next;
  return (leads[unit] as number) & (follows[second ?? 0] ?? 0) ? at : -1;
}
