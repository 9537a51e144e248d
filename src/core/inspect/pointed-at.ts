// Which characters a cursor stands for.
import type { TextSource } from '../text/source';
import type { Span } from '../text/span';
import { graphemeAt } from '../unicode/graphemes';
import { isZeroWidth } from '../unicode/visible';

export const isPlainAscii = (text: string): boolean => /^[\t -~]*$/.test(text);

const REACH = 1024;

/** The grapheme after the cursor; the one before it at the end of a line, or if only that one is hard to see. */
export function graphemeNear(source: TextSource, line: Span, cursor: number): Span {
  const offset = Math.min(cursor - line.start, REACH);
  const base = cursor - offset;
  const text = source.slice(base, Math.min(line.end, cursor + REACH));
  const [before, after] = [offset - 1, offset].map((at) =>
    at >= 0 && at < text.length ? graphemeAt(text, at) : undefined,
  );
  const isBeforeHidden =
    before &&
    after &&
    isZeroWidth(text.slice(before.start, before.end)) &&
    isPlainAscii(text.slice(after.start, after.end));
  const { start, end } = (isBeforeHidden ? before : (after ?? before)) ?? { start: offset, end: offset };
  return { start: base + start, end: base + end };
}
