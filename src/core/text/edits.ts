import { TextBuilder } from './builder';
import type { TextSource } from './source';
import type { Span } from './span';

/** Replaces a span. A list of edits is in text order, and none overlap. */
export interface Edit extends Span {
  text: string;
}

export const growthOf = (edit: Edit): number => edit.text.length - (edit.end - edit.start);

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const result = new TextBuilder();
  let copied = 0;
  for (const edit of edits) {
    result.append(text, copied, edit.start, edit.text);
    copied = edit.end;
  }
  return result.finish(text, copied);
}

/** One edit that does within a span what they all do. `covered` is the text of the span. */
export function joinEdits({ start, end }: Span, covered: string, edits: readonly Edit[]): Edit {
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return { start, end, text: applyEdits(covered, shifted) };
}

/** The edits that do at once what `first` and then `second` do. `result` is the text after both. */
export function composeEdits(first: readonly Edit[], second: readonly Edit[], result: TextSource): Edit[] {
  const composed: Edit[] = [];
  // Spans are grouped in the text between the two lists; the shifts lead back and forward from it.
  let [firstIndex, secondIndex, firstShift, secondShift] = [0, 0, 0, 0];
  const firstStart = (): number => (first[firstIndex]?.start ?? Infinity) + firstShift;
  const secondStart = (): number => second[secondIndex]?.start ?? Infinity;
  while (firstIndex < first.length || secondIndex < second.length) {
    let end = Math.min(firstStart(), secondStart());
    const [start, resultStart] = [end - firstShift, end + secondShift];
    while (firstStart() <= end || secondStart() <= end) {
      if (firstStart() <= end) {
        const edit = first[firstIndex++] as Edit;
        firstShift += growthOf(edit);
        end = Math.max(end, edit.end + firstShift);
      } else {
        const edit = second[secondIndex++] as Edit;
        secondShift += growthOf(edit);
        end = Math.max(end, edit.end);
      }
    }
    composed.push({ start, end: end - firstShift, text: result.slice(resultStart, end + secondShift) });
  }
  return composed;
}

/** Joins edits across the smallest gaps between them until at most `limit` are left. */
export function mergeEdits(text: TextSource, edits: readonly Edit[], limit: number): readonly Edit[] {
  if (edits.length <= limit) return edits;
  const gaps = new Uint32Array(edits.length - 1).map(
    (_, at) => (edits[at + 1] as Edit).start - (edits[at] as Edit).end,
  );
  const widestJoined = gaps.sort()[edits.length - limit - 1] as number;
  const merged: Edit[] = [];
  for (const edit of edits) {
    const last = merged.at(-1);
    if (last && edit.start - last.end <= widestJoined) {
      last.text += text.slice(last.end, edit.start) + edit.text;
      last.end = edit.end;
    } else {
      merged.push({ ...edit });
    }
  }
  return merged;
}
