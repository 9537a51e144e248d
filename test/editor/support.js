import { assert } from 'chai';
import * as vscode from 'vscode';

export const execute = vscode.commands.executeCommand;
export const run = (name, ...args) => execute(`escapade.${name}`, ...args);
export const activate = () => vscode.extensions.getExtension('escapade.escapade').activate();

let count = 0;

/** A place in the workspace that no test has used. */
export const freshUri = (name) =>
  vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, String(++count), name);

export const utf16 = (text) =>
  new Uint8Array(Uint16Array.from(`\uFEFF${text}`.split(''), (unit) => unit.charCodeAt(0)).buffer);
export const latin1 = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));

export async function write(uri, content) {
  await vscode.workspace.fs.writeFile(
    uri,
    typeof content === 'string' ? new TextEncoder().encode(content) : content,
  );
  return uri;
}

export async function folderWith(files, folder = freshUri('folder')) {
  const uriOf = (name) => vscode.Uri.joinPath(folder, name);
  for (const [name, content] of Object.entries(files)) await write(uriOf(name), content);
  return { folder, uriOf };
}

/** Opens a file. In the text, "\u2038" is a cursor and "\u27E6…\u27E7" a selection. */
export async function open(name, source, encode = (text) => text) {
  const spans = [];
  let removed = 0;
  const text = source.replace(/\u27E6([^\u27E7]*)\u27E7|\u2038/g, (marker, inside = '', at) => {
    spans.push([at - removed, at - removed + inside.length]);
    removed += marker.length - inside.length;
    return inside;
  });
  const editor = await vscode.window.showTextDocument(await write(freshUri(name), encode(text)), {
    preview: false,
  });
  if (spans.length > 0)
    editor.selections = spans.map(
      (span) => new vscode.Selection(...span.map((offset) => editor.document.positionAt(offset))),
    );
  return editor;
}

export const selected = ({ document, selections }) =>
  selections.map((selection) => document.getText(selection));

/** Waits until `read` gives the expected value. */
export async function eventually(read, expected) {
  for (let tries = 0; tries < 300 && JSON.stringify(await read()) !== JSON.stringify(expected); tries++) {
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  assert.deepEqual(await read(), expected);
}

export const diagnosticsOf = (uri) =>
  vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Escapade');

/** Each as "rule line:start-end". */
export const problemsOf = (uri) =>
  diagnosticsOf(uri).map(
    ({ code, range }) => `${code} ${range.start.line}:${range.start.character}-${range.end.character}`,
  );

export const actionsAt = (editor, kind) =>
  execute('vscode.executeCodeActionProvider', editor.document.uri, editor.selection, kind);

/** Does what VS Code does with a code action, and gives the outcome of its command. */
export async function perform({ edit, command }) {
  if (edit) await vscode.workspace.applyEdit(edit);
  return command && execute(command.command, ...(command.arguments ?? []));
}

export async function applyAction(editor, title, kind = 'quickfix') {
  const actions = await actionsAt(editor, kind);
  const action = actions.find((each) => each.title.startsWith(title));
  assert.exists(action, `among ${actions.map((each) => each.title)}`);
  await perform(action);
}

/** Runs `body` with a workspace setting in force. */
export async function withSetting(name, value, body, languageId) {
  const configuration = () => vscode.workspace.getConfiguration(undefined, languageId && { languageId });
  const set = (to) => configuration().update(name, to, vscode.ConfigurationTarget.Workspace, !!languageId);
  const before = configuration().inspect(name)?.[languageId ? 'workspaceLanguageValue' : 'workspaceValue'];
  await set(value);
  try {
    await body();
  } finally {
    await set(before);
  }
}

export async function closeAll() {
  while (vscode.window.tabGroups.all.some((group) => group.tabs.length > 0))
    await execute('workbench.action.revertAndCloseActiveEditor');
}

before(activate);
afterEach(closeAll);
