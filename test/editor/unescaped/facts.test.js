// What VS Code does, and the side editors rely on.
import { assert } from 'chai';
import * as vscode from 'vscode';
import { execute, open, withSetting } from '../support';
import { replace } from './support';

/** The changes and announcements of a save, in order. "pause" is the answer to a round trip begun at a change. */
async function eventsOf(save) {
  const { document } = await open('a.txt', 'a');
  await replace(document, 'a', 'b');
  const events = [];
  const listeners = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument((event) => {
      if (event.document !== document || event.contentChanges.length === 0) return;
      events.push('change');
      void execute('noop').then(() => events.push('pause'));
    }),
    vscode.workspace.onWillSaveTextDocument(
      (event) => event.document === document && events.push('will save'),
    ),
  );
  await withSetting('files.insertFinalNewline', true, () => save(document));
  listeners.dispose();
  assert.isFalse(document.isDirty);
  return events;
}

describe('Edit Unescaped relies on it that', () => {
  it('a save by the API edits after it is announced, or before that with no pause', async () => {
    const orders = {
      'extensions first': 'will save,change,pause',
      'extensions last': 'change,will save,pause',
    };
    const expected = globalThis.SAVE_ORDER ? [orders[globalThis.SAVE_ORDER]] : Object.values(orders);
    assert.oneOf(String(await eventsOf((document) => document.save())), expected);
  });

  it('Save without Formatting does neither', async () =>
    assert.deepEqual(await eventsOf(() => execute('workbench.action.files.saveWithoutFormatting')), []));
});
