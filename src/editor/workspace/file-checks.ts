// Checks a list of files, without opening any in an editor.
import * as vscode from 'vscode';
import { readJob } from '../../core/text';
import { type FileList, type FileSummary, summaryJob } from '../../files';
import { documentsInTabs } from '../problems/tabs';
import { checkOptionsOf } from '../shared/analyses';
import { type Control, runJob } from '../shared/jobs';
import { sourceOf } from '../shared/sources';
import type { Volume } from './volumes';

/** Gets a file's problems, or why it was skipped. */
export type Visitor = (uri: vscode.Uri, outcome: FileSummary | string) => unknown;

interface Checking extends Control {
  /** How many problems of the next file to keep. */
  readonly limit: () => number;
  readonly visit: Visitor;
}

/** By `fsPath`, which has one case for a drive: the documents that the user sees, or that differ from their files. */
function openIn({ holds }: Volume): Map<string, vscode.TextDocument> {
  const documents = [
    ...documentsInTabs(),
    ...vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty),
  ];
  return new Map(
    documents.filter(({ uri }) => holds(uri)).map((document) => [document.uri.fsPath, document]),
  );
}

/** An open document is checked in place of its file, so that the count is that of the Problems view. */
export async function checkFiles(volume: Volume, files: FileList, checking: Checking): Promise<void> {
  const { isVoid, onProgress, limit } = checking;
  let done = 0;
  const visit = (path: string, outcome: FileSummary | string): void => {
    if (isVoid()) throw new vscode.CancellationError();
    onProgress?.(++done / (files.paths.length + files.skipped.size));
    checking.visit(volume.uriOf(path), outcome);
  };
  files.skipped.forEach((cause, path) => visit(path, cause));

  const open = openIn(volume);
  const documentAt = (path: string): vscode.TextDocument | undefined => open.get(volume.uriOf(path).fsPath);
  const { batch, lanes } = volume.service;
  let next = 0;
  async function work(checker: Volume): Promise<void> {
    while (next < files.paths.length) {
      const taken = files.paths.slice(next, (next += batch));
      const paths = taken.filter((path) => !documentAt(path));
      while (paths.length > 0)
        for (const outcome of await checker.ask({ isVoid }, 'check', paths, limit()))
          visit(paths.shift() as string, outcome);
      for (const document of taken.flatMap((path) => documentAt(path) ?? [])) {
        const text = await runJob(readJob(sourceOf(document)), { isVoid });
        visit(
          document.uri.path,
          await runJob(summaryJob(text, await checkOptionsOf(document), limit()), { isVoid }),
        );
      }
    }
  }
  const helpers = volume.helpersFor(files.paths.length);
  try {
    await Promise.all(
      [volume, ...helpers].flatMap((each) => Array.from({ length: lanes }, () => work(each))),
    );
  } finally {
    for (const { service } of helpers) service.dispose();
  }
}
