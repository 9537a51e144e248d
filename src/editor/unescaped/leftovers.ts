// The tab of a side editor can come back without its link, as when the window is reloaded.
import * as vscode from 'vscode';
import { SIDE_SCHEME } from '../shared/documents';
import { refuse } from '../shared/messages';
import { type SideFiles, UNLINKED } from './file-system';
import { caughtUp, textTabsOf } from './window';

/** Closes those that have no unwritten text, and tells of each other one once. */
export function watchLeftovers(files: SideFiles): vscode.Disposable {
  const told = new Set<string>();
  const isLeftover = (uri: vscode.Uri): boolean => uri.scheme === SIDE_SCHEME && !files.has(uri);

  function tell({ uri, isDirty }: vscode.TextDocument): void {
    if (!isDirty || !isLeftover(uri) || told.has(uri.authority)) return;
    told.add(uri.authority);
    refuse(`${UNLINKED} Copy what you need, and run Edit Unescaped again.`);
  }

  /** Unsaved text comes back only once the document is opened. */
  async function look({ input }: vscode.Tab): Promise<void> {
    if (!(input instanceof vscode.TabInputText) || !isLeftover(input.uri)) return;
    const document = await vscode.workspace.openTextDocument(input.uri);
    await caughtUp();
    if (document.isDirty) tell(document);
    else await vscode.window.tabGroups.close(textTabsOf(input.uri), true);
  }

  const lookAt = (tabs: readonly vscode.Tab[]): void => tabs.forEach((tab) => void look(tab));
  lookAt(vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs));
  return vscode.Disposable.from(
    vscode.window.tabGroups.onDidChangeTabs(({ opened }) => lookAt(opened)),
    vscode.workspace.onDidChangeTextDocument(({ document }) => tell(document)),
  );
}
