// Documents in the core's terms: offsets and language ids.
import * as vscode from 'vscode';
import type { Span } from '../../core/unicode/graphemes';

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

export const openDocument = (uri: unknown): vscode.TextDocument | undefined =>
  vscode.workspace.textDocuments.find((document) => document.uri.toString() === String(uri));

/** The file that a document is stored in. For a notebook's cell, that is the notebook. */
export const fileOf = (uri: vscode.Uri): vscode.Uri =>
  (uri.scheme === 'vscode-notebook-cell' &&
    vscode.workspace.notebookDocuments.find((notebook) => notebook.uri.path === uri.path)?.uri) ||
  uri;

/** Every document, in any language and on any file system. */
export const ANY_DOCUMENT: vscode.DocumentSelector = { language: '*' };
