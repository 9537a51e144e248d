import { assert } from 'chai';
import * as vscode from 'vscode';
import { eventually, execute, run, withSetting } from '../support';
import { CURSOR, focus, holds, isSaved, onDisk, openBoth, openSide, replace, sleep } from './support';

const SAVES = {
  'its key': () => run('saveUnescaped'),
  'File > Save': () => execute('workbench.action.files.save'),
  'a program': (side) => side.save(),
};

const TIDY = {
  'files.trimTrailingWhitespace': true,
  'files.insertFinalNewline': true,
  'files.trimFinalNewlines': true,
  'editor.formatOnSave': true,
  'editor.codeActionsOnSave': { 'source.fixAll': 'explicit' },
};

const withSettings = (settings, body, languageId) =>
  Object.entries(settings).reduce(
    (inner, [name, value]) =>
      () =>
        withSetting(name, value, inner, languageId),
    body,
  )();

describe('Edit Unescaped, saving', () => {
  for (const [name, save] of Object.entries(SAVES)) {
    it(`by ${name} saves the file, through all layers`, async () => {
      const wrap = (text) => JSON.stringify([JSON.stringify([text])]);
      const { host, side } = await openBoth('a.json', wrap(`${CURSOR}one`));
      const inner = await openSide();
      await replace(inner, 'one', '"1"');
      await save(inner);
      assert.deepEqual([await onDisk(host), host.isDirty], [wrap('"1"'), false]);
      await isSaved(inner);
      await isSaved(side);
    });
  }

  it('saves the file only when asked, also once the side editor looks saved', async () => {
    const { host, side } = await openBoth('a.json', `["${CURSOR}one"]`);
    await replace(side, 'one', 'two');
    await holds(host, '["two"]');
    assert.deepEqual([await onDisk(host), host.isDirty, side.isDirty], ['["one"]', true, false]);
    await execute('workbench.action.files.save');
    assert.equal(await onDisk(host), '["two"]');
  });

  it('takes what is typed during a save, and is saved again', async () => {
    const { host, side } = await openBoth('a.json', `["${CURSOR}one"]`);
    await replace(side, 'one', 'two');
    const listener = vscode.workspace.onWillSaveTextDocument(
      (event) => event.document === host && event.waitUntil(replace(side, 'two', 'three')),
    );
    await side.save();
    listener.dispose();
    await holds(host, '["three"]');
    await isSaved(side);
  });

  it('lets no step of a save change the value', async () => {
    const formatter = vscode.languages.registerDocumentFormattingEditProvider('xml', {
      provideDocumentFormattingEdits: () => [vscode.TextEdit.insert(new vscode.Position(0, 3), '\n  ')],
    });
    const value = (word) => `<a><b>${word} & co  \n</b></a>`;
    const file = (word) => JSON.stringify([value(word)]);
    const body = async () => {
      const { host, side } = await openBoth('a.json', file(`${CURSOR}word`));
      await replace(side, 'word', 'word 0');
      await holds(host, file('word 0'));
      for (const [index, save] of Object.values(SAVES).entries()) {
        await replace(side, String(index), String(index + 1));
        await save(side);
        assert.deepEqual(
          [await onDisk(host), side.getText()],
          [file(`word ${index + 1}`), value(`word ${index + 1}`)],
        );
        // Taking the tidying back needs one more save, into which VS Code would merge the next.
        await isSaved(side);
      }
    };
    await withSettings(TIDY, body, 'xml').finally(() => formatter.dispose());
  });

  it('leaves a nested side editor and the one around it untidied', async () => {
    await withSetting('files.insertFinalNewline', true, async () => {
      const wrap = (text) => `${JSON.stringify([JSON.stringify([text])])}\n`;
      const { host, side } = await openBoth('a.json', wrap(`${CURSOR}one`));
      await replace(await openSide(), 'one', 'two ');
      await holds(host, wrap('two '));
      await execute('workbench.action.closeActiveEditor');
      await isSaved(side);
      assert.equal(host.getText(), wrap('two '));
    });
  });

  it('keeps a line break that was added just before a save', async () => {
    await withSetting('files.insertFinalNewline', true, async () => {
      const { host, side } = await openBoth('a.json', `["${CURSOR}one"]\n`);
      await replace(side, 'one', 'one\n');
      await side.save();
      assert.equal(await onDisk(host), '["one\\n"]\n');
    });
  });

  it('is not tidied by Save All while another editor is active, and then looks saved', async () => {
    const settings = { 'files.insertFinalNewline': true, 'files.trimTrailingWhitespace': true };
    await withSettings(settings, async () => {
      const { host, side } = await openBoth('a.json', `["${CURSOR}one"]\n`);
      await focus(host);
      await replace(side, 'one', 'two ');
      await execute('workbench.action.files.saveAll');
      await eventually(() => onDisk(host), '["two "]\n');
      await holds(side, 'two ');
      await isSaved(side);
      assert.equal(host.getText(), '["two "]\n');
    });
  });

  it('comes to rest under auto-save while another editor is active', async () => {
    const settings = {
      'files.autoSave': 'afterDelay',
      'files.autoSaveDelay': 50,
      'files.insertFinalNewline': true,
    };
    await withSettings(settings, async () => {
      const { host, side } = await openBoth('a.json', `["${CURSOR}one"]\n`);
      await focus(host);
      await replace(side, 'one', 'two');
      await eventually(() => onDisk(host), '["two"]\n');
      await eventually(async () => {
        const { version } = side;
        await sleep(500);
        return [side.version - version, side.getText(), side.isDirty];
      }, [0, 'two', false]);
      assert.equal(host.getText(), '["two"]\n');
    });
  });

  it('is not tidied by auto-save', async () => {
    const settings = {
      'files.autoSave': 'afterDelay',
      'files.autoSaveDelay': 50,
      'files.insertFinalNewline': true,
    };
    await withSettings(settings, async () => {
      const { host, side } = await openBoth('a.json', `["${CURSOR}one"]\n`);
      await replace(side, 'one', 'two ');
      await eventually(() => onDisk(host), '["two "]\n');
      await sleep(400);
      assert.deepEqual([host.getText(), side.getText(), side.isDirty], ['["two "]\n', 'two ', false]);
    });
  });
});
