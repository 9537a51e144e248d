// Documents in the core's terms: offsets, sources and language ids.
import * as vscode from 'vscode';
import type { TextSource } from '../../core/text/source';
import type { Span } from '../../core/unicode/graphemes';

/** Reads the document's current text piece by piece. `getText()` of a whole large file takes half a second. */
export const sourceOf = (document: vscode.TextDocument): TextSource => ({
  get length() {
    return document.offsetAt(new vscode.Position(document.lineCount, 0));
  },
  slice(start, end) {
    // A position cannot lie inside a CRLF, so a little more is read and then cut to size.
    const from = document.positionAt(start);
    const skew = start - document.offsetAt(from);
    return document
      .getText(new vscode.Range(from, document.positionAt(end + 1)))
      .slice(skew, skew + end - start);
  },
});

export const rangeOf = (document: vscode.TextDocument, { start, end }: Span): vscode.Range =>
  new vscode.Range(document.positionAt(start), document.positionAt(end));

export const spanOf = (document: vscode.TextDocument, range: vscode.Range): Span => ({
  start: document.offsetAt(range.start),
  end: document.offsetAt(range.end),
});

/** VS Code files XHTML under HTML, but it is XML. */
export const refineLanguage = (languageId: string, uri: vscode.Uri): string =>
  languageId === 'html' && /\.xht(?:ml)?$/i.test(uri.path) ? 'xhtml' : languageId;

export const languageIdOf = (document: vscode.TextDocument): string =>
  refineLanguage(document.languageId, document.uri);

export const openDocument = (uri: vscode.Uri | string): vscode.TextDocument | undefined =>
  vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());

/** Every document, in any language and on any file system. */
export const ANY_DOCUMENT: vscode.DocumentSelector = { language: '*' };
