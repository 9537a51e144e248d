import type * as vscode from 'vscode';
import type { Span } from '../../core/text';
import { graphemeAt, isZeroWidth } from '../../core/unicode';
import { spanOf } from '../shared/documents';
import { sourceOf } from '../shared/sources';

const REACH = 1024;

export const isPlainAscii = (text: string): boolean => /^[\t -~]*$/.test(text);

/** The grapheme after the cursor; the one before it at the end of a line, or if only that one is hard to see. */
export function graphemeAtCursor(document: vscode.TextDocument, cursor: vscode.Position): Span {
  // Right after a change, the cursor may still lie past the end.
  const active = document.validatePosition(cursor);
  const line = spanOf(document, document.lineAt(active).range);
  const offset = Math.min(active.character, REACH);
  const base = line.start + active.character - offset;
  const text = sourceOf(document).slice(base, Math.min(line.end, base + offset + REACH));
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
