// Answers "why are these two not equal?".
import { ConversionError } from '../text/conversion-error';
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { graphemeAt } from '../unicode/graphemes';
import { normalizeJob } from '../unicode/normalize';
import { isZeroWidth } from '../unicode/visible';
import { extra, isBlank, otherwise, variation } from './difference-wording';

export interface Difference {
  /** On each side; an empty span where that side has nothing. */
  readonly spans: readonly [Span, Span];
  /** A sentence that calls the texts "the first" and "the second". */
  readonly sentence: string;
}

export interface Comparison {
  /** The answer, in plain words. */
  readonly verdict: string;
  /** The first few, in order. Where the texts plainly part, the last one takes in all that is left to differ. */
  readonly differences: Difference[];
  /** The gentlest form that makes them equal; "unknown" if one of them is beyond the limit for normalizing. */
  readonly equalUnder: 'NFC' | 'NFKC' | 'none' | 'unknown';
}

const MAX_DIFFERENCES = 50;
const LONGEST_ROW = 64;
const UNITS_PER_STEP = 2 ** 18;

const clusterAt = (text: string, offset: number): Span =>
  offset < text.length ? graphemeAt(text, offset) : { start: offset, end: offset };

const textIn = (text: string, { start, end }: Span): string => text.slice(start, end);

/** How many units, up to `most`, are the same from the two offsets on, or back from them. */
function* sharedJob(a: string, b: string, from: number[], step: 1 | -1, most: number): Job<number> {
  let [i = 0, j = 0] = from;
  let count = 0;
  for (; count < most && a.charCodeAt(i) === b.charCodeAt(j); i += step, j += step)
    if (++count % UNITS_PER_STEP === 0) yield count / most;
  return count;
}

/** The letters that one character stands for, as a ligature does, if the other text has them at the offset. */
function spelledOut(char: string, other: string, start: number): Span | undefined {
  // A character with many marks is no ligature, and is slow to normalize.
  const forms = char.length > 2 ? [] : [char.normalize('NFKC'), char.toUpperCase()];
  const letters = forms.find((form) => form.length > char.length && other.startsWith(form, start));
  const end = start + (letters?.length ?? 0);
  return letters && clusterAt(other, end).start === end ? { start, end } : undefined;
}

/** A row of spaces or of tabs counts as one thing. */
function thingAt(text: string, start: number): Span {
  const row = /^(?: {2,}|\t{2,})/.exec(text.slice(start, start + LONGEST_ROW))?.[0];
  return row ? { start, end: clusterAt(text, start + row.length).start } : clusterAt(text, start);
}

/** A difference at the two offsets, after which the texts may well go on alike. */
function slightDifference(a: string, b: string, i: number, j: number): Difference | undefined {
  const [left, right] = [thingAt(a, i), thingAt(b, j)];
  const [x, y] = [textIn(a, left), textIn(b, right)];
  const spans = [spelledOut(y, a, i) ?? left, spelledOut(x, b, j) ?? right] as const;
  const sentence = x && y && variation(textIn(a, spans[0]), textIn(b, spans[1]));
  if (sentence) return { spans, sentence };

  const [afterX, afterY] = [textIn(a, clusterAt(a, left.end)), textIn(b, clusterAt(b, right.end))];
  if (x && y && afterX === afterY && a.length - left.end === b.length - right.end)
    return { spans: [left, right], sentence: otherwise(x, y) };

  // White space is extra if the texts go on alike without it. An invisible character always is.
  const isExtra = (part: string, next: string, other: string): boolean =>
    isZeroWidth(part) || (isBlank(part) && (next === other || isBlank(next)) && !isZeroWidth(other));
  if (isExtra(y, afterY, x))
    return { spans: [{ start: i, end: i }, right], sentence: extra('second', b, right) };
  if (isExtra(x, afterX, y))
    return { spans: [left, { start: j, end: j }], sentence: extra('first', a, left) };
  return undefined;
}

/** All from the offsets up to the ending that the texts share. */
function* remainderJob(a: string, b: string, i: number, j: number): Job<Difference> {
  const most = Math.min(a.length - i, b.length - j);
  let tail = yield* sharedJob(a, b, [a.length - 1, b.length - 1], -1, most);
  const cut = (text: string): number => {
    const { start, end } = clusterAt(text, text.length - tail);
    return start === text.length - tail ? tail : text.length - end;
  };
  tail = Math.min(cut(a), cut(b));
  const spans = [
    { start: i, end: a.length - tail },
    { start: j, end: b.length - tail },
  ] as const;
  const [x, y] = [textIn(a, spans[0]), textIn(b, spans[1])];
  return {
    spans,
    sentence: x && y ? otherwise(x, y) : y ? extra('second', b, spans[1]) : extra('first', a, spans[0]),
  };
}

function* differencesJob(a: string, b: string): Job<Difference[]> {
  const differences: Difference[] = [];
  for (let [i, j] = [0, 0]; differences.length <= MAX_DIFFERENCES;) {
    const shared = yield* sharedJob(a, b, [i, j], 1, a.length - i);
    if (i + shared === a.length && j + shared === b.length) break;
    // On one side the difference may be a mark, which belongs to a letter that both sides have.
    const whole = Math.max(
      0,
      Math.min(clusterAt(a, i + shared).start - i, clusterAt(b, j + shared).start - j),
    );
    [i, j] = [i + whole, j + whole];
    const difference = slightDifference(a, b, i, j) ?? (yield* remainderJob(a, b, i, j));
    differences.push(difference);
    [i, j] = [difference.spans[0].end, difference.spans[1].end];
  }
  return differences;
}

function* equalUnderJob(a: string, b: string): Job<Comparison['equalUnder']> {
  try {
    for (const form of ['NFC', 'NFKC'] as const)
      if ((yield* normalizeJob(a, form)) === (yield* normalizeJob(b, form))) return form;
  } catch (error) {
    if (error instanceof ConversionError) return 'unknown';
    throw error;
  }
  return 'none';
}

function howManyMore(count: number): string {
  if (count > MAX_DIFFERENCES) return `There are at least ${MAX_DIFFERENCES} more differences.`;
  if (count > 2) return `There are ${count - 1} more differences.`;
  return count === 2 ? 'There is one more difference.' : '';
}

export function* compareJob(a: string, b: string): Job<Comparison> {
  if (a === b)
    return { verdict: 'The two are the same, character for character.', differences: [], equalUnder: 'NFC' };
  const differences = yield* differencesJob(a, b);
  const equalUnder = yield* equalUnderJob(a, b);
  const remedy = equalUnder.startsWith('NF') ? `They are equal after ${equalUnder} normalization.` : '';
  const verdict = [differences[0]?.sentence, howManyMore(differences.length), remedy]
    .filter(Boolean)
    .join(' ');
  return { verdict, differences, equalUnder };
}
