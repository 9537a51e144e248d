import { assert } from 'chai';
import * as vscode from 'vscode';
import { actionsAt, applyAction, eventually, execute, open, problemsOf, run, withSetting } from './support';

const CURSOR = '\u2038';
const onDisk = async ({ uri }) => [...(await vscode.workspace.fs.readFile(uri))];
const bytesOf = (text) => [...new TextEncoder().encode(text)];

describe('pasted text', () => {
  it('gets both of its quotes straightened in one fix', async () => {
    const editor = await open('a.py', `print(${CURSOR}\u201Chi\u201D)`);
    await applyAction(editor, 'Replace with straight quotes');
    assert.equal(editor.document.getText(), 'print("hi")');
  });

  for (const [by, fix] of [
    ['the light bulb', (editor) => applyAction(editor, 'Change the line endings')],
    ['Fix All', () => run('fixAll')],
  ])
    it(`gets the line endings of a script changed by ${by}`, async () => {
      const editor = await open('a.sh', `${CURSOR}#!/bin/sh\r\nls\r\n`);
      await eventually(() => problemsOf(editor.document.uri), ['shell-crlf 0:0-9']);
      await fix(editor);
      await eventually(() => problemsOf(editor.document.uri), []);
      await editor.document.save();
      assert.deepEqual(await onDisk(editor.document), bytesOf('#!/bin/sh\nls\n'));
    });

  it('is saved without the mark before #!, and stays so', async () => {
    const editor = await open('a.sh', `${CURSOR}#!/bin/sh\n`, (text) => `\uFEFF${text}`);
    const { document } = editor;
    await eventually(() => problemsOf(document.uri), ['mark-before-shebang 0:0-2']);
    await applyAction(editor, 'Save without');
    await eventually(() => problemsOf(document.uri), []);
    await editor.edit((edit) => edit.insert(new vscode.Position(1, 0), 'ls'));
    await document.save();
    assert.deepEqual(await onDisk(document), bytesOf('#!/bin/sh\nls'));
  });
});

describe('what is meant', () => {
  it('gets a comment from the light bulb', async () => {
    const editor = await open('a.py', `if a:\r\n  b = "${CURSOR}\u0421lient"\r\n`);
    await eventually(() => problemsOf(editor.document.uri), ['mixed-script 1:7-13']);
    await applyAction(editor, 'Add a comment that this is meant on this line');
    assert.equal(editor.document.lineAt(1).text, '  # escapade-disable-next-line mixed-script');
    await eventually(() => problemsOf(editor.document.uri), []);
  });

  it('is neither checked nor fixed on save in an excluded file', () =>
    withSetting('editor.codeActionsOnSave', { 'source.fixAll': 'explicit' }, async () => {
      const editor = await open('fixtures/a.xml', `<a>${CURSOR}&</a>`);
      const { document } = editor;
      await eventually(() => problemsOf(document.uri), ['xml-bare-ampersand 0:3-4']);
      await withSetting('escapade.exclude', ['**/fixtures'], async () => {
        await eventually(() => problemsOf(document.uri), []);
        assert.isEmpty((await actionsAt(editor, 'quickfix')).filter(({ title }) => title.includes('&amp;')));
        await editor.edit((edit) => edit.insert(new vscode.Position(0, 4), ' '));
        await execute('workbench.action.files.save');
        assert.deepEqual(await onDisk(document), bytesOf('<a>& </a>'));
      });
      await eventually(() => problemsOf(document.uri), ['xml-bare-ampersand 0:3-4']);
    }));
});
