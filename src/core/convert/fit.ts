// Whether a text can stand at a place, found out by reading the document back.
import { documentSpan, isReadable, literalAt, outermostAt, partsAt } from '../literals/literal';
import type { Lexed } from '../syntax/lexed';
import type { Context } from '../syntax/lexer';
import { contextAt, quotedInLine, Walk } from '../syntax/place';
import type { Job } from '../text/job';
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

  // The lexer of XML reads on past a stray "<", where a parser stops.
  if (language.isXml && context.kind !== 'cdata' && text.includes('<')) return false;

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
    !after.some(({ fault }) => inText(fault?.offset)) &&
    (text === '' || part.kind.accepts?.(part.value) !== false)
  );
}
