// What the document as a whole says of a run: the certain ones are counted, and the others ask about those.
import type { Census, Scan } from '../parts/detection';
import { type Page, watchedPages } from './code-pages';
import { traitsOf } from './oddity';
import type { Run } from './runs';

const pageKey = ({ id }: Page): string => id;
const depthKey = (depth: number): string => `mojibake ${depth} deep`;

/** Garbled French does not make a stray Hebrew or phonetic letter likely, so those have keys of their own. */
function kindKey({ page, decoded }: Run): string {
  const { script, rarity } = traitsOf(decoded.codePointAt(0) as number);
  const isShared = /^(?:Latin|Common|Inherited)$/.test(script);
  return `${pageKey(page)}${isShared ? '' : `, ${script}`}${rarity > 1 ? ', rare' : ''}`;
}

/** `runs` are the readings of one place, which was garbled `depth` times. */
export function countCertain(scan: Scan, runs: Run[], depth: number): void {
  for (const run of runs) for (const key of new Set([pageKey(run.page), kindKey(run)])) scan.count(key);
  for (let each = 1; each <= depth; each++) scan.count(depthKey(each));
}

type Question = (census: Census) => boolean;
const questions = new Map<string, Question>();

/** A question has to be the same function each time. */
function ask(scan: Scan, key: string, question: Question): boolean {
  if (!questions.has(key)) questions.set(key, question);
  return scan.ask(questions.get(key) as Question);
}

/** Whether the document has such text garbled for certain. */
export function hasItsLike(scan: Scan, run: Run): boolean {
  const key = kindKey(run);
  return ask(scan, key, (census) => census.has(key));
}

/** Whether a good part of what is garbled was so more than `depth` times. */
export const isUsuallyDeeper = (scan: Scan, depth: number): boolean =>
  ask(
    scan,
    depthKey(depth),
    (census) => 4 * (census.get(depthKey(depth + 1)) ?? 0) > (census.get(depthKey(1)) ?? 0),
  );

/** The pages, with the one in which most is garbled first. */
const pageOrder = (census: Census): string =>
  watchedPages()
    .toSorted((a, b) => (census.get(pageKey(b)) ?? 0) - (census.get(pageKey(a)) ?? 0))
    .map(({ id }) => id)
    .join();

export const agree = (runs: Run[]): boolean => runs.every(({ decoded }) => decoded === runs[0]?.decoded);

/** The same characters can be other bytes in another page. Then the document decides. */
export function chosen(scan: Scan, runs: Run[]): Run {
  if (agree(runs)) return runs[0] as Run;
  const order = scan.ask(pageOrder);
  return runs.reduce((a, b) => (order.indexOf(b.page.id) < order.indexOf(a.page.id) ? b : a));
}
