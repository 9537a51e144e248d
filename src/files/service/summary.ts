// The problems of a text as an editor shows them: only so many, each with its place.
import { byPosition, type CheckOptions, IncrementalCheck, type Problem, problemsJob } from '../../core/check';
import { identify } from '../../core/languages';
import { type Job, readJob, type TextSource } from '../../core/text';
import { Lines, type Place } from '../read/lines';

export interface FileSummary {
  /** In text order. If there are too many, the most serious. */
  readonly problems: Problem[];
  readonly total: number;
  /** By the offsets at which the problems start and end. Left out if there are none. */
  readonly places?: Map<number, Place>;
  readonly isXml: boolean;
}

export function* summaryJob(source: TextSource, options: CheckOptions, limit: number): Job<FileSummary> {
  let problems: Problem[] = [];
  for (const share of problemsJob(source, options, (problem) => problems.push(problem))) {
    if (problems.length > limit) break;
    yield share;
  }
  let total = problems.length;
  // This check is slower on a clean text, but only counts the problems that are not shown.
  if (total > limit)
    ({ problems, total } = yield* new IncrementalCheck(yield* readJob(source), options).summary(limit));
  const isXml = identify(options, source).isXml === true;
  if (total === 0) return { problems, total, isXml };
  const lines = new Lines(source);
  const places = new Map<number, Place>();
  for (const { start, end } of problems.sort(byPosition))
    for (const offset of [start, end]) places.set(offset, yield* lines.placeOf(offset));
  return { problems, total, places, isXml };
}
