// Checks a text of any size, in memory that does not grow with it.
import { byPosition, type CheckOptions, type Problem, problemsJob } from '../core/check';
import type { Job, TextSource } from '../core/text';
import { Lines, type Place } from './read/lines';

export interface Located extends Problem {
  readonly from: Place;
  readonly to: Place;
  /** The fault and what is around it in its line. An ellipsis stands for what is cut off. */
  readonly excerpt: readonly [before: string, fault: string, after: string];
}

/** Finds the problems of a text, nearly in order. */
export type Scanner = (visit: (problem: Problem) => unknown) => Job<void>;

/** How much of the line an excerpt has on each side, and of the fault. */
const REACH = 60;
/** So many problems are put in order before they are passed on. */
const BATCH = 1000;

function excerptOf(source: TextSource, { start, end }: Problem, column: number): Located['excerpt'] {
  const before = source.slice(start - Math.min(column, REACH), start);
  const [rest = ''] = source.slice(start, start + 2 * REACH + 1).split(/[\r\n]/, 1);
  const length = Math.min(end - start, REACH);
  const isCut = rest.length > length + REACH;
  const after = rest.slice(length, length + REACH);
  return [
    column > REACH ? before.replace(/^[\uDC00-\uDFFF]?/, '\u2026') : before,
    source.slice(start, start + length).replace(/(?<=[^])[\r\n][^]*/, ''),
    isCut ? after.replace(/[\uD800-\uDBFF]?$/, '\u2026') : after,
  ];
}

/** Passes every problem to `visit` in text order, except that in a long list one about the whole text comes late. */
export function* checkJob(
  source: TextSource,
  options: CheckOptions,
  visit: (problem: Located) => void,
  scanner: Scanner = (found) => problemsJob(source, options, found),
): Job<void> {
  const lines = new Lines(source);
  const found: Problem[] = [];
  const located: Located[] = [];
  const scan = scanner((problem) => found.push(problem));
  for (let isDone = false; !isDone;) {
    const step = scan.next();
    isDone = step.done === true;
    for (const problem of found.splice(0)) {
      const { rule, severity, start, end, message } = problem;
      const from = yield* lines.placeOf(start);
      const to = yield* lines.placeOf(end);
      const excerpt = detached(excerptOf(source, problem, from.column));
      located.push({ rule, severity, start, end, message, from, to, excerpt });
    }
    if (isDone || located.length >= BATCH) located.splice(0).sort(byPosition).forEach(visit);
    if (!step.done) yield step.value;
  }
}

/** A slice keeps the whole of its block in memory, and a copy does not. */
const detached = <T>(strings: T): T => JSON.parse(JSON.stringify(strings)) as T;
