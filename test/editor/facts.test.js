// What the code relies on in VS Code. If one of these fails, a guard in src/editor may no longer be needed.
import { assert } from 'chai';
import * as vscode from 'vscode';
import { eventually, execute, open, utf16 } from './support';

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
