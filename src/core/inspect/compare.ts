// Answers "why are these two not equal?".
import { ConversionError } from '../text/conversion-error';
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { graphemeAt } from '../unicode/graphemes';
import { normalizeJob } from '../unicode/normalize';

export interface Comparison {
  /** The first grapheme that differs, on each side; an empty span where that side has ended. Absent if equal. */
  readonly difference?: readonly [Span, Span];
  /** The gentlest form that makes them equal; "unknown" if one of them is beyond the limit for normalizing. */
  readonly equalUnder: 'NFC' | 'NFKC' | 'none' | 'unknown';
}

function firstDifference(a: string, b: string): [Span, Span] {
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  const clusterAt = (text: string, offset: number): Span =>
    offset < text.length ? graphemeAt(text, offset) : { start: offset, end: offset };
  // On one side the difference may be a mark, which belongs to a letter that both sides have.
  const start = Math.min(clusterAt(a, at).start, clusterAt(b, at).start);
  return [clusterAt(a, start), clusterAt(b, start)];
}

export function* compareJob(a: string, b: string): Job<Comparison> {
  if (a === b) return { equalUnder: 'NFC' };
  const difference = firstDifference(a, b);
  try {
    for (const form of ['NFC', 'NFKC'] as const) {
      if ((yield* normalizeJob(a, form)) === (yield* normalizeJob(b, form)))
        return { difference, equalUnder: form };
    }
  } catch (error) {
    if (error instanceof ConversionError) return { difference, equalUnder: 'unknown' };
    throw error;
  }
  return { difference, equalUnder: 'none' };
}
