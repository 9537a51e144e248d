// Correct text can decode by chance: a word that ends in an accented capital, then a closing quote. So a run is weighed
// by itself, then with the rest of its line, and only then, if nothing near it is correct text, by the whole document.
import { windows1252Byte } from '../../unicode/windows-1252';
import { isWestern, type Page } from './code-pages';
import { oddity, traitsOf } from './oddity';
import { followsSequence, type Run, runIn, runsAt, startsSequence } from './runs';

/** How far the text around a run is looked at. */
export const WIDE_REACH = 300;
const CERTAIN = 3;

/** "certain" needs no more. "likely" is so because of a certain neighbour. "open" is for the document to decide. */
export type Judgement = 'certain' | 'likely' | 'open' | 'clean';

/** A character that is not ASCII and not garbled in this page, or a control as in binary data. */
const isForeign = (unit: number): boolean => unit > 0x7f || unit < 0x09 || (unit > 0x0d && unit < 0x1b);

const isAsciiLetter = (unit: number): boolean => (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a;

/** The ASCII letters that touch a run. That of an escape or a placeholder is no part of a word. */
function lettersBefore(text: string, start: number): string {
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
const weightOf = (text: string, run: Run): number => (run.weight ??= weigh(text, run));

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

interface Surroundings {
  readonly runs: Run[];
  /** The offsets of what is in no run. */
  readonly strays: number[];
}

/** How far to look on each side: so many units, so many of them not ASCII, and up to one of `stops`. */
interface Reach {
  readonly units: number;
  readonly foreign: number;
  readonly stops: string;
}

const WORD: Reach = { units: 80, foreign: 80, stops: ' \t\r\n<>"' };
const LINE: Reach = { units: 80, foreign: 10, stops: '\r\n' };
const WIDE: Reach = { units: WIDE_REACH, foreign: 10, stops: '' };

/** How many units lie within reach, from `first` on in a direction. */
function extent(text: string, first: number, step: 1 | -1, { units, foreign, stops }: Reach): number {
  let length = 0;
  for (let at = first; length < units && foreign > 0 && at >= 0 && at < text.length; at += step, length++) {
    const unit = text.charCodeAt(at);
    if (isForeign(unit)) foreign--;
    else if (unit < 0x40 && stops.includes(text.charAt(at))) break;
  }
  return length;
}

/** What else is not ASCII around a run. */
function around(text: string, run: Run, reach: Reach): Surroundings {
  const found: Surroundings = { runs: [], strays: [] };
  const look = (from: number, to: number): void => {
    for (let at = from; at < to; at++) {
      if (!isForeign(text.charCodeAt(at))) continue;
      const other = runIn(run.page, text, at);
      // A space alone makes no run of a correct letter.
      if (other && (other.intact > 0 || mayStandAlone(text, other))) found.runs.push(other);
      else found.strays.push(at);
      at = (other?.end ?? at + 1) - 1;
    }
  };
  const from = run.start - extent(text, run.start - 1, -1, reach);
  look(isForeign(text.charCodeAt(from)) ? sequenceStart(text, from, run.page) : from, run.start);
  look(run.end, run.end + extent(text, run.end, 1, reach));
  return found;
}

const sequenceStart = (text: string, at: number, page: Page): number =>
  [at, at - 1, at - 2, at - 3].find((start) => startsSequence(text, start, page)) ?? at;

/** Of the runs that rest on a lost no-break space alone, those that are seen in practice. */
function mayStandAlone(text: string, { start, end, decoded }: Run): boolean {
  if (/^\u0160/.test(decoded)) return !lettersBefore(text, start) && /[a-z]/.test(text.charAt(end));
  return /^[\xA0\xE0\u0800-\uFFFF]/.test(decoded);
}

const isCertain = (text: string, run: Run): boolean =>
  weightOf(text, run) >= CERTAIN + Number(!isWestern(run.page));

/** The readings of the longest run that starts here, the heaviest first. */
export const rankedRunsAt = (text: string, start: number): Run[] =>
  runsAt(text, start).sort((a, b) => weightOf(text, b) - weightOf(text, a));

const MARGIN = 8;

/**
 * The run, and then what it decodes to for as long as all of that is garbled too: for certain, or in the same page
 * or the commonest, with the consent of `isDeeper`.
 */
export function layersOf(text: string, run: Run, isDeeper?: (depth: number) => boolean, depth = 1): Run[] {
  if (run.count < 2) return [run];
  const before = text.slice(Math.max(0, run.start - MARGIN), run.start);
  const once = before + run.decoded + text.slice(run.end, run.end + MARGIN);
  const whole = rankedRunsAt(once, before.length).filter(
    ({ end }) => end === before.length + run.decoded.length,
  );
  const inner = whole.find(({ page }) => page === run.page) ?? whole[0];
  const isGarbled =
    inner &&
    (isCertain(once, inner) || ((inner.page === run.page || isWestern(inner.page)) && isDeeper?.(depth)));
  return isGarbled ? [run, ...layersOf(once, inner, isDeeper, depth + 1)] : [run];
}

export function judge(text: string, run: Run): Judgement {
  if (run.intact === 0 && !mayStandAlone(text, run)) return 'clean';
  if (isCertain(text, run)) return 'certain';
  const weight = weightOf(text, run);
  if (run.intact === 0 && weight < 0 && run.decoded < '\u0800') return 'clean';
  const { runs, strays } = around(text, run, LINE);
  if (strays.length > 0) {
    const isOutweighed = weight < (runs.length > strays.length ? 0 : 1);
    return !isOutweighed && runs.some((other) => isCertain(text, other)) ? 'likely' : 'clean';
  }
  if (weight >= 0) {
    if (runs.some((other) => isCertain(text, other))) return 'likely';
    const distinct = new Map([run, ...runs].map((each) => [each.decoded, each]));
    const each = [...distinct.values()].map((other) => weightOf(text, other));
    const total = each.reduce((sum, one) => sum + one + Number(one > 0), -1);
    if (total >= CERTAIN && run.intact > 0) return 'certain';
  }
  const wide = around(text, run, WIDE);
  return wide.strays.length > (weight > 0 ? wide.runs.length : 0) ? 'clean' : 'open';
}

/**
 * Whether the text around is garbled in another way, in which a run now and then decodes by chance. No language has
 * four signs of Windows-1252 in a row, but Cyrillic or Chinese bytes that are read as such do.
 */
export function isAmidLegacyText(text: string, run: Run): boolean {
  const isLatin = isWestern(run.page) && !/[\u0180-\u1DFF\u3400-\uD7FF]/.test(run.decoded);
  const { runs, strays } = around(text, run, { ...(isLatin ? LINE : WIDE), foreign: 30 });
  const bytes = strays.filter((at) => windows1252Byte(text.charCodeAt(at)) !== undefined);
  const garbled = runs.reduce((sum, { start, end }) => sum + end - start, run.end - run.start);
  return 2 * bytes.length > garbled && bytes.some((at, index) => bytes[index + 3] === at + 3);
}

/** The punctuation that correct text puts next to a word, and the scripts that are written with no spaces. */
const BESIDE_WORDS = /[\xA0\xAB\xBB\u2013\u2014\u2018-\u201E\u2026\u2600-\uFAFF\uFB03-\uFFFC]/;

/** Whether nothing garbled would be left in the word of the run. */
export function restoresWord(text: string, run: Run): boolean {
  const { strays } = around(text, run, WORD);
  return !run.isCut && strays.every((at) => BESIDE_WORDS.test(text.charAt(at)));
}
