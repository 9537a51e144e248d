// Keeps one incremental check for each document that a feature has asked about.
import * as vscode from 'vscode';
import type { CheckOptions } from '../../core/checks/finding';
import { IncrementalCheck } from '../../core/checks/incremental';
import { languageOf } from '../../core/syntax/languages';
import type { Context } from '../../core/syntax/lexer';
import { contextAt } from '../../core/syntax/place';
import { readDeclaration } from '../../core/syntax/xml-declaration';
import type { XmlVersion } from '../../core/unicode/xml-characters';
import { languageIdOf } from './documents';
import { runJob, staleness } from './jobs';
import { checkSettings } from './settings';
import { MAX_CHANGES, sourceOf } from './sources';
import { repertoireOf } from './storage';

const analyses = new WeakMap<
  vscode.TextDocument,
  { check: IncrementalCheck; length: number; options: CheckOptions }
>();

const hasFile = (document: vscode.TextDocument): boolean =>
  !document.isUntitled && document.uri.scheme !== 'vscode-notebook-cell';

export async function checkOptionsOf(document: vscode.TextDocument): Promise<CheckOptions> {
  const encoding = hasFile(document) ? document.encoding : undefined;
  const canSave = encoding === undefined ? undefined : await repertoireOf(encoding);
  return { languageId: languageIdOf(document), ...checkSettings(document), encoding, canSave };
}

/** The document's check, which may be out of date. It starts afresh if the language, encoding or settings differ. */
export async function analysisOf(document: vscode.TextDocument): Promise<IncrementalCheck> {
  const options = await checkOptionsOf(document);
  const known = analyses.get(document);
  if (known && JSON.stringify(known.options) === JSON.stringify(options)) return known.check;
  const check = new IncrementalCheck(sourceOf(document), options);
  analyses.set(document, { check, length: check.source.length, options });
  return check;
}

/** The check, up to date as far as `offset`. Throws a CancellationError if the document changes first. */
export async function analysisUpTo(
  document: vscode.TextDocument,
  offset: number,
  token?: vscode.CancellationToken,
): Promise<IncrementalCheck> {
  const isStale = staleness(document);
  const isVoid = (): boolean => isStale() || token?.isCancellationRequested === true;
  const check = await analysisOf(document);
  await runJob(check.update(offset), { isVoid });
  if (isVoid()) throw new vscode.CancellationError();
  return check;
}

export const contextIn = async (
  document: vscode.TextDocument,
  offset: number,
  token?: vscode.CancellationToken,
): Promise<Context> => contextAt(await analysisUpTo(document, offset, token), offset);

export const xmlVersionOf = (document: vscode.TextDocument): XmlVersion | undefined =>
  languageOf(languageIdOf(document)).isXml ? readDeclaration(sourceOf(document)).version : undefined;

function follow({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
  const analysis = analyses.get(document);
  if (!analysis) return;
  for (const { rangeOffset, rangeLength, text } of contentChanges.slice(0, MAX_CHANGES)) {
    analysis.check.edit(rangeOffset, rangeLength, text.length);
    analysis.length += text.length - rangeLength;
  }
  // A change of line endings moves every offset, and does not say so.
  if (contentChanges.length > MAX_CHANGES || analysis.length !== analysis.check.source.length)
    analyses.delete(document);
}

export const registerAnalyses = (): vscode.Disposable =>
  vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(follow),
    vscode.workspace.onDidCloseTextDocument((document) => analyses.delete(document)),
  );
