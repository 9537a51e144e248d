// Documents in the core's terms: offsets and languages.
import * as vscode from 'vscode';
import { type DocumentIdentity, identify, type Language } from '../../core/languages';
import type { Span } from '../../core/text';
import { sourceOf } from './sources';

export const rangeOf = (document: vscode.TextDocument, { start, end }: Span): vscode.Range =>
  new vscode.Range(document.positionAt(start), document.positionAt(end));

export const spanOf = (document: vscode.TextDocument, range: vscode.Range): Span => ({
  start: document.offsetAt(range.start),
  end: document.offsetAt(range.end),
});

/** That of the side editors of Edit Unescaped. */
export const SIDE_SCHEME = 'escapade-edit';

/** That of previews and lists, which are only looked at. */
export const PAGE_SCHEME = 'escapade-page';

export const hasFile = (document: vscode.TextDocument): boolean =>
  !document.isUntitled && document.uri.scheme !== 'vscode-notebook-cell';

export const identityOf = (document: vscode.TextDocument): DocumentIdentity => ({
  languageId: document.languageId,
  fileName: hasFile(document) ? document.uri.path : undefined,
});

export const languageOf = (document: vscode.TextDocument): Language =>
  identify(identityOf(document), sourceOf(document));

export const openDocument = (uri: unknown): vscode.TextDocument | undefined =>
  vscode.workspace.textDocuments.find((document) => document.uri.toString() === String(uri));

/** The file that a document is stored in. For a notebook's cell, that is the notebook. */
export const fileOf = (uri: vscode.Uri): vscode.Uri =>
  (uri.scheme === 'vscode-notebook-cell' &&
    vscode.workspace.notebookDocuments.find((notebook) => notebook.uri.path === uri.path)?.uri) ||
  uri;

/** Every document, in any language and on any file system. */
export const ANY_DOCUMENT: vscode.DocumentSelector = { language: '*' };
