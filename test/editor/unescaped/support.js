import { assert } from 'chai';
import * as vscode from 'vscode';
import { eventually, open, run } from '../support';

export const [CURSOR, select] = ['\u2038', (text) => `\u27E6${text}\u27E7`];
export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Runs the command in the active editor, and gives the document of the side editor. */
export async function openSide(argument) {
  const outcome = await run('editUnescaped', argument);
  assert.include(outcome, { done: true }, outcome.message);
  return vscode.window.activeTextEditor.document;
}

/** Opens a file, and a side editor for its cursor or selection. */
export async function openBoth(name, source, argument, encode) {
  const { document: host } = await open(name, source, encode);
  return { host, side: await openSide(argument) };
}

export async function splice(document, start, end, text) {
  const edit = new vscode.WorkspaceEdit();
  const range = new vscode.Range(document.positionAt(start), document.positionAt(end));
  edit.replace(document.uri, range, text, { label: 'Test', needsConfirmation: false });
  return vscode.workspace.applyEdit(edit);
}

/** Replaces the first occurrence of a text. */
export async function replace(document, old, text) {
  const start = document.getText().indexOf(old);
  assert.isAtLeast(start, 0, `${old} in ${document.getText()}`);
  assert.isTrue(await splice(document, start, start + old.length, text));
}

export const holds = (document, text) => eventually(() => document.getText(), text);
export const isSaved = (document) => eventually(() => document.isDirty || tabOf(document).isDirty, false);
export const onDisk = async ({ uri }) => new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));

export const noticeOf = ({ uri }) =>
  vscode.languages.getDiagnostics(uri).find(({ source }) => source === 'Edit Unescaped');

export async function says(side, pattern) {
  await eventually(
    () => pattern.test(noticeOf(side)?.message) || (noticeOf(side)?.message ?? 'nothing'),
    true,
  );
}

export const tabOf = ({ uri }) =>
  vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .find(({ input }) => input?.uri?.toString() === uri.toString());

export const focus = (document) => vscode.window.showTextDocument(document, tabOf(document).group.viewColumn);

export async function putCursor(document, before) {
  const at = document.positionAt(document.getText().indexOf(before));
  (await focus(document)).selection = new vscode.Selection(at, at);
}
