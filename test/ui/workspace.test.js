import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { NOTIFICATION, useWorkbench } from './support';

describe('whole folders and huge files, through the user interface', () => {
  let ui;
  useWorkbench((opened) => (ui = opened));

  const read = (name) => fs.readFileSync(path.join(ui.folder, name), 'latin1');
  const button = async (title) => (await ui.find(`${NOTIFICATION} .monaco-button`, title)).click();

  async function fromExplorer(name, title) {
    // The file watcher may not have started yet.
    await (await ui.find('.explorer-item')).hover();
    await ui.page.getByRole('button', { name: 'Refresh Explorer' }).click();
    await (await ui.find('.explorer-item', name)).click({ button: 'right' });
    await ui.choose('.monaco-menu .action-item', title);
  }

  it('cleans 20 files from the message of a check, but for one that is declined, and undoes it', async () => {
    const names = Array.from({ length: 20 }, (_, at) => `orders/${at + 10}.xml`);
    const faulty = '<order>\r\n  <to>Smith & Sons</to>\n  <note>ring\x07 twice</note>\r\n</order>\n';
    const fixed = faulty.replace('&', '&amp;').replace('\x07', '');
    ui.write(Object.fromEntries(names.map((name) => [name, faulty])));
    await fromExplorer('orders', 'Check Folder');
    await ui.find(NOTIFICATION, '40 problems in 20 files');
    await ui.screenshot('workspace-checked');
    await button('Fix in Folder');
    await ui.find('.monaco-diff-editor .view-lines', '&amp;');
    await (await ui.find('.part.panel .monaco-list-row', '11.xml')).getByRole('checkbox').click();
    await ui.find('.part.panel .message', '38 problems in 19 files');
    await ui.screenshot('workspace-preview');
    await (await ui.find('.part.panel .action-label', 'Apply Fixes')).click();
    await ui.find(NOTIFICATION, 'Fixed 38 problems in 19 files');
    assert.deepEqual(
      names.map(read),
      names.map((_, at) => (at === 1 ? faulty : fixed)),
    );
    await ui.screenshot('workspace-fixed');
    await button('Undo');
    await ui.find('.statusbar-item', 'Put 19 files back');
    assert.deepEqual(
      names.map(read),
      names.map(() => faulty),
    );
    await ui.command('Escapade: Clear Workspace Results');
  });

  it('lists the faults of a file over 50 MB, and saves a copy that xmllint accepts', async () => {
    const rows = '<row><name>An ordinary customer</name><city>Z\xFCrich</city></row>\n'.repeat(450_000);
    ui.write({ 'big.xml': `<all>\n${rows}<row>R&D</row>\n${rows}<row>a\x1Fb</row>\n</all>\n` });
    await fromExplorer('big.xml', 'Check File');
    await ui.shows('Line 450002, column 7');
    await ui.shows('Line 900003, column 7');
    await ui.screenshot('huge-file');
    await button('Save Repaired Copy');
    await ui.find('.quick-input-title', 'Save Repaired Copy');
    await ui.row('big.xml');
    await (await ui.find('.quick-input-action .monaco-button', 'OK')).click();
    await ui.find(NOTIFICATION, 'Saved big.repaired.xml');
    await ui.screenshot('huge-file-saved');
    execFileSync('xmllint', ['--stream', '--noout', path.join(ui.folder, 'big.repaired.xml')]);
  });

  it('shows the progress of a long repair, and leaves nothing when it is cancelled', async () => {
    ui.write({ 'bad.xml': 'Q&A \x01\n'.repeat(5_000_000) });
    await fromExplorer('bad.xml', 'Save Repaired Copy');
    await ui.row('bad.xml');
    await (await ui.find('.quick-input-action .monaco-button', 'OK')).click();
    const progress = await ui.find(NOTIFICATION, 'Repairing bad.xml');
    await ui.screenshot('huge-file-progress');
    await button('Cancel');
    await progress.waitFor({ state: 'hidden' });
    await ui.page.waitForTimeout(1000);
    assert.deepEqual(
      fs.readdirSync(ui.folder).filter((name) => /^bad\.|\.tmp$/.test(name)),
      ['bad.xml'],
    );
  });

  it('takes a file once if one workspace folder is inside another, and keeps modes and links', async () => {
    const folders = [{ path: 'outer' }, { path: 'outer/inner' }];
    ui.write({
      'outer/a.xml': '&',
      'outer/inner/b.xml': '& \x01',
      'outer/inner/.vscode/settings.json': '{ "[xml]": { "escapade.rules.xml-illegal-character": "off" } }',
      'elsewhere.xml': '&',
      'two.code-workspace': JSON.stringify({ folders, settings: { 'workbench.startupEditor': 'none' } }),
    });
    const at = (name) => path.join(ui.folder, name);
    fs.chmodSync(at('outer/a.xml'), 0o751);
    fs.symlinkSync(at('elsewhere.xml'), at('outer/link.xml'));
    const address = new URL(ui.page.url());
    address.searchParams.delete('folder');
    address.searchParams.set('workspace', at('two.code-workspace'));
    await ui.page.goto(address.href);
    await ui.find('.explorer-item', 'b.xml');
    await ui.command('Escapade: Check Workspace');
    await ui.find(NOTIFICATION, 'Checked 4 files: 3 problems in 3 files');
    await button('Fix in Workspace');
    await (await ui.find('.part.panel .action-label', 'Apply Fixes')).click();
    assert.match(await ui.textOf(NOTIFICATION, 'Fixed 2 problems'), /link\.xml: it is a link/);
    await ui.screenshot('workspace-left');
    assert.deepEqual(['outer/a.xml', 'outer/inner/b.xml', 'elsewhere.xml'].map(read), [
      '&amp;',
      '&amp; \x01',
      '&',
    ]);
    assert.equal(fs.statSync(at('outer/a.xml')).mode & 0o777, 0o751);
  });
});
