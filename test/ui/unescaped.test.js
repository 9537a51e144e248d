// Edit Unescaped by keyboard and mouse, in Restricted Mode.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { NOTIFICATION, useWorkbench } from './support';

const SIDE = 'Unescaped from';

describe('Edit Unescaped', () => {
  let ui;
  useWorkbench(
    (opened) => (ui = opened),
    () => ({ isRestricted: true }),
  );
  before(() =>
    ui.configure({
      'files.insertFinalNewline': true,
      'files.trimTrailingWhitespace': true,
      'editor.quickSuggestions': false,
    }),
  );

  const onDisk = (name) => fs.readFileSync(path.join(ui.folder, name), 'utf8');
  const inSide = () =>
    ui.page.waitForFunction(() => globalThis.document.activeElement.closest('[data-uri^="escapade-edit"]'));

  async function openSide(name, text, line, column) {
    await ui.open(name, text);
    await ui.goTo(line, column);
    await ui.command('Escapade: Edit Unescaped');
    await inSide();
  }

  async function save(name) {
    await ui.press('Control+s');
    await ui.find('.statusbar-item', `saved ${name}`);
    return onDisk(name);
  }

  it('edits SQL in JSON from the context menu, saves the file, and closes with no question', async () => {
    const file = (more) =>
      `{\n  "query": "SELECT \\"caf\\u00E9\\"\\nFROM menu\\nWHERE path = 'a\\/b'${more}"\n}\n`;
    await ui.open('query.json', file(''));
    await ui.goTo(2, 16);
    await ui.press('Shift+F10');
    await ui.choose('.monaco-menu .action-item', 'Edit Unescaped');
    await inSide();
    await ui.press('Control+End', 'Enter');
    await ui.page.keyboard.type('LIMIT ');
    await ui.shows('\\nLIMIT');
    await ui.page.keyboard.type('10');
    await ui.shows('\\nLIMIT 10');
    await ui.find('.statusbar-item', 'SQL');
    await ui.screenshot('edit-unescaped');
    assert.equal(await save('query.json'), file('\\nLIMIT 10'));
    await ui.command('View: Close Editor');
    await ui.page.locator('.tab', { hasText: SIDE }).waitFor({ state: 'detached' });
  });

  it('edits Base64 in a secret, by way of the picker', async () => {
    const file = (password) => `kind: Secret\ndata:\n  password: ${btoa(password)}\n`;
    await ui.open('secret.yaml', file('correct horse'));
    await ui.goTo(3, 13);
    await ui.press('Shift+End');
    await ui.command('Escapade: Edit Unescaped');
    await ui.row('Base64');
    await ui.screenshot('edit-unescaped-picker');
    await ui.press('Enter');
    await inSide();
    await ui.press('End');
    await ui.page.keyboard.type(' battery');
    assert.equal(await save('secret.yaml'), file('correct horse battery'));
  });

  it('says what the place cannot hold, and lets the user settle a conflict', async () => {
    await openSide('letter.java', "class A { char c = 'a'; }\n", 1, 21);
    await ui.page.keyboard.type('b');
    await ui.find(NOTIFICATION, 'Nothing is written');
    await ui.screenshot('edit-unescaped-refused');
    await ui.press('Control+1');
    await ui.goTo(1, 21);
    await ui.press('Delete', 'c');
    await ui.choose(`${NOTIFICATION} .monaco-button`, "Take the File's Text");
    await ui.find('[data-uri^="escapade-edit"] .view-lines', /^c$/);
  });

  it('keeps unwritten text when the window is reloaded, and closes the other side editors', async () => {
    await openSide('reload.json', '["first", "second"]\n', 1, 4);
    await ui.press('Control+1');
    await ui.goTo(1, 14);
    await ui.command('Escapade: Edit Unescaped');
    await ui.shows(/^second$/);
    await ui.press('Control+1');
    await ui.command('View: Close Editor');
    await ui.find(NOTIFICATION, 'reload.json has been closed');
    await (await ui.shows(/^second$/)).click();
    await ui.page.keyboard.type(' thoughts');
    // VS Code takes a backup a second after the last change.
    await ui.page.waitForTimeout(3000);
    await ui.page.reload();
    await (await ui.find(NOTIFICATION, 'no longer linked')).waitFor();
    await ui.shows('second thoughts');
    await ui.page.waitForFunction(() => globalThis.document.querySelectorAll('.tab').length === 1);
    await ui.screenshot('edit-unescaped-reloaded');
    assert.equal(onDisk('reload.json'), '["first", "second"]\n');
  });
});
