import { assert } from 'chai';
import * as vscode from 'vscode';
import { eventually, execute, write } from '../support';
import { CURSOR, focus, holds, isSaved, noticeOf, openBoth, replace, says, sleep, tabOf } from './support';

const SOURCE = `[\n"${CURSOR}one",\n"two"\n]`;

/** Types, and sees that the text stays in the side editor alone. */
async function writesNothing({ host, side }, message) {
  await says(side, message);
  const [before, kept] = [host.getText(), `typed ${side.getText()}`];
  await replace(side, '', 'typed ');
  await sleep(500);
  assert.deepEqual([host.getText(), side.getText(), side.isDirty], [before, kept, true]);
}

describe('Edit Unescaped says so, writes nothing and keeps the text', () => {
  it('if the literal is deleted, until Undo brings it back', async () => {
    const both = await openBoth('a.json', SOURCE);
    await replace(both.host, '"one",\n', '');
    await writesNothing(both, /deleted or broken/);
    await focus(both.host);
    await execute('undo');
    await holds(both.host, '[\n"typed one",\n"two"\n]');
    await isSaved(both.side);
    assert.isUndefined(noticeOf(both.side));
  });

  it('if the literal is broken, until it is mended', async () => {
    const both = await openBoth('a.json', SOURCE);
    await replace(both.host, 'ne', 'n"e');
    await writesNothing(both, /deleted or broken/);
    await replace(both.host, '"e', '\\"e');
    await holds(both.side, 'typed on"e');
    await holds(both.host, '[\n"typed on\\"e",\n"two"\n]');
  });

  it('if both sides change the same text', async () => {
    const { host, side } = await openBoth('a.json', SOURCE);
    await replace(host, 'one', 'o\\');
    await says(side, /broken/);
    await replace(side, 'one', 'oXY');
    await replace(host, '\\', '\\t');
    await says(side, /both sides/);
    assert.deepEqual([host.getText(), side.getText()], ['[\n"o\\t",\n"two"\n]', 'oXY']);
    await focus(side);
    await execute('workbench.action.files.revert');
    await holds(side, 'o\t');
    await eventually(() => noticeOf(side), undefined);
  });

  it('if the file is closed', async () => {
    const both = await openBoth('a.json', SOURCE);
    await vscode.window.tabGroups.close(tabOf(both.host));
    await writesNothing(both, /a\.json has been closed/);
  });

  it('if the file is reverted', async () => {
    const both = await openBoth('a.json', SOURCE);
    await replace(both.side, 'one', 'mine');
    await eventually(() => both.host.isDirty, true);
    await focus(both.host);
    await execute('workbench.action.files.revert');
    await writesNothing(both, /has been reloaded/);
    assert.equal(both.side.getText(), 'typed mine');
  });

  it('if the file changes on disk', async () => {
    const both = await openBoth('a.json', SOURCE);
    await write(both.host.uri, '[\n"another",\n"two"\n]');
    await writesNothing(both, /has been reloaded/);
  });

  it('if the place cannot hold the text, and a save fails', async () => {
    const { host, side } = await openBoth('a.xml', `<a>${CURSOR}one</a>`);
    await replace(side, 'ne', 'n\x01e');
    await says(side, /U\+0001.* cannot be written/);
    assert.equal(noticeOf(side).range.start.character, 2);
    assert.isFalse(await side.save());
    assert.deepEqual([host.version, side.isDirty], [1, true]);
    await replace(side, '\x01', '<');
    await holds(host, '<a>on&lt;e</a>');
    await isSaved(side);
  });

  it('if the file is read-only, even when the side editor is closed', async () => {
    const { host, side } = await openBoth('a.json', SOURCE);
    await focus(host);
    await execute('workbench.action.files.setActiveEditorReadonlyInSession');
    await focus(side);
    await replace(side, 'one', 'mine');
    await says(side, /is read-only/);
    await execute('workbench.action.closeActiveEditor');
    await eventually(() => vscode.window.activeTextEditor?.document.isUntitled, true);
    assert.deepEqual([host.version, vscode.window.activeTextEditor.document.getText()], [1, 'mine']);
  });
});
