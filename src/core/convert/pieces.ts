// What the commands for "here" work on: the text of the targets, less the code that stands in it.
import { splitsEscape } from '../literals/decode';
import {
  documentOffset,
  documentSpan,
  layersOf,
  type Literal,
  literalAt,
  partsAt,
  valueOffset,
} from '../literals/literal';
import type { Lexed } from '../syntax/lexed';
import { contextAt, Walk } from '../syntax/place';
import { MAX_TOKEN } from '../syntax/window';
import type { Job } from '../text/job';
import { matchEnd } from '../text/matching';
import type { Span } from '../text/span';
import { Refusal, uncertainty } from './refusal';
import type { Direction } from './steps';
import type { Place, Target } from './targets';

export interface Piece extends Span {
  readonly target: Target;
  /** The part that it lies in; absent where the language has no kind of literal. */
  readonly literal?: Literal;
}

/** The parts from an offset to `end`, of one literal and of those like it, but none from inside their holes. */
function* partsFrom({ lexed, around, site }: Literal, start: number, end: number): Job<Literal[]> {
  const parts = yield* partsAt(lexed, start, around);
  const walk = new Walk(lexed, start, 'ahead');
  for (let next; (next = yield* walk.next()) && next.end <= end;) {
    const last = parts.at(-1)?.site ?? site;
    if (next.context !== site.context || (parts.length > 0 && next.end <= last.start)) continue;
    const more = yield* partsAt(lexed, next.end, around);
    const opening = more[0]?.site.outer.start ?? 0;
    if (opening === last.outer.start || opening >= last.end + (last.isLast ? 0 : last.outer.end - last.end))
      for (const part of more) parts.push(part);
    yield (next.end - start) / (end - start + 1);
  }
  return parts;
}

/** From the first part of a literal to its last. Text with no delimiters of its own goes on across template code. */
function* extentOf({ lexed, site }: Literal): Job<Span> {
  if (!site.isFirst || !site.isLast)
    return {
      start: site.outer.start + site.opening.length,
      end: site.outer.end - (site.closing?.length ?? 0),
    };
  const extent = { start: site.start, end: site.end };
  const [back, ahead] = [new Walk(lexed, site.start, 'back'), new Walk(lexed, site.end, 'ahead')];
  yield* back.next();
  for (const [walk, side] of [
    [back, 'start'],
    [ahead, 'end'],
  ] as const) {
    while ((yield* walk.next())?.context.isTemplateCode) {
      const next = yield* walk.next();
      if (next?.context !== site.context) break;
      extent[side] = next.end;
    }
  }
  return extent;
}

/** The innermost literal at an offset; in one of its holes, another part of it. */
function* literalNear(lexed: Lexed, offset: number): Job<Literal | undefined> {
  return (yield* literalAt(lexed, offset)) ?? (yield* partsAt(lexed, offset))[0];
}

/** What of the parts lies in a span of the document. No escape is split. */
function piecesIn(parts: readonly Literal[], { start, end }: Span, target: Target): Piece[] {
  return parts
    .filter((literal) => documentSpan(literal).start <= end && documentSpan(literal).end >= start)
    .map((literal) => {
      const to = documentOffset(literal, valueOffset(literal, end));
      const from = documentOffset(literal, valueOffset(literal, start, 'start'), true);
      return { start: Math.min(from, to), end: to, target, literal };
    });
}

function* aroundCursor(lexed: Lexed, target: Target, cursor: number): Job<Piece[]> {
  const literal = yield* literalNear(lexed, cursor);
  if (!literal) {
    // The target may be the line, and start in another place.
    const context = contextAt(lexed, cursor);
    if (!context.format || context !== target.context) throw uncertainty(context, cursor, context.caveat);
    return [{ start: target.start, end: target.end, target }];
  }
  const { start, end } = yield* extentOf(literal);
  const parts = yield* partsFrom(literal, start, end);
  // One that is open at an end may be most of the file.
  const isOpen =
    !literal.isClosed || (!literal.around && (start === 0 || parts.at(-1)?.end === lexed.source.length));
  const isWhole = !isOpen && (start < literal.site.start || end > literal.site.end);
  return piecesIn(parts, isWhole ? { start: 0, end: Infinity } : target, target);
}

function* inSelection(lexed: Lexed, target: Target): Job<Piece[]> {
  const innermost = yield* literalNear(lexed, target.start);
  if (!innermost) return [{ start: target.start, end: target.end, target }];
  const literal = layersOf(innermost).find(
    ({ around, site }) =>
      !around || documentOffset(around, site.outer.end - (site.closing?.length ?? 0)) >= target.end,
  ) as Literal;
  const end = literal.around ? valueOffset(literal.around, target.end) : target.end;
  const pieces = piecesIn(yield* partsFrom(literal, literal.start, end), target, target);
  if (pieces.length === 0) throw uncertainty(literal.site.context, target.start, 'this part of it is code');
  return pieces;
}

/** A span, less the template code in it. */
export function* outsideTemplateCode(lexed: Lexed, { start, end }: Span): Job<Span[]> {
  const spans: Span[] = [];
  const walk = new Walk(lexed, start, 'ahead');
  let from = contextAt(lexed, start).isTemplateCode ? undefined : start;
  let codeDepth = 0;
  for (let next; (next = yield* walk.next()) && next.start < end;) {
    if (from !== undefined && next.context.isTemplateCode) {
      spans.push({ start: from, end: next.start });
      [from, codeDepth] = [undefined, next.depth];
    } else if (
      from === undefined &&
      !next.context.isTemplateCode &&
      !(next.depth > codeDepth && codeDepth > 0)
    ) {
      from = Math.min(end, next.end);
    }
  }
  return from === undefined ? spans : [...spans, { start: from, end }];
}

/** As a block scalar, a here-document or a fenced block, which ends only where a line does. */
const endsWithLine = ({ kind, site }: Literal): boolean =>
  kind.isLines === true || /^(?:\s*\w|\s*[`~]{3}|\r?\n.)/.test(site.closing ?? '');

/** Raw text, less the line breaks and the indentation that its literal needs, if that is whole. */
function* rawPiece(lexed: Lexed, { start, end }: Span, target: Target): Job<Piece> {
  const { source } = lexed;
  const before = source.slice(Math.max(0, start - 1), start);
  // The margin of a first line may belong to the opening delimiter.
  const margin =
    before === '\n' ? source.slice(start, Math.min(end, start + MAX_TOKEN)).search(/[^ \t>]|$/) : 0;
  const parts = yield* partsAt(lexed, start + margin);
  const literal = parts.find((part) => part.end >= start);
  if (literal && before === '\\' && (splitsEscape(literal, start) || literal.fault?.offset === start - 1))
    throw new Refusal('The selection starts inside an escape. Select its backslash too.', start);
  const last = parts.at(-1);
  if (!literal || !last?.isClosed || !endsWithLine(last)) return { start, end, target };
  const textStart = Math.max(start, Math.min(literal.start, start + margin));
  const tail = source.slice(Math.max(textStart, end - MAX_TOKEN), end);
  const textEnd = end - (/\r?\n\s*$/.exec(tail)?.[0].length ?? 0);
  return textEnd > last.end ? { start, end, target } : { start: textStart, end: textEnd, target, literal };
}

/**
 * A cursor stands for every part of its literal. A selection that is to be unescaped is cut at the holes. One that is
 * to be escaped is raw text, whatever the lexer makes of it, but for template code.
 */
export function* piecesJob({ lexed, targets }: Place, direction: Direction): Job<Piece[]> {
  const found: Piece[][] = [];
  for (const target of targets) {
    const { cursors, start, end } = target;
    const inCode = [...cursors, ...(cursors.length > 0 ? [] : [start])].find(
      (at) => contextAt(lexed, at).isTemplateCode,
    );
    const raw =
      cursors.length === 0 &&
      direction === 'escape' &&
      start < end &&
      (yield* outsideTemplateCode(lexed, target));
    if (inCode !== undefined && !(raw && raw.length > 0))
      throw new Refusal('This is template code, which the parser of the markup does not read.', inCode);
    if (raw) for (const span of raw) found.push([yield* rawPiece(lexed, span, target)]);
    else if (cursors.length === 0) found.push(yield* inSelection(lexed, target));
    for (const cursor of cursors) found.push(yield* aroundCursor(lexed, target, cursor));
    yield found.length / targets.length;
  }
  // Two cursors may be in one literal.
  const pieces: Piece[] = [];
  for (const piece of found.flat().sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = pieces.at(-1);
    if (!last || (piece.start >= last.end && piece.start > last.start)) pieces.push(piece);
  }
  return pieces;
}

const BLANKS = /[ \t]*/y;

/** Where a literal has white space that does not stand for itself: indentation, and line breaks that are folded. */
function layoutOf({ escapes, kind, site, around }: Literal): Span[] {
  const inDocument = (offset: number, starts?: boolean): number =>
    around ? documentOffset(around, offset, starts) : offset;
  // A line that is indented further is not folded.
  const endOf = ({ end }: Span): number =>
    kind.isLines ? site.start + matchEnd(BLANKS, site.content, end - site.start) : end;
  return [...escapes]
    .filter(({ source: { start, end } }) =>
      /^(?!\r\n$)[ \t\r\n]+$/.test(site.content.slice(start - site.start, end - site.start)),
    )
    .map(({ source }) => ({ start: inDocument(source.start, true), end: inDocument(endOf(source)) }));
}

/** Layout is neither an escape nor text, so in place it stays as it is, like a hole. */
export function outsideLayout(piece: Piece): Piece[] {
  const layout = piece.literal ? layersOf(piece.literal).flatMap(layoutOf) : [];
  const pieces: Piece[] = [];
  let { start } = piece;
  for (const span of layout.sort((a, b) => a.start - b.start)) {
    if (span.start >= piece.end) break;
    if (span.start > start) pieces.push({ ...piece, start, end: span.start });
    start = Math.max(start, Math.min(piece.end, span.end));
  }
  return [...pieces, { ...piece, start }];
}
