// Checks one file without opening it in an editor.
import * as vscode from 'vscode';
import { type CheckOptions, IncrementalCheck } from '../../core/check';
import { locator, readJob } from '../../core/text';
import { causeOf, readText } from '../../files';
import { checkOptionsOf } from '../shared/analyses';
import { openDocument } from '../shared/documents';
import { type Control, runJob } from '../shared/jobs';
import { sourceOf } from '../shared/sources';
import { toDiagnostics } from './diagnostics';
import type { WorkspaceFile } from './workspace-files';

/** The size above which VS Code itself keeps a document from extensions. */
const MAX_BYTES = 50 * 1024 * 1024;
/** Files above this size take turns, so that memory is bounded by the largest one. */
const SMALL_BYTES = 256 * 1024;

type Skipped = { readonly skip: string };
type Checked = { readonly diagnostics: vscode.Diagnostic[]; readonly total: number };
type Loaded = { readonly text: string; readonly options: CheckOptions };

async function load(file: WorkspaceFile, control: Control): Promise<Loaded | Skipped> {
  const document = openDocument(file.uri);
  let read;
  try {
    read = document?.isDirty
      ? { text: sourceOf(document), options: await checkOptionsOf(document) }
      : await readText(file.host, await file.host.open(file.path), file);
  } catch (error) {
    return { skip: causeOf(error) };
  }
  return { options: read.options, text: await runJob(readJob(read.text), control) };
}

async function loadAndCheck(
  file: WorkspaceFile,
  limit: number,
  control: Control,
): Promise<Checked | Skipped> {
  if (control.isVoid()) throw new vscode.CancellationError();
  const loaded = await load(file, control);
  if ('skip' in loaded) return loaded;
  const summary = await runJob(new IncrementalCheck(loaded.text, loaded.options).summary(limit), control);
  const locate = locator(loaded.text);
  const positionAt = (offset: number): vscode.Position => {
    const { line, column } = locate(offset);
    return new vscode.Position(line, column);
  };
  return { diagnostics: toDiagnostics(summary, positionAt), total: summary.total };
}

let lastLargeFile: Promise<unknown> = Promise.resolve();

/** Unsaved text is preferred to the file. Many checks may be under way at once. */
export async function checkFile(
  file: WorkspaceFile,
  limit: number,
  control: Control,
): Promise<Checked | Skipped> {
  if (file.skip !== undefined) return { skip: file.skip };
  let size;
  try {
    ({ size } = await vscode.workspace.fs.stat(file.uri));
  } catch (error) {
    return { skip: causeOf(error) };
  }
  if (size > MAX_BYTES) return { skip: 'it is larger than 50 MB' };
  const check = (): Promise<Checked | Skipped> => loadAndCheck(file, limit, control);
  return size <= SMALL_BYTES ? check() : (lastLargeFile = lastLargeFile.then(check, check));
}
