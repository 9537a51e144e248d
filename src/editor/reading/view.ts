// The one read-only view of Open Unescaped.
import * as vscode from 'vscode';
import { languageOfValue } from '../../core/fragments';
import type { Layout } from '../../core/reading';

const SCHEME = 'escapade-view';

let content = '';
let changed: vscode.EventEmitter<vscode.Uri> | undefined;

export const isView = (uri: vscode.Uri): boolean => uri.scheme === SCHEME;

function languageFor(layouts: readonly Layout[]): string {
  const [{ text, isJson, structures }] = layouts as [Layout];
  if (layouts.length === 1 && isJson) return 'json';
  return structures.length > 0 ? 'log' : languageOfValue(text).languageId;
}

/** VS Code asks for the new text in its own time. */
function refreshed(document: vscode.TextDocument): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      listeners.dispose();
      resolve();
    };
    const listeners = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument((event) => event.document === document && done()),
      vscode.workspace.onDidCloseTextDocument((closed) => closed === document && done()),
    );
    changed?.fire(document.uri);
  });
}

/** Shows the texts one below the other, in place of what the view had, and where it is. */
export async function showInView(layouts: readonly Layout[]): Promise<void> {
  const uri = vscode.Uri.from({ scheme: SCHEME, path: '/Unescaped' });
  // It is what the editor would make of it, or a text that differs might bring no change to wait for.
  content = layouts
    .map(({ text }) => text.toWellFormed().replace(/\r\n?/g, '\n'))
    .join('\n')
    .replace(/^\uFEFF+/, '');
  let document = await vscode.workspace.openTextDocument(uri);
  if (document.getText().replaceAll('\r', '') !== content) await refreshed(document);
  document = await vscode.languages.setTextDocumentLanguage(
    await vscode.workspace.openTextDocument(uri),
    languageFor(layouts),
  );
  const group = vscode.window.tabGroups.all.find(({ tabs }) =>
    tabs.some(({ input }) => input instanceof vscode.TabInputText && isView(input.uri)),
  );
  await vscode.window.showTextDocument(document, {
    viewColumn: group?.viewColumn ?? vscode.ViewColumn.Beside,
    selection: new vscode.Range(0, 0, 0, 0),
  });
}

export function registerView(): vscode.Disposable {
  changed = new vscode.EventEmitter();
  return vscode.Disposable.from(
    changed,
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changed.event,
      provideTextDocumentContent: () => content,
    }),
  );
}
