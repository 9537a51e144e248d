import type { Context } from '../syntax/lexer';
import { ConversionError } from '../text/conversion-error';
import type { Edit } from '../text/edits';
import type { Job } from '../text/job';
import { type Defaults, type Direction, type Step, stepsJob } from './steps';
import type { Storage } from './storage';

/** A way on after a refusal. */
export type WayOn = 'replace' | 'remove' | 'keep';

/** Why a conversion is not made. It is thrown within this folder, and handed out as a result. */
export class Refusal extends Error {
  constructor(
    /** The cause, as a sentence that does not give the place. */
    readonly reason: string,
    /** In the document, unless it is in the inserted text. */
    readonly offset: number,
    readonly waysOn: readonly WayOn[] = [],
    readonly where: 'document' | 'inserted text' | 'uncertain place' | 'several literals' = 'document',
  ) {
    super(reason);
  }
}

export function waysOnFrom({ code }: ConversionError, direction: Direction): WayOn[] {
  const keep: WayOn[] = direction === 'unescape' ? ['keep'] : [];
  if (code === 'malformed-escape') return keep;
  return code === 'illegal-character' ? ['replace', 'remove', ...keep] : [];
}

/** Says what is not certain about a place. */
export function uncertainty(
  { label }: Context,
  offset: number,
  caveat = 'no escapes are known for it',
): Refusal {
  return new Refusal(`The place is in ${label}: ${caveat}.`, offset, [], 'uncertain place');
}

/** Text on its way to a span of the document. */
export interface Draft extends Edit {
  /** Where the text came from: an offset in the document, or undefined for the inserted text. */
  readonly origin: number | undefined;
}

export const refusalIn = (
  { origin }: Draft,
  reason: string,
  offset: number,
  waysOn?: readonly WayOn[],
): Refusal =>
  new Refusal(reason, (origin ?? 0) + offset, waysOn, origin === undefined ? 'inserted text' : 'document');

/** Takes steps on a draft. A fault in its text becomes a refusal. */
export function* draftStepsJob(
  draft: Draft,
  steps: readonly Step[],
  defaults: Defaults,
  storage?: Storage,
): Job<Draft> {
  try {
    return { ...draft, text: yield* stepsJob(steps, draft.text, defaults, storage) };
  } catch (error) {
    if (!(error instanceof ConversionError) || error.length === 0) throw error;
    throw refusalIn(draft, error.reason, error.offset, waysOnFrom(error, (steps[0] as Step).direction));
  }
}
