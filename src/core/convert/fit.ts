// Whether a text can stand at a place, found out by reading the document back.
import { splitsEscape } from '../literals/decode';
import { documentSpan, isReadable, literalAt, outermostAt, partsAt } from '../literals/literal';
import type { Lexed } from '../syntax/lexed';
import type { Context, LiteralKind } from '../syntax/lexer';
import { contextAt, quotedInLine, Walk } from '../syntax/place';
import type { Job } from '../text/job';
import type { TextSource } from '../text/source';
import type { Span } from '../text/span';
import { editedJob } from './edited';
import { type Place, quoteAround, type Target } from './targets';

/** Whether the lexer goes from one end of a span to the other without leaving the place that it starts in. */
function* staysInPlace(lexed: Lexed, { start, end }: Span, context: Context): Job<boolean> {
  const next = yield* new Walk(lexed, start, 'ahead').next();
  return (
    contextAt(lexed, start) === context &&
    (next?.start ?? Infinity) >= end &&
    contextAt(lexed, end) === context
  );
}

/** Whether the span is one whole literal with that value, as a quoted word or cell is. */
function* isLiteralOf(lexed: Lexed, { start, end }: Span, value: string): Job<boolean> {
  const literal = start + 1 < end ? yield* outermostAt(lexed, start + 1) : undefined;
  return (
    literal?.value === value &&
    isReadable(literal) &&
    literal.site.outer.start === start &&
    literal.site.outer.end === end
  );
}

const ALWAYS_KNOWN = /^&(?:amp|lt|gt|quot|apos|#\d+|#x[\dA-Fa-f]+);$/;

/** The lexer of XML reads on past these, where a parser stops. An entity that the target has already is declared. */
function stopsXmlParser(source: TextSource, { start, end, text: old }: Target, text: string): boolean {
  const joined =
    source.slice(Math.max(0, start - 2), start) + text + source.slice(end, Math.min(source.length, end + 2));
  if (text.includes('<') || joined.includes(']]>')) return true;
  const references = new Set(text.match(/&(?:[^\s&;]{1,100};)?/g));
  return [...references].some((each) => !ALWAYS_KNOWN.test(each) && (each === '&' || !old.includes(each)));
}

/** Whether the text brings in a control or a line break that the literal holds only as an escape. */
function hasRawControl({ unsafe }: LiteralKind, text: string, old: string): boolean {
  const controls = new Set(text.match(/[^\r -~\xA0-\u2027\u202A-\uFFFD]/g));
  return [...controls].some(
    (char) => unsafe !== undefined && !old.includes(char) && `a${char}a`.search(unsafe) === 1,
  );
}

/**
 * False if the text, in place of the target, would end its literal or comment, break an escape, or bring code into it.
 * `value` is what the text stands for. Code takes anything that leaves no literal or comment open.
 */
export function* fitsJob(
  { lexed, language }: Place,
  target: Target,
  text: string,
  value: string,
): Job<boolean> {
  const { start, context } = target;
  if (!language.hasGrammar) {
    const quote = language.content === 'prose' ? undefined : quoteAround(lexed.source, target);
    return !quote || quotedInLine(quote + text + quote, 1)?.end === text.length + 1;
  }
  const span = { start, end: start + text.length };
  const edited = yield* editedJob(lexed, [{ start, end: target.end, text }]);
  if (yield* isLiteralOf(edited, span, value)) return true;
  if (!context.literal)
    return context.kind === 'code' && !context.isTemplateCode
      ? contextAt(edited, span.end).kind === 'code'
      : yield* staysInPlace(edited, span, context);

  if (language.isXml && context.kind !== 'cdata' && stopsXmlParser(lexed.source, target, text)) return false;

  const inner = yield* literalAt(lexed, start);
  if (inner?.around && documentSpan(inner).end >= target.end) {
    const found = yield* literalAt(edited, start);
    if (found?.site.context !== inner.site.context || found.fault || documentSpan(found).end < span.end)
      return false;
  }

  const [before, after] = [yield* partsAt(lexed, start), yield* partsAt(edited, start)];
  const part = after.find(({ end }) => end >= start);
  if (!part) return false;
  const inText = (offset = -1): boolean => offset >= start && offset < span.end;
  // The holes of the literal that a cursor stands for were there before.
  const holes = after.filter(({ end }) => inText(end)).length;
  const ownHoles = target.cursors.length > 0 ? before.length - 1 : 0;
  return (
    part.site.context === context &&
    part.site.end >= span.end &&
    (part.isClosed || (target.text === '' && before[0]?.isClosed === false)) &&
    holes <= ownHoles &&
    !hasRawControl(part.kind, text, target.text) &&
    (/\s$/.test(text) || !after.some((each) => splitsEscape(each, span.end))) &&
    !after.some(({ fault }) => inText(fault?.offset)) &&
    (text === '' || part.kind.accepts?.(part.value) !== false)
  );
}
