// A document as it would be after edits, to try them before they are made.
import { catchUp, type Lexed, lexedAfter } from '../syntax/lexed';
import { type Edit, growthOf, joinEdits } from '../text/edits';
import type { Job } from '../text/job';
import { readJob, type TextSource } from '../text/source';
import type { Span } from '../text/span';

/** Edits, and the spans that their results take up once all are made. Both are in text order. */
export interface Results {
  readonly edits: readonly Edit[];
  readonly spans: readonly Span[];
  /** What the escapes are called that the places called for. */
  readonly names?: readonly string[];
}

/** Each edit is one result. */
export function asResults(edits: readonly Edit[]): Results {
  let shift = 0;
  const spans = edits.map((edit) => {
    const start = edit.start + shift;
    shift += growthOf(edit);
    return { start, end: start + edit.text.length };
  });
  return { edits, spans };
}

/** One edit that does within a span what they all do. */
export function* joinedJob(source: TextSource, edits: readonly Edit[], span?: Span): Job<Edit> {
  const { start, end } = span ?? { start: edits[0]?.start ?? 0, end: edits.at(-1)?.end ?? 0 };
  return joinEdits({ start, end }, yield* readJob(source, start, end), edits);
}

export function* editedJob(lexed: Lexed, edits: readonly Edit[]): Job<Lexed> {
  const edit = yield* joinedJob(lexed.source, edits);
  const edited = lexedAfter(lexed, edit);
  yield* catchUp(edited, edit.start, edit.start + edit.text.length);
  return edited;
}

/** A letter after one of these could lengthen a name or an escape. */
const LEADS_ON = /[\p{L}\p{N}_$#@&%]/u;

/**
 * Puts a harmless letter in place of each span, so that text which is not escaped yet cannot upset the syntax around
 * it. With nothing in its place, a pattern would turn into a comment.
 */
export function masks(source: TextSource, spans: readonly Span[], quote = ''): Results {
  const { edits, spans: masked } = asResults(
    spans.map(({ start, end }) => {
      const before = source.slice(Math.max(0, start - 1), start);
      // A backslash would otherwise escape what follows the span. This letter starts no escape of its own.
      if (quote === '' && start < end && before === '\\') return { start, end, text: 'q' };
      const isBare = quote === '' && (start === end || LEADS_ON.test(before));
      return { start, end, text: isBare ? '' : `${quote}x${quote}` };
    }),
  );
  return {
    edits,
    spans: masked.map(({ start, end }) => ({ start: start + quote.length, end: end - quote.length })),
  };
}

/** Gives line breaks the document's line ending, as the editor would, so that the spans can be relied on. */
export function withLineEnd({ edits, spans }: Results, lineEnd: string): Results {
  const other = lineEnd === '\n' ? /\r\n/g : /(?<!\r)\n/g;
  const breaks = asResults(edits).spans.flatMap(({ start }, index) =>
    Array.from((edits[index] as Edit).text.matchAll(other), (match) => start + match.index),
  );
  let passed = 0;
  const moved = (offset: number): number => {
    while ((breaks[passed] ?? Infinity) < offset) passed++;
    return offset + (lineEnd === '\n' ? -passed : passed);
  };
  return {
    edits: edits.map(({ start, end, text }) => ({ start, end, text: text.replace(other, lineEnd) })),
    spans: spans.map(({ start, end }) => ({ start: moved(start), end: moved(end) })),
  };
}

/** For a text that is lexed only up to an offset: the rest is lexed when it is asked for. */
export const lexedBeyond = (lexed: Lexed, offset: number): Lexed =>
  lexedAfter(lexed, { start: offset, end: offset, text: '' });
