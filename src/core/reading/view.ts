// What Open Unescaped can show without asking for a format: text with JSON or a URL in it.
import type { Place, Target } from '../convert/targets';
import { documentSpan, isReadable, layersOf, literalAt, valueOffset } from '../literals/literal';
import type { Job } from '../text/job';
import { readJob } from '../text/source';
import type { Span } from '../text/span';
import { isInUrl } from './characters';
import { allPartsJob, hasEscapes, wholeValue } from './decoded';
import { type Layout, layoutJob } from './layout';

const ifStructured = (layout: Layout): Layout | undefined =>
  layout.structures.length > 0 ? layout : undefined;

function* ofTarget({ lexed, language }: Place, target: Target, line: Span): Job<Layout | undefined> {
  const [cursor] = target.cursors;
  const innermost = yield* literalAt(lexed, cursor ?? target.start);
  const literal =
    innermost &&
    layersOf(innermost).find(
      (each) => !isInUrl(each) && (cursor !== undefined || documentSpan(each).end >= target.end),
    );
  if (literal) {
    const parts = cursor === undefined ? [literal] : yield* allPartsJob(literal);
    if (!parts.every(isReadable)) return undefined;
    const value =
      cursor === undefined
        ? literal.value.slice(valueOffset(literal, target.start, 'start'), valueOffset(literal, target.end))
        : wholeValue(parts);
    const layout = ifStructured(yield* layoutJob(value));
    if (layout || cursor === undefined || language.format !== 'json' || parts.some(hasEscapes)) return layout;
  }
  if (cursor === undefined) return ifStructured(yield* layoutJob(target.text));
  if (language.hasGrammar && language.format !== 'json' && target.context.kind !== 'comment')
    return undefined;
  const at = cursor - line.start;
  const layout = ifStructured(yield* layoutJob(yield* readJob(lexed.source, line.start, line.end), at));
  // Quotes elsewhere in the line hold a text of their own.
  const isElsewhere =
    target.start > line.start && !layout?.structures.some(({ start, end }) => start <= at && at <= end);
  if (layout && !isElsewhere) return layout;
  const isInJsonDocument = !literal && language.format === 'json';
  return isInJsonDocument ? ifStructured(yield* layoutJob(yield* readJob(lexed.source))) : undefined;
}

/** One layout for each target, or none at all. `lineAt` gives the line around an offset. */
export function* structuredJob(place: Place, lineAt: (offset: number) => Span): Job<Layout[] | undefined> {
  const layouts = [];
  for (const target of place.targets) {
    const layout = yield* ofTarget(place, target, lineAt(target.cursors[0] ?? target.start));
    if (!layout) return undefined;
    layouts.push(layout);
  }
  return layouts;
}
