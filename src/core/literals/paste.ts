import type { Lexed } from '../syntax/lexed';
import type { WriteOptions } from '../syntax/lexer';
import { contextAt } from '../syntax/place';
import { ConversionError } from '../text/conversion-error';
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { cutBefore } from '../unicode/code-points';
import { documentOffset, documentSpan, layersOf, type Literal, literalAt, valueOffset } from './literal';
import { assertCertain, type Rewrite, rewriteJob } from './rewrite';

export interface Paste extends Rewrite {
  /** Where the pasted text will stand in the document. */
  readonly pasted: Span;
}

/** The literal that a span of the document lies in, and that span in its value. No escape is split. */
export function* pastePlaceJob(lexed: Lexed, span: Span): Job<Span & { literal: Literal }> {
  const innermost = yield* literalAt(lexed, span.start);
  const literal = innermost && layersOf(innermost).find((layer) => documentSpan(layer).end >= span.end);
  if (innermost && !literal) {
    const reason = `The selection reaches out of ${innermost.site.context.label}, or over code in it.`;
    throw new ConversionError('uncertain-place', reason, span.start, span.end - span.start);
  }
  assertCertain(literal, contextAt(lexed, span.start), span.start);
  const isEmpty = span.start === span.end;
  const start = cutBefore(literal.value, valueOffset(literal, span.start, isEmpty ? 'end' : 'start'));
  const end = isEmpty ? start : valueOffset(literal, span.end);
  return { literal, start, end };
}

/** Where a text that starts at an offset of the value stands in the document. */
export const pastedSpan = (literal: Literal, start: number, text: string): Span => ({
  start: documentOffset(literal, start, text !== ''),
  end: documentOffset(literal, start + text.length),
});

/**
 * Puts text in place of a span of the document, so that the parser reads it as that text. No escape is split. The
 * offset of an error is in the text, except that of "uncertain-place", which is in the document.
 */
export function* pasteJob(lexed: Lexed, span: Span, text: string, options?: WriteOptions): Job<Paste> {
  const { literal, start, end } = yield* pastePlaceJob(lexed, span);
  try {
    const rewrite = yield* rewriteJob(
      literal,
      start === end && text === '' ? [] : [{ start, end, text }],
      options,
    );
    return { ...rewrite, pasted: pastedSpan(rewrite.literal, start, text) };
  } catch (error) {
    if (!(error instanceof ConversionError) || error.code === 'uncertain-place') throw error;
    throw new ConversionError(
      error.code,
      error.reason,
      Math.max(0, Math.min(text.length - 1, error.offset - start)),
      error.length,
    );
  }
}
