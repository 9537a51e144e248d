// The public functions on the literal at an offset of a whole text.
import { type DocumentIdentity, identify } from './languages/identify';
import { documentSpan, isReadable, literalAt } from './literals/literal';
import { pasteJob } from './literals/paste';
import { assertCertain, rewriteJob } from './literals/rewrite';
import { type Lexed, lexedFromStart } from './syntax/lexed';
import { contextAt } from './syntax/place';
import { ConversionError } from './text/conversion-error';
import { editsBetween } from './text/difference';
import { applyEdits } from './text/edits';
import { finish } from './text/job';

const lexedAs = (text: string, document: DocumentIdentity): Lexed =>
  lexedFromStart(text, identify(document, text).syntax());

function checkOffset(text: string, offset: number): void {
  if (!isOffsetIn(text, offset))
    throw new ConversionError('invalid-option', 'The offset is outside the text.');
}

const isOffsetIn = (text: string, offset: number): boolean =>
  Number.isInteger(offset) && offset >= 0 && offset <= text.length;

/** The whole text after Paste Escaped. Throws a ConversionError where the editor would ask or refuse. */
export function pasteAt(text: string, offset: number, pasted: string, document: DocumentIdentity): string {
  checkOffset(text, offset);
  return applyEdits(
    text,
    finish(pasteJob(lexedAs(text, document), { start: offset, end: offset }, pasted)).edits,
  );
}

/** The literal at an offset; with holes, the part between them. Undefined if it is broken, or not certain. */
export function valueAt(
  text: string,
  offset: number,
  document: DocumentIdentity,
): { start: number; end: number; value: string } | undefined {
  const literal = isOffsetIn(text, offset) ? finish(literalAt(lexedAs(text, document), offset)) : undefined;
  return literal && isReadable(literal) ? { ...documentSpan(literal), value: literal.value } : undefined;
}

/** The whole text, with the value at an offset changed, and what stays of it spelled as it was. */
export function withValue(text: string, offset: number, value: string, document: DocumentIdentity): string {
  checkOffset(text, offset);
  const lexed = lexedAs(text, document);
  const literal = finish(literalAt(lexed, offset));
  assertCertain(literal, contextAt(lexed, offset), offset);
  if (literal.fault) throw literal.fault;
  if (!literal.isClosed)
    throw new ConversionError(
      'uncertain-place',
      `The place is in ${literal.site.context.label} that is not closed.`,
      offset,
      1,
    );
  return applyEdits(text, finish(rewriteJob(literal, editsBetween(literal.value, value))).edits);
}
