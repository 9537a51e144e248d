// Finds the literal at an offset, through every layer.
import { catchUp, type Lexed, lexedFromStart } from '../syntax/lexed';
import type { LiteralKind, Site, Syntax } from '../syntax/lexer';
import { contextAt, siteAt, Walk } from '../syntax/place';
import { MAX_TOKEN } from '../syntax/window';
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { type DecodedPart, decodeJob, toSource, toValue } from './decode';

/** The offsets of the part are in the text of its layer: the document, or the value of the literal around it. */
export interface Literal extends DecodedPart {
  readonly lexed: Lexed;
  readonly site: Site;
  /** With what `at` says of this site. */
  readonly kind: LiteralKind;
  readonly hasHoles: boolean;
  /** False if its closing delimiter is missing. */
  readonly isClosed: boolean;
  /** Why it is not certain how to write here. */
  readonly caveat?: string;
  readonly around?: Literal;
}

/** Every part of the site at an offset, in one layer. */
export function* partsAt(lexed: Lexed, offset: number, around?: Literal): Job<Literal[]> {
  const site = yield* siteAt(lexed, offset);
  return site ? yield* partsOf(lexed, site, around, offset) : [];
}

/** `offset` is the cursor. */
export function* partsOf(lexed: Lexed, site: Site, around?: Literal, offset = site.start): Job<Literal[]> {
  const general = site.context.literal;
  if (!general) return [];
  const kind = { ...general, ...general.at?.(site, offset) };
  const parts = yield* decodeJob(kind, site);
  const shared = {
    lexed,
    site,
    kind,
    hasHoles: parts.length > 1 || !site.isFirst || !site.isLast,
    isClosed: kind.isBare === true || !/^[\r\n]$/.test(site.closing ?? '\n'),
    caveat: kind.caveat ?? site.context.caveat,
    around,
  };
  return parts.map((part) => Object.assign(part, shared));
}

/** In one layer. Undefined in a hole. */
export function* outermostAt(lexed: Lexed, offset: number, around?: Literal): Job<Literal | undefined> {
  return (yield* partsAt(lexed, offset, around)).find(({ start, end }) => start <= offset && offset <= end);
}

/** How far back the parts between nested modes are read for the syntax of its value. */
const MAX_LEAD = 2 * MAX_TOKEN;

/** The syntax of a part's value goes on from the parts before it. Each hole is taken for a word. */
function* continued(inner: Syntax, { lexed, site, start }: Literal): Job<Syntax> {
  if (site.isFirst ? start === site.start : start - site.outer.start > MAX_LEAD) return inner;
  const starts = new Set([site.outer.start + site.opening.length]);
  const walk = new Walk(lexed, site.outer.start, 'ahead');
  for (let next; (next = yield* walk.next()) && next.end <= site.start;)
    if (next.context === site.context) starts.add(next.end);
  let text = '';
  for (const offset of starts)
    for (const part of yield* partsAt(lexed, offset)) if (part.end < start) text += `${part.value}x`;
  const lexer = inner.resume({ text, base: 0, isLast: true }, 0, inner.initial);
  lexer.advance(text.length);
  return { ...inner, initial: lexer.save() };
}

/** The value of a literal as a text of its own, if it has a syntax. */
export function* innerLayer(literal: Literal): Job<Lexed | undefined> {
  const { inner } = literal.kind;
  return inner && lexedFromStart(literal.value, yield* continued(inner, literal));
}

/** The innermost literal at an offset. Where the value of one is code and no literal, it is that one. */
export function* literalAt(lexed: Lexed, offset: number, around?: Literal): Job<Literal | undefined> {
  const literal = yield* outermostAt(lexed, offset, around);
  const inner = literal?.kind.inner;
  if (!inner || literal.fault || literal.caveat) return literal;
  const [value, at] = [(yield* innerLayer(literal)) as Lexed, toValue(literal, offset)];
  yield* catchUp(value, 0, at);
  const found = yield* literalAt(value, at, literal);
  if (found) return found;
  // A hole of the value's own literal, or a place that is in doubt there, is not written as the code around it is.
  const context = contextAt(value, at);
  return inner.initial.context.literal?.holes || context.literal?.holes || context.caveat
    ? undefined
    : literal;
}

/** The literal and those around it, the innermost first. */
export const layersOf = (literal: Literal): Literal[] => [
  literal,
  ...(literal.around ? layersOf(literal.around) : []),
];

/** The offset in the document for one in the text of the literal's layer. */
const inDocument = ({ around }: Literal, offset: number, starts?: boolean): number =>
  around ? documentOffset(around, offset, starts) : offset;

/** The offset in the document for one in the value. See `toSource` for `starts`. */
export const documentOffset = (literal: Literal, offset: number, starts?: boolean): number =>
  inDocument(literal, toSource(literal, offset, starts), starts);

/** Where the part stands in the document. */
export const documentSpan = (literal: Literal): Span => ({
  start: inDocument(literal, literal.start),
  end: inDocument(literal, literal.end),
});

/** The offset in the value for one in the document, kept within the value. See `toValue` for `inside`. */
export function valueOffset(literal: Literal, offset: number, inside?: keyof Span): number {
  const own = literal.around ? valueOffset(literal.around, offset, inside) : offset;
  return toValue(literal, Math.max(literal.start, Math.min(literal.end, own)), inside);
}

/** Whether the value is known for certain. */
export const isReadable = (literal: Literal): boolean =>
  layersOf(literal).every(({ isClosed, fault, caveat }) => isClosed && !fault && !caveat);
