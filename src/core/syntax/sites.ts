// Every literal in a stretch of a document, found in one pass of the lexer.
import type { Job } from '../text/job';
import { readJob } from '../text/source';
import type { Span } from '../text/span';
import type { Lexed } from './lexed';
import type { Context, Site } from './lexer';
import { type Delimiter, Walk } from './place';
import { MAX_TOKEN } from './window';

/** The text between two delimiters. */
export interface Stretch extends Span {
  readonly context: Context;
  readonly first?: Delimiter;
  readonly last?: Delimiter;
}

/** The parts of a literal that is still open. */
interface Open {
  readonly depth: number;
  readonly opening?: Delimiter;
  readonly parts: Stretch[];
}

const STEP = 256;

const bounds = (delimiter: Delimiter | undefined, depth: number): boolean =>
  !delimiter || depth === 0 || delimiter.depth < depth || (delimiter.depth === depth && delimiter.opens);

function* openingBefore(lexed: Lexed, first: Delimiter): Job<Delimiter | undefined> {
  const walk = new Walk(lexed, first.start + 1, 'back');
  for (;;) {
    const earlier = yield* walk.next();
    if (bounds(earlier, first.depth)) return earlier;
  }
}

/**
 * Visits each site that is not empty, reaches into the span and is `wanted`. It is what `siteAt` gives there. The parts
 * of a literal come in order, but after the literals in its holes.
 */
export function* visitSites(
  lexed: Lexed,
  span: Span,
  wanted: (stretch: Stretch) => boolean,
  visit: (site: Site) => Job<void>,
): Job<void> {
  const { source } = lexed;
  const { length } = source;
  const text = (delimiter: Span): string => source.slice(delimiter.start, delimiter.end);
  const walk = new Walk(lexed, span.start, 'ahead');
  const open: Open[] = [];
  let first = yield* new Walk(lexed, span.start, 'back').next();
  for (;;) {
    const last = yield* walk.next();
    const { context } = first ?? lexed.syntax.initial;
    const [start, end, depth] = [first?.end ?? 0, last?.start ?? length, first?.depth ?? 0];
    const isNew = open.at(-1)?.depth !== depth;
    if (isNew && context.literal && start < span.end) {
      const opening = !first || bounds(first, depth) ? first : yield* openingBefore(lexed, first);
      open.push({ depth, opening, parts: [] });
    }
    if (context.literal && start < end && start < span.end && end > span.start) {
      const stretch = { start, end, context, first, last };
      if (wanted(stretch)) open.at(-1)?.parts.push(stretch);
    }
    while (open.length > 0 && bounds(last, (open.at(-1) as Open).depth)) {
      const { opening, parts } = open.pop() as Open;
      const outer = { start: opening?.start ?? 0, end: last?.end ?? length };
      for (const [index, part] of parts.entries()) {
        if (index % STEP === STEP - 1) yield part.start / length;
        yield* visit({
          source,
          context: part.context,
          start: part.start,
          end: part.end,
          content: yield* readJob(source, part.start, part.end),
          outer,
          opening: opening ? text(opening) : '',
          closing: last && text(last),
          isFirst: part.first === opening,
          isLast: part.last === last,
          before: source.slice(Math.max(0, outer.start - MAX_TOKEN), outer.start),
          after: source.slice(outer.end, Math.min(length, outer.end + MAX_TOKEN)),
        });
      }
    }
    if (!last || (last.end >= span.end && open.every(({ parts }) => parts.length === 0))) return;
    first = last;
  }
}
