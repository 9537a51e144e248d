// What the window shows and has done, as far as a side editor depends on it.
import * as vscode from 'vscode';

/** Resolves once the window has told of all that it did up to now, and of what it went on to do without a pause. */
export const caughtUp = async (): Promise<void> => void (await vscode.commands.executeCommand('noop'));

/** The tabs that show the text of a resource. */
export const textTabsOf = (uri: vscode.Uri): vscode.Tab[] =>
  vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .filter(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === uri.toString());

/** A document claims to be saved after any save, even if it was changed meanwhile. Its tab knows better. */
export const isUnsaved = (document: vscode.TextDocument): boolean =>
  document.isDirty || textTabsOf(document.uri).some(({ isDirty }) => isDirty);

export const nameOf = ({ uri }: vscode.TextDocument): string => uri.path.slice(uri.path.lastIndexOf('/') + 1);
