// What a literal says, for a hover or a hint. The work is bounded, however long the literal or the file is.
import { decodeJob } from '../literals/decode';
import {
  documentOffset,
  documentSpan,
  isReadable,
  layersOf,
  type Literal,
  literalAt,
  partsOf,
  valueOffset,
} from '../literals/literal';
import type { Lexed } from '../syntax/lexed';
import type { Site } from '../syntax/lexer';
import { contextAt, Walk } from '../syntax/place';
import { visitSites } from '../syntax/sites';
import { finish, type Job } from '../text/job';
import type { Span } from '../text/span';
import { cutBefore } from '../unicode/code-points';
import { isLayout, meaningOf } from './characters';

/** How far to each side of an offset a literal is followed. The lexer's states must be known up to there. */
export const LITERAL_REACH = 50_000;
/** How much of a longer value is shown. */
const MAX_SHOWN = 4000;
const LEAD = 200;

class TooFar extends Error {}

/** Runs a job on the text around a span; 'too far' if it would have to lex more. */
export function* nearJob<T>(lexed: Lexed, span: Span, job: (near: Lexed) => Job<T>): Job<T | 'too far'> {
  const checkpointAt: Lexed['checkpointAt'] = (offset) => {
    if (offset < span.start - LITERAL_REACH || offset > span.end + LITERAL_REACH) throw new TooFar();
    return lexed.checkpointAt(offset);
  };
  try {
    return yield* job({ source: lexed.source, syntax: lexed.syntax, checkpointAt });
  } catch (error) {
    if (error instanceof TooFar) return 'too far';
    throw error;
  }
}

/** Every part of the literal that this one is a part of. */
export function* allPartsJob(literal: Literal): Job<Literal[]> {
  const { lexed, around, site: own } = literal;
  if (!literal.hasHoles) return [literal];
  // The other parts of running text lie beyond whole elements.
  if ((own.isFirst && own.isLast) || own.context.kind === 'text') return yield* partsOf(lexed, own, around);
  const parts: Literal[] = [];
  function* add(site: Site): Job<void> {
    if (site.outer.start === own.outer.start)
      for (const part of yield* partsOf(lexed, site, around)) parts.push(part);
  }
  yield* visitSites(lexed, own.outer, ({ context }) => context === own.context, add);
  return parts.length > 0 ? parts : [literal];
}

/** The values of all parts of a literal, with the code of its holes as it is written. */
export function wholeValue(parts: readonly Literal[]): string {
  const { lexed, site } = parts[0] as Literal;
  const isText = site.context.kind === 'text';
  let at = site.isFirst || isText ? site.start : site.outer.start + site.opening.length;
  let text = '';
  for (const part of parts) [text, at] = [text + lexed.source.slice(at, part.start) + part.value, part.end];
  const last = (parts.at(-1) as Literal).site;
  return (
    text +
    lexed.source.slice(at, last.isLast || isText ? last.end : last.outer.end - (last.closing?.length ?? 0))
  );
}

export interface Decoded {
  /** The escape at the offset, and what it stands for. */
  readonly escape?: Span & { readonly value: string };
  /** Of a literal that has escapes. A long one is cut, with an ellipsis. */
  readonly value?: string;
  /** An offset at which Edit Unescaped opens it. */
  readonly offset: number;
}

/** The escape at an offset of the document, in the innermost layer that has one there. */
function escapeIn(literal: Literal, offset: number): Decoded['escape'] {
  const { around, escapes } = literal;
  const own = around ? valueOffset(around, offset, 'start') : offset;
  const found = escapes.after('source', own);
  if (!found || found.source.start > own || isLayout(literal, found))
    return around && escapeIn(around, offset);
  const { start, end } = found.source;
  const value = meaningOf(literal, found);
  return around
    ? { start: documentOffset(around, start, true), end: documentOffset(around, end), value }
    : { start, end, value };
}

/** Its own, or those of a layer around it that lie in it. */
export function hasEscapes(literal: Literal): boolean {
  const span = documentSpan(literal);
  return layersOf(literal).some((layer) => {
    const [start, end] = [valueOffset(layer, span.start), valueOffset(layer, span.end)];
    return layer.escapes.some(
      (each) => each.value.start >= start && each.value.end <= end && !isLayout(layer, each),
    );
  });
}

function excerpt(value: string, at: number): string {
  const start = at < MAX_SHOWN ? 0 : cutBefore(value, at - LEAD);
  const end = cutBefore(value, start + MAX_SHOWN);
  return `${start > 0 ? '\u2026' : ''}${value.slice(start, end)}${end < value.length ? '\u2026' : ''}`;
}

function* inLiteral(lexed: Lexed, offset: number): Job<Decoded | undefined> {
  const innermost = yield* literalAt(lexed, offset);
  if (!innermost || layersOf(innermost).some(({ caveat }) => caveat)) return undefined;
  const escape = escapeIn(innermost, offset);
  for (const literal of layersOf(innermost)) {
    // Without its escapes, the text of a pattern would look like operators.
    if (literal.site.context.kind === 'regex' || !isReadable(literal)) continue;
    const parts = yield* allPartsJob(literal);
    if (!parts.some(hasEscapes) || !parts.every(isReadable)) continue;
    const value = excerpt(wholeValue(parts), valueOffset(literal, offset));
    return { escape, value, offset: literal === innermost ? offset : documentSpan(literal).start };
  }
  return { escape, offset };
}

/** Of a literal that is too long to read whole, what follows the offset. */
function* inExcerpt(lexed: Lexed, offset: number): Job<Decoded | undefined> {
  const { source } = lexed;
  const context = contextAt(lexed, offset);
  const ahead = yield* nearJob(lexed, { start: offset, end: offset }, (near) =>
    new Walk(near, offset, 'ahead').next(),
  );
  const end = Math.min(offset + MAX_SHOWN, ahead === 'too far' ? Infinity : (ahead?.start ?? source.length));
  // It starts at the escape that the offset may be in, or at the first of several in a row.
  const lead = /(?:[\\&][^\s\\&]{0,10})*$/.exec(source.slice(Math.max(0, offset - LEAD), offset))?.[0] ?? '';
  let start = offset - lead.length;
  while (start > offset - 2 * LEAD && start > 0 && source.slice(start - 1, start) === '\\') start--;
  if (!context.literal || context.caveat || contextAt(lexed, start) !== context) return undefined;
  const content = source.slice(start, end);
  const edges = { opening: '', closing: '', before: '', after: '', isFirst: false, isLast: false };
  const site = { ...edges, source, context, start, end, content, outer: { start, end } };
  const kind = context.literal.reading ? context.literal : { ...context.literal.at?.(site, start) };
  const [part] = yield* decodeJob(kind, site);
  const literal = part && { ...part, lexed, site, kind, hasHoles: true, isClosed: true };
  if (!literal || kind.caveat || !hasEscapes(literal)) return undefined;
  const value = literal.value.slice(0, cutBefore(literal.value, MAX_SHOWN / 8));
  return { escape: escapeIn(literal, offset), value: `\u2026${value}\u2026`, offset };
}

export function decodedAt(lexed: Lexed, offset: number): Decoded | undefined {
  const found = finish(nearJob(lexed, { start: offset, end: offset }, (near) => inLiteral(near, offset)));
  return found === 'too far' ? finish(inExcerpt(lexed, offset)) : found;
}
