import type { Job } from './job';
import type { Span } from './span';

/** Text that can be read piece by piece, such as an open document. A string is one too. */
export interface TextSource {
  /** For a file, it may be too high until the slices come near the end: so ask again after each. */
  readonly length: number;
  slice(start: number, end: number): string;
}

const READ_STEP = 262_144;

/** Reads a stretch of a source piece by piece. */
export function* readJob(source: TextSource, start = 0, end = source.length): Job<string> {
  let text = '';
  for (let at = start; at < end; at += READ_STEP) {
    if (at > start) yield (at - start) / (end - start);
    text += source.slice(at, Math.min(end, at + READ_STEP));
  }
  return text;
}

/** How much of a document's start decides what it is. */
export const HEAD_LENGTH = 1024;

export const headOf = (source: TextSource): string => source.slice(0, Math.min(source.length, HEAD_LENGTH));

/** The source as it would be after an edit, without copying it. */
export function editedSource(source: TextSource, { start, end, text }: Span & { text: string }): TextSource {
  const inserted = start + text.length;
  return {
    length: source.length + inserted - end,
    slice: (from, to) =>
      (from < start ? source.slice(from, Math.min(to, start)) : '') +
      text.slice(Math.max(0, from - start), Math.max(0, to - start)) +
      (to > inserted ? source.slice(Math.max(from, inserted) + end - inserted, to + end - inserted) : ''),
  };
}
