// How much a run, with the letters that touch it, looks like garbled text.
import { isWestern } from './code-pages';
import { oddity, traitsOf } from './oddity';
import { followsSequence, type Run, startsSequence } from './runs';

/** A character that is not ASCII, or a control as in binary data. */
export const isForeign = (unit: number): boolean =>
  unit > 0x7f || unit < 0x09 || (unit > 0x0d && unit < 0x1b);

const isAsciiLetter = (unit: number): boolean => (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a;

/** The ASCII letters that touch a run. That of an escape or a placeholder is no part of a word. */
export function lettersBefore(text: string, start: number): string {
  let from = start;
  while (start - from < 2 && isAsciiLetter(text.charCodeAt(from - 1))) from--;
  const isEscape = from < start && (text[from - 1] === '\\' || text[from - 1] === '%');
  return text.slice(isEscape ? from + 1 : from, start);
}

function lettersAfter(text: string, end: number): string {
  let to = end;
  while (to - end < 2 && isAsciiLetter(text.charCodeAt(to))) to++;
  return text.slice(end, to);
}

/** What a correct character counts against a run that it touches. */
function strayCost(unit: number): number {
  const { isLetter, kind } = traitsOf(unit);
  return isLetter || kind === 'box' ? 3 : 1;
}

/** The capitals A with a circumflex or a tilde stand for the first byte of all of Latin-1, and start hardly a word. */
function leadBonus(before: string, typed: string, after: string): number {
  if (!/^[\xC2\xC3][^ ]/.test(typed) || (typed[1] === '\u2019' && /^s(?![a-z])/.test(after))) return 0;
  const { kind } = traitsOf(typed.charCodeAt(1));
  const mayEndWord = kind !== 'closer' && !/^[a-z]/.test(after);
  const isAfterCapitals = /[A-Z]{2}$/.test(before) || (/[A-Z]$/.test(before) && mayEndWord);
  return isAfterCapitals && kind !== 'symbol' ? 0 : 3;
}

function ownWeight(before: string, typed: string, after: string, { decoded, intact }: Run): number {
  const characters = [...decoded.trimEnd()];
  // Each further byte that fits is a further coincidence, unless it is the same again, as in a drawn line.
  const variety = Math.max(0, Math.min(intact, new Set(characters).size) - 1);
  const isLong = intact > 0 && characters.some((char) => char >= '\u0800' && char !== '\uFFFD');
  // Strokes through text, general punctuation and the symbols after it, kana, the full-width forms, and emoji.
  const isUsual =
    intact > 0 &&
    /[\u0335-\u0338\u2000-\u213F\u2180-\u243F\u2500-\u27BF\u3000-\u30FF\uFE00-\uFFFD\uD83C-\uD83E]/.test(
      decoded,
    );
  return (
    oddity(before + typed + after) -
    oddity(before + decoded + after) +
    2 * variety +
    Number(isLong) +
    2 * Number(isUsual) -
    2 * Number(/^[\x80-\x9F]+$/.test(decoded)) +
    leadBonus(before, typed, after)
  );
}

/** A garbled document has the same few runs over and over. */
const weights = new Map<string, number>();
const MAX_WEIGHTS = 10_000;

/** How much more the run looks like garbled text than like correct text. */
export const weightOf = (text: string, run: Run): number => (run.weight ??= weigh(text, run));

function weigh(text: string, run: Run): number {
  const { start, end, page } = run;
  const before = lettersBefore(text, start);
  const typed = text.slice(start, end);
  const after = lettersAfter(text, end);
  const key = `${page.bit} ${before} ${typed} ${after} ${run.decoded.length}`;
  let weight = weights.get(key);
  if (weight === undefined) {
    if (weights.size > MAX_WEIGHTS) weights.clear();
    weights.set(key, (weight = ownWeight(before, typed, after, run)));
  }
  const [last, next] = [text.charCodeAt(start - 1), text.charCodeAt(end)];
  if (isForeign(last) && !followsSequence(text, start, page)) weight -= strayCost(last);
  // What follows a longer run may be a first byte whose second has no sign, and was dropped.
  const mayBeRest =
    typed.endsWith(' ') || (isWestern(page) && run.intact > 1 && next >= 0xc2 && next <= 0xdb);
  if (isForeign(next) && !mayBeRest && !startsSequence(text, end, page)) weight -= strayCost(next);
  return weight;
}
