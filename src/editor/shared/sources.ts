// Reads documents piece by piece. `getText()` of a whole large file takes half a second.
import * as vscode from 'vscode';
import { PieceText, type TextSource } from '../../core/text';

// After an edit, reading any part of a line makes the engine copy all of it. So a large document with few
// lines is read from a mirror, which shares the memory of the lines as they were and follows the edits.
const MIN_MIRRORED_LENGTH = 2_000_000;
const MAX_MIRRORED_LINES = 10_000;
/** Past this many changes in one event, starting afresh is quicker than following each. */
const MAX_CHANGES = 2000;

const mirrors = new WeakMap<vscode.TextDocument, PieceText>();

const lengthOf = (document: vscode.TextDocument): number =>
  document.offsetAt(new vscode.Position(document.lineCount, 0));

function mirrorOf(document: vscode.TextDocument): PieceText | undefined {
  const { lineCount } = document;
  if (
    !mirrors.has(document) &&
    lineCount <= MAX_MIRRORED_LINES &&
    lengthOf(document) >= MIN_MIRRORED_LENGTH
  ) {
    const lineEnd = document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
    const pieces = Array.from({ length: lineCount }, (_, line) => [lineEnd, document.lineAt(line).text]);
    mirrors.set(document, new PieceText(pieces.flat().slice(1)));
  }
  return mirrors.get(document);
}

function read(document: vscode.TextDocument, start: number, end: number): string {
  // A position cannot lie inside a CRLF, so a little more is read and then cut to size.
  const from = document.positionAt(start);
  const skew = start - document.offsetAt(from);
  return document
    .getText(new vscode.Range(from, document.positionAt(end + 1)))
    .slice(skew, skew + end - start);
}

/** Always gives the document's current text. */
export const sourceOf = (document: vscode.TextDocument): TextSource => ({
  get length() {
    return lengthOf(document);
  },
  slice: (start, end) => mirrorOf(document)?.slice(start, end) ?? read(document, start, end),
});

/** Something that is kept in step with a document's text. */
export interface Follower {
  readonly length: number;
  edit(start: number, removed: number, text: string): void;
}

/** Passes each document's changes to its follower, and drops one that cannot keep up. */
export const followChanges = (followers: WeakMap<vscode.TextDocument, Follower>): vscode.Disposable =>
  vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    const follower = followers.get(document);
    if (!follower) return;
    if (contentChanges.length > MAX_CHANGES) return void followers.delete(document);
    for (const { rangeOffset, rangeLength, text } of contentChanges)
      follower.edit(rangeOffset, rangeLength, text);
    // A change of line endings moves every offset, and does not say so.
    if (follower.length !== lengthOf(document)) followers.delete(document);
  });

/** Must come before every other listener that reads documents. */
export const registerSources = (): vscode.Disposable => followChanges(mirrors);
