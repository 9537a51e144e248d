// Converts all targets or none.
import { ConversionError } from '../text/conversion-error';
import type { Edit } from '../text/edits';
import type { Job } from '../text/job';
import { type Recipe, stepsAt, withOptions } from './recipe';
import { stepsJob } from './steps';
import { firstLoss, type Storage } from './storage';
import type { Place, Target } from './targets';

export interface Conversion {
  readonly place: Place;
  readonly recipe: Recipe;
  /** Text that is converted in place of each target's own. */
  readonly inserted?: string;
  /** A change that no format stands for. It comes before the recipe. */
  readonly transform?: (target: Target) => Job<string>;
}

/** A way on after a refusal. */
export type WayOn = 'replace' | 'remove' | 'keep';

export interface Refusal {
  /** The cause, as a sentence that does not give the place. */
  readonly reason: string;
  /** In the inserted text, if there is one; else in the document. */
  readonly offset: number;
  readonly waysOn: readonly WayOn[];
}

function waysOnFrom({ code }: ConversionError, { unescapesHere, steps }: Recipe): WayOn[] {
  const keep: WayOn[] = unescapesHere || steps[0]?.direction === 'unescape' ? ['keep'] : [];
  if (code === 'malformed-escape') return keep;
  return code === 'illegal-character' ? ['replace', 'remove', ...keep] : [];
}

export const goingOn = (conversion: Conversion, way: WayOn): Conversion => ({
  ...conversion,
  recipe: withOptions(conversion.recipe, way === 'keep' ? { malformed: 'keep' } : { illegal: way }),
});

/** One edit for each target. In place, what was there already is not lost by the result. */
export function* resultsJob(
  { place, recipe, inserted, transform }: Conversion,
  storage: Storage,
  isInPlace: boolean,
): Job<Edit[] | Refusal> {
  const edits: Edit[] = [];
  for (const target of place.targets) {
    const base = inserted === undefined ? target.start : 0;
    try {
      const input = transform ? yield* transform(target) : (inserted ?? target.text);
      const text = yield* stepsJob(stepsAt(recipe, target.context), input, place.defaults, storage);
      const loss = firstLoss(storage, text, isInPlace ? target.text : '');
      if (loss) return { reason: `the result has ${loss}.`, offset: base, waysOn: [] };
      edits.push({ start: target.start, end: target.end, text });
    } catch (error) {
      if (!(error instanceof ConversionError) || error.length === 0) throw error;
      return { reason: error.reason, offset: base + error.offset, waysOn: waysOnFrom(error, recipe) };
    }
    yield edits.length / place.targets.length;
  }
  return edits;
}
