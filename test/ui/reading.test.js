import assert from 'node:assert/strict';
import { NOTIFICATION, useWorkbench } from './support';

describe('reading, through the user interface', () => {
  let ui;
  useWorkbench((opened) => (ui = opened));

  it('shows the decoded string in the hover, and edits it by the link', async () => {
    await ui.open('a.js', '\n'.repeat(12) + 'run("SELECT \\"caf\\u00e9\\"\\nFROM menu\\nWHERE price < 5");');
    await ui.goTo(13, 20);
    assert.match(await ui.hover('stands for'), /SELECT "caf\xE9"\s+FROM menu/);
    await ui.screenshot('decoded-hover');
    await (await ui.find('.monaco-hover a', 'Edit Unescaped')).click();
    await ui.shows('SELECT "caf\xE9"');
  });

  it('gives a letter one line, with a link to more', async () => {
    await ui.open('b.md', '\n\n\u0436\u0443\u043A');
    await ui.goTo(3, 1);
    assert.equal(await ui.hover('ZHE'), 'U+0436 CYRILLIC SMALL LETTER ZHE \xB7 More');
    await ui.screenshot('letter-hover');
    await (await ui.find('.monaco-hover a', 'More')).click();
    await ui.find('.part.panel .monaco-list-row', 'U+0436');
  });

  it('agrees with the problem above it', async () => {
    await ui.open('c.xml', '\n'.repeat(10) + '<a>&#55357;&#56832;</a>');
    await ui.goTo(11, 6);
    assert.doesNotMatch(await ui.hover('GRINNING FACE'), /: allowed/);
    await ui.screenshot('problem-hover');
  });

  it('shows hints once they are turned on', async () => {
    await ui.open(
      'd.properties',
      'title=\\u041f\\u0440\\u0438\\u0432\\u0435\\u0442\nbye=Tsch\\u00fcss\nplain=text\n',
    );
    await ui.configure({ 'escapade.inlayHints': true });
    await ui.shows('Tsch\xFCss');
    await ui.screenshot('hints');
    await ui.configure({});
  });

  it('leads from Select All and Unescape to Make Readable', async () => {
    await ui.open('e.json', '{\n  "a": "caf\\u00e9 \\"au lait\\""\n}\n');
    await ui.press('Control+a');
    await ui.command('Escapade: Unescape\u2026');
    await ui.row('Make Readable');
    await ui.screenshot('select-all');
    await ui.pick('JSON string');
    await (await ui.find(`${NOTIFICATION} .monaco-button`, 'Make Readable')).click();
    await ui.shows('"caf\xE9 \\"au lait\\""');
  });

  it('opens a log line and a URL in one view, which closes with no question', async () => {
    const next = encodeURIComponent('https://b.example/back?tab=1&q=caf%C3%A9');
    const body = JSON.stringify({ user: 'Zo\xEB', data: JSON.stringify({ path: 'C:\\temp' }) });
    await ui.open(
      'f.log',
      `INFO body=${body} took=3ms\nGET https://a.example/login?lang=de&next=${next} 200\n`,
    );
    await ui.command('Escapade: Open Unescaped');
    await ui.shows('"path": "C:\\\\temp"');
    await ui.screenshot('view-json');
    await ui.command('View: Focus First Editor Group');
    await ui.goTo(2, 12);
    await ui.command('Escapade: Open Unescaped');
    await ui.shows('q = caf\xE9');
    await ui.screenshot('view-url');
    assert.equal(await ui.page.locator('.tab').count(), 2);
    await ui.command('View: Close Editor');
    await ui.page.locator('.tab', { hasText: 'Unescaped' }).waitFor({ state: 'detached' });
  });
});
