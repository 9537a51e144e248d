import * as vscode from 'vscode';
import { graphemeAt } from '../../core/unicode/graphemes';
import { isZeroWidth } from '../../core/unicode/visible';

const REACH = 1024;

export const isPlainAscii = (text: string): boolean => /^[\t -~]*$/.test(text);

/** The grapheme after the cursor; the one before it at the end of a line, or if only that one is hard to see. */
export function graphemeAtCursor({ document, selection: { active } }: vscode.TextEditor): vscode.Range {
  const base = Math.max(0, active.character - REACH);
  const text = document.getText(
    new vscode.Range(active.with({ character: base }), active.translate(0, REACH)),
  );
  const offset = active.character - base;
  const [before, after] = [offset - 1, offset].map((at) =>
    at >= 0 && at < text.length ? graphemeAt(text, at) : undefined,
  );
  const isBeforeHidden =
    before &&
    after &&
    isZeroWidth(text.slice(before.start, before.end)) &&
    isPlainAscii(text.slice(after.start, after.end));
  const { start, end } = (isBeforeHidden ? before : (after ?? before)) ?? { start: offset, end: offset };
  return new vscode.Range(active.line, base + start, active.line, base + end);
}
