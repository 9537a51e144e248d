// The decoded text of the values that escapes make hard to read.
import { documentOffset, innerLayer, isReadable, type Literal, partsOf } from '../literals/literal';
import type { Lexed } from '../syntax/lexed';
import type { Site } from '../syntax/lexer';
import { visitSites } from '../syntax/sites';
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { ESCAPE_SIGN, INVISIBLE, isLayout, meaningOf, NON_ASCII } from './characters';
import { nearJob, wholeValue } from './decoded';

export interface Hint {
  /** Where the literal ends. */
  readonly offset: number;
  readonly value: string;
}

const isText = ({ context }: Site): boolean => context.kind === 'text';

const hidesText = (literal: Literal): boolean =>
  literal.escapes.some((escape) => {
    const text = meaningOf(literal, escape);
    return NON_ASCII.test(text) && !INVISIBLE.test(text) && !isLayout(literal, escape);
  });

function* addHints(hints: Hint[], lexed: Lexed, span: Span, around?: Literal): Job<void> {
  let parts: Literal[] = [];
  function* finishLiteral(): Job<void> {
    const [whole, count] = [parts, hints.length];
    parts = [];
    const last = whole.at(-1);
    if (!last || last.site.context.kind === 'regex' || !whole.every(isReadable)) return;
    for (const part of whole) {
      const inner = ESCAPE_SIGN.test(part.value) ? yield* innerLayer(part) : undefined;
      if (inner) yield* addHints(hints, inner, { start: 0, end: part.value.length }, part);
    }
    if (hints.length > count || !whole.some(hidesText)) return;
    // A line break that closes it is no part of its line.
    const end =
      last.kind.isBare || isText(last.site) || /[\r\n]$/.test(last.site.closing ?? '')
        ? last.site.end
        : last.site.outer.end;
    hints.push({ offset: around ? documentOffset(around, end) : end, value: wholeValue(whole) });
  }
  function* add(site: Site): Job<void> {
    if (site.outer.start !== parts[0]?.site.outer.start) yield* finishLiteral();
    for (const part of yield* partsOf(lexed, site, around)) parts.push(part);
    if (site.isLast || isText(site)) yield* finishLiteral();
  }
  yield* visitSites(lexed, span, () => true, add);
  yield* finishLiteral();
}

/** For the literals that end in a span, and that have a visible character beyond ASCII as an escape. */
export function* hintsJob(lexed: Lexed, span: Span): Job<Hint[]> {
  const hints: Hint[] = [];
  yield* nearJob(lexed, span, (near) => addHints(hints, near, span));
  return hints.filter(({ offset }) => offset >= span.start && offset <= span.end);
}
