import { assert } from 'chai';
import * as vscode from 'vscode';
import { actionsAt, applyAction, latin1, open, perform, run, selected } from './support';

const GARBLED = '\xC4\xEE\xE1\xF0\xEE\xE5 \xF3\xF2\xF0\xEE';
const MEANT = '\u0414\u043E\u0431\u0440\u043E\u0435 \u0443\u0442\u0440\u043E';

const offersAt = async (editor) =>
  (await actionsAt(editor, 'quickfix')).filter(({ title }) => title.startsWith('Restore'));

describe('Restore Garbled Text', () => {
  it('offers the likeliest reading of the selections, and leaves the rest', async () => {
    const editor = await open('a.txt', `\u27E6${GARBLED}\u27E7 caf\xE9 \u27E6${GARBLED}\u27E7`);
    await applyAction(editor, `Restore as "${MEANT}`);
    assert.equal(editor.document.getText(), `${MEANT} caf\xE9 ${MEANT}`);
    assert.deepEqual(selected(editor), [MEANT, MEANT]);
  });

  it('offers nothing for correct text', async () =>
    assert.isEmpty(await offersAt(await open('a.txt', `\u27E6${MEANT}\u27E7`))));

  it('says so if there is no other reading', async () => {
    await open('a.txt', 'plain\u2038');
    assert.include((await run('restoreGarbled')).message, 'no other reading');
  });

  it('does nothing to text that has changed since the offer', async () => {
    const editor = await open('a.txt', `\u27E6${GARBLED}\u27E7`);
    const [offer] = await offersAt(editor);
    await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), 'x'));
    assert.isFalse((await perform(offer)).done);
    assert.equal(editor.document.getText(), `x${GARBLED}`);
  });

  it('writes nothing that the file cannot hold', async () => {
    const editor = await open('a.txt', GARBLED, latin1);
    await vscode.workspace.openTextDocument(editor.document.uri, { encoding: 'windows1252' });
    editor.selection = new vscode.Selection(0, 0, 0, GARBLED.length);
    const [offer] = await offersAt(editor);
    assert.include((await perform(offer)).message, 'Reopen the file as Windows-1251');
    assert.equal(editor.document.getText(), GARBLED);
  });
});
