// What the code relies on in VS Code. If one of these fails, a guard in src/editor may no longer be needed.
import { assert } from 'chai';
import * as vscode from 'vscode';
import { eventually, execute, open, utf16, withSetting } from './support';

const range = (start, end) => new vscode.Range(0, start, 0, end);

describe('VS Code', () => {
  it('runs the tests in the host that was asked for', () =>
    assert.equal(typeof importScripts === 'function', globalThis.HOST === 'web'));

  it('grows a range that ends after an unpaired high surrogate', async () => {
    const editor = await open('a.txt', 'a\uD83Dbc', utf16);
    await editor.edit((edit) => edit.delete(range(1, 2)));
    assert.equal(editor.document.getText(), 'ac');
  });

  it('grows a range that starts after one', async () => {
    const editor = await open('a.txt', 'a\uD83Dbc', utf16);
    await editor.edit((edit) => edit.delete(range(2, 3)));
    assert.equal(editor.document.getText(), 'ac');
  });

  it('brings an unpaired surrogate back as U+FFFD on undo, whoever removed it', async () => {
    const editor = await open('a.txt', 'a\uDE00b', utf16);
    await editor.edit((edit) => edit.delete(range(1, 2)));
    await execute('undo');
    await eventually(() => editor.document.getText(), 'a\uFFFDb');
  });

  it("applies a code action's edit to whatever is there by then", async () => {
    const editor = await open('a.txt', 'abc');
    const kind = vscode.CodeActionKind.SourceFixAll.append('trial');
    const inserting = (at, text) => {
      const edit = new vscode.WorkspaceEdit();
      edit.insert(editor.document.uri, new vscode.Position(0, at), text);
      return Object.assign(new vscode.CodeAction(text, kind), { edit });
    };
    const provider = vscode.languages.registerCodeActionsProvider('plaintext', {
      provideCodeActions: () => [inserting(0, '12'), inserting(3, '!')],
    });
    await withSetting('editor.codeActionsOnSave', { [kind.value]: 'explicit' }, () =>
      execute('workbench.action.files.save'),
    ).finally(() => provider.dispose());
    assert.equal(editor.document.getText(), '12a!bc');
  });

  it('disposes an editor whose tab is hidden', async () => {
    const editor = await open('a.txt', 'a');
    await open('b.txt', 'b');
    assert.isFalse(await editor.edit((edit) => edit.delete(range(0, 1))).then(undefined, () => false));
    assert.equal(editor.document.getText(), 'a');
  });

  it('lets a WorkspaceEdit change a read-only file', () =>
    withSetting('files.readonlyInclude', { '**/locked.txt': true }, async () => {
      const { document } = await open('locked.txt', 'ab');
      const edit = new vscode.WorkspaceEdit();
      edit.delete(document.uri, range(0, 1));
      await vscode.workspace.applyEdit(edit);
      assert.equal(document.getText(), 'b');
    }));

  it('turns a lone CR into a line break', async () => {
    const editor = await open('a.txt', 'a\n');
    await editor.edit((edit) => edit.replace(range(0, 1), 'x\ry'));
    assert.equal(editor.document.getText(), 'x\ny\n');
  });

  it('encodes what it cannot map as a question mark', async () =>
    assert.deepEqual([...(await vscode.workspace.encode('\u4E2D', { encoding: 'iso88591' }))], [0x3f]));

  it('will not decode a NUL near the start', async () =>
    assert.equal(
      await vscode.workspace.decode(Uint8Array.of(65, 66, 0, 0, 67)).then(
        () => 'decoded',
        () => 'rejected',
      ),
      'rejected',
    ));
});
