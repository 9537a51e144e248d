// Which documents the user has open. VS Code may close a document minutes after its tab, so tabs decide.
import * as vscode from 'vscode';
import { fieldsOf } from '../shared/commands';
import { PAGE_SCHEME } from '../shared/documents';

/** Logs, previews, and old versions of files: nobody can fix those. */
const IGNORED_SCHEMES = ['output', 'git', 'gitlens', 'review', 'pr', 'vscode-local-history', PAGE_SCHEME];

function urisIn({ input }: vscode.Tab): vscode.Uri[] {
  if (input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom) return [input.uri];
  if (input instanceof vscode.TabInputTextDiff) return [input.modified];
  // The class of a merge editor's input is not in the stable API, though its fields are there.
  const { result } = fieldsOf(input);
  if (result instanceof vscode.Uri) return [result];
  const uri =
    input instanceof vscode.TabInputNotebook
      ? input.uri
      : input instanceof vscode.TabInputNotebookDiff
        ? input.modified
        : undefined;
  const notebook = vscode.workspace.notebookDocuments.find((each) => each.uri.toString() === uri?.toString());
  return notebook?.getCells().map((cell) => cell.document.uri) ?? [];
}

export function documentsInTabs(): vscode.TextDocument[] {
  const uris = new Set(
    vscode.window.tabGroups.all.flatMap((group) => group.tabs.flatMap(urisIn)).map(String),
  );
  return vscode.workspace.textDocuments.filter(
    ({ uri, isClosed }) => !isClosed && uris.has(uri.toString()) && !IGNORED_SCHEMES.includes(uri.scheme),
  );
}

/** Calls the listener whenever `documentsInTabs` may have changed. */
export const onDidChangeTabs = (listener: () => void): vscode.Disposable =>
  vscode.Disposable.from(
    vscode.window.tabGroups.onDidChangeTabs(listener),
    vscode.workspace.onDidOpenTextDocument(listener),
    vscode.workspace.onDidCloseTextDocument(listener),
    vscode.workspace.onDidOpenNotebookDocument(listener),
    vscode.workspace.onDidChangeNotebookDocument((event) => event.contentChanges.length > 0 && listener()),
  );
