// Reads many changed literals back in one pass over the changed text.
import { partsOf } from '../literals/literal';
import { catchUp, type Lexed, lexedAfter } from '../syntax/lexed';
import type { Context, Site } from '../syntax/lexer';
import { visitSites } from '../syntax/sites';
import { joinedJob } from '../convert/edited';
import { type Edit, growthOf } from '../text/edits';
import type { Job } from '../text/job';
import type { Span } from '../text/span';

/** The edits in one site, whose span this is, and what its parts have to be after them. */
export interface Change extends Span {
  readonly edits: readonly Edit[];
  readonly values: readonly string[];
  /** Absent if the one edit writes a whole new literal. */
  readonly context?: Context;
}

/** The longest opening delimiter of a new literal. */
const MAX_OPENING = 8;

/** The changes that are not read back as they were meant. They are given in text order. */
export function* misreadJob<Each extends Change>(lexed: Lexed, changes: readonly Each[]): Job<Set<Each>> {
  const misread = new Set(changes);
  if (changes.length === 0) return misread;
  const byStart = new Map<number, { change: Each; end: number }>();
  let [shift, last] = [0, 0];
  for (const change of changes) {
    const start = change.start + shift;
    for (const edit of change.edits) shift += growthOf(edit);
    const expected = { change, end: (last = change.end + shift) };
    const latest = change.context ? start : Math.min(start + MAX_OPENING, last - 1);
    for (let at = start; at <= latest; at++) byStart.set(at, expected);
  }
  const edit = yield* joinedJob(
    lexed.source,
    changes.flatMap(({ edits }) => edits),
  );
  const edited = lexedAfter(lexed, edit);
  const { start } = changes[0] as Change;
  yield* catchUp(edited, 0, start);

  function* compare(site: Site): Job<void> {
    const { change, end } = byStart.get(site.start) as { change: Each; end: number };
    const parts = yield* partsOf(edited, site);
    const isInPlace = change.context
      ? site.context === change.context && site.end === end
      : site.outer.end === end;
    const isSame =
      parts.length === change.values.length &&
      parts.every(
        ({ value, fault, caveat, isClosed }, index) =>
          value === change.values[index] && isClosed && !fault && !caveat,
      );
    if (isInPlace && isSame) misread.delete(change);
  }
  yield* visitSites(edited, { start, end: last }, (stretch) => byStart.has(stretch.start), compare);
  return misread;
}
