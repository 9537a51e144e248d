// Make Readable and Make ASCII: the edits for a text, and what is left and why.
import { catchUp, lexedFromStart } from '../syntax/lexed';
import type { Edit } from '../text/edits';
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { ASCII } from './ascii';
import { isEdit, isMisdeclared, type Reason, type Setting } from './plan';
import { READABLE } from './readable';
import { choicesJob, overlaps } from './respell-all';

export type Goal = 'readable' | 'ascii';

export interface Left {
  readonly reason: Reason;
  readonly count: number;
  readonly first: Span;
}

export interface Respelled {
  readonly edits: readonly Edit[];
  readonly left: readonly Left[];
}

const STEP = 16_384;

/** The spans are in order, and do not overlap. No value changes. */
export function* respelledJob(
  goal: Goal,
  text: string,
  spans: readonly Span[],
  file: Omit<Setting, 'isMisdeclared'>,
): Job<Respelled> {
  const lexed = lexedFromStart(text, file.language.syntax());
  yield* catchUp(lexed, 0, spans[0]?.start ?? 0);
  const setting = { ...file, isMisdeclared: isMisdeclared(text, file.language, file.encoding) };
  const choices = yield* choicesJob(goal === 'ascii' ? ASCII : READABLE, lexed, spans, setting);

  const left = new Map<Reason, { reason: Reason; count: number; first: Span }>();
  function leave(reason: Reason, first: Span): number {
    const entry = left.get(reason) ?? { reason, count: 0, first };
    left.set(reason, entry);
    return ++entry.count;
  }
  for (const choice of choices) if (!isEdit(choice)) leave(choice.reason, choice);
  let seen = 0;
  for (const { start, end } of goal === 'ascii' ? spans : []) {
    for (const { 0: char, index } of text.slice(start, end).matchAll(/[^\0-\x7F]/gu)) {
      const span = { start: start + index, end: start + index + char.length };
      if (!overlaps(choices, span)) leave('outside', span);
      if (++seen % STEP === 0) yield span.start / text.length;
    }
  }
  return { edits: choices.filter(isEdit), left: [...left.values()] };
}
