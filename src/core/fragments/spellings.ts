// How a fragment was spelled for each of its recent values, so that Undo brings back the very same escapes and quotes.
import type { Job } from '../text/job';
import { readJob, type TextSource } from '../text/source';
import type { Span } from '../text/span';
import type { Fragment } from './fragment';

export interface Spelling {
  readonly value: string;
  /** With its delimiters. */
  readonly text: string;
  /** The fragment within the text. */
  readonly inner: Span;
}

const MAX_SPELLINGS = 500;
const MAX_UNITS = 16_000_000;

export function* spellingJob(source: TextSource, { value, span, outer }: Fragment): Job<Spelling> {
  const text = yield* readJob(source, outer.start, outer.end);
  return { value, text, inner: { start: span.start - outer.start, end: span.end - outer.start } };
}

/** The latest comes last. The first is never dropped: it is what the file had. */
export function withSpelling(spellings: readonly Spelling[], latest: Spelling): Spelling[] {
  const [first, ...rest] = [
    ...spellings.filter(({ text }, index) => index === 0 || text !== latest.text),
    latest,
  ];
  let units = 0;
  const dropped = rest.findLastIndex(({ text, value }) => (units += text.length + value.length) > MAX_UNITS);
  return [first, ...rest.slice(Math.min(dropped + 1, rest.length - 1)).slice(-MAX_SPELLINGS)];
}
