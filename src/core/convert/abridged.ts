// Trying a conversion reads its whole literal. A preview must not, so a long literal is cut down around the target.
import { regionAt } from '../syntax/place';
import type { Job } from '../text/job';
import type { TextSource } from '../text/source';
import { editedJob } from './edited';
import type { Place, Target } from './targets';

/** How much of a target is tried. */
export const MAX_TRIED = 20_000;
const MARGIN = 1000;
/** No escape or pair of surrogates is split after this, nor a line from its indentation. */
const HARMLESS = /[^\\&%$"'`]{12}[^\\&%$"'`\s\uD800-\uDBFF]/;

function cutNear(source: TextSource, offset: number): number {
  const found = HARMLESS.exec(source.slice(offset, offset + MARGIN));
  return offset + (found ? found.index + found[0].length : 0);
}

/** The place in a shorter document. The `text` of its target stays whole. */
export function* abridgedJob(place: Place): Job<Place> {
  const { lexed, targets } = place;
  const target = targets[0] as Target;
  const region = targets.length === 1 ? yield* regionAt(lexed, target.start) : undefined;
  if (!region || region.end - region.start < 2 * MAX_TRIED) return place;
  const [from, to] = [target.start - 2 * MARGIN, Math.min(target.end, target.start + MAX_TRIED) + MARGIN];
  const head = { start: region.start, end: from > region.start ? cutNear(lexed.source, from) : region.start };
  const tail = { start: to + MARGIN < region.end ? cutNear(lexed.source, to) : region.end, end: region.end };
  const cuts = [head, tail].map((span) => ({ ...span, text: '' }));
  const moved = (offset: number): number =>
    offset - (head.end - head.start) - Math.max(0, Math.min(offset, tail.end) - tail.start);
  const { start, end, cursors } = target;
  return {
    ...place,
    lexed: yield* editedJob(lexed, cuts),
    targets: [{ ...target, start: moved(start), end: moved(end), cursors: cursors.map(moved) }],
  };
}
