// Keeps one incremental check for each document that a feature has asked about.
import * as vscode from 'vscode';
import { type CheckOptions, IncrementalCheck } from '../../core/check';
import { readDeclaration } from '../../core/syntax';
import type { XmlVersion } from '../../core/unicode';
import { hasFile, identityOf, languageOf } from './documents';
import { runJob } from './jobs';
import { checkSettings } from './settings';
import { Snapshot } from './snapshots';
import { followChanges, type Follower, sourceOf } from './sources';
import { repertoireOf } from './storage';

class Analysis implements Follower {
  readonly check: IncrementalCheck;
  length: number;

  constructor(
    document: vscode.TextDocument,
    readonly options: CheckOptions,
  ) {
    this.check = new IncrementalCheck(sourceOf(document), options);
    this.length = this.check.source.length;
  }

  edit(start: number, removed: number, text: string): void {
    this.check.edit(start, removed, text.length);
    this.length += text.length - removed;
  }
}

const analyses = new WeakMap<vscode.TextDocument, Analysis>();

export async function checkOptionsOf(document: vscode.TextDocument): Promise<CheckOptions> {
  const encoding = hasFile(document) ? document.encoding : undefined;
  const canSave = encoding === undefined ? undefined : await repertoireOf(encoding);
  return { ...identityOf(document), ...checkSettings(document), encoding, canSave };
}

/** The document's check, which may be out of date. It starts afresh if the language, encoding or settings differ. */
export async function analysisOf(document: vscode.TextDocument): Promise<IncrementalCheck> {
  const options = await checkOptionsOf(document);
  const known = analyses.get(document);
  if (known && JSON.stringify(known.options) === JSON.stringify(options)) return known.check;
  const analysis = new Analysis(document, options);
  analyses.set(document, analysis);
  return analysis.check;
}

/** The check, up to date as far as `offset`. Throws a CancellationError if the document changes first. */
export async function analysisUpTo(
  document: vscode.TextDocument,
  offset: number,
  token?: vscode.CancellationToken,
): Promise<IncrementalCheck> {
  const { isStale } = new Snapshot(document);
  const isVoid = (): boolean => isStale() || token?.isCancellationRequested === true;
  const check = await analysisOf(document);
  await runJob(check.update(offset), { isVoid });
  if (isVoid()) throw new vscode.CancellationError();
  return check;
}

export const xmlVersionOf = (document: vscode.TextDocument): XmlVersion | undefined =>
  languageOf(document).isXml ? readDeclaration(sourceOf(document)).version : undefined;

export const registerAnalyses = (): vscode.Disposable =>
  vscode.Disposable.from(
    followChanges(analyses),
    vscode.workspace.onDidCloseTextDocument((document) => analyses.delete(document)),
  );
