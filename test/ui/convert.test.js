import assert from 'node:assert/strict';
import { NOTIFICATION, pasteAs, STATUS, useWorkbench } from './support';

describe('converting, through the user interface', () => {
  let ui;
  useWorkbench((opened) => (ui = opened));

  const rows = () => ui.page.locator('.quick-input-list .monaco-list-row').allInnerTexts();
  const copy = (text) => ui.page.evaluate((value) => navigator.clipboard.writeText(value), text);

  it('finds the commands by the words that people type', async () => {
    await ui.open('words.txt');
    await ui.press('F1');
    for (const [word, title] of Object.entries({
      encode: 'Escape\u2026',
      decode: 'Unescape\u2026',
      url: 'Escape\u2026',
      entities: 'Unescape\u2026',
      'code point': 'Inspect Selection',
    })) {
      await ui.type(`>${word}`);
      await ui.row(`Escapade: ${title}`);
    }
  });

  it('previews each format, the likely and the recent ones first, and undoes in one step', async () => {
    await ui.open('a.xml', '<a b="caf\xE9 > $(zap)"/>');
    await ui.goTo(1, 8);
    await ui.command('Escapade: Escape\u2026');
    await ui.row('JSON string');
    assert.match((await rows())[0], /XML attribute.*caf\xE9 &gt; \$\(zap\)/s);
    await ui.screenshot('picker');
    await ui.pick('URL component');
    await ui.shows('caf%C3%A9%20%3E');
    await ui.press('Control+z');
    await ui.shows('caf\xE9 > $(zap)');

    await ui.command('Escapade: Escape\u2026');
    await (await ui.find('.quick-input-titlebar [aria-label="ASCII-only output"]')).click();
    await ui.row('caf&#xE9;');
    assert.match((await rows())[1], /URL component/);
    await ui.press('Enter');
    await ui.shows('caf&#xE9; &gt;');
    assert.equal(await ui.page.locator(NOTIFICATION).count(), 0);
  });

  it('offers Escape for Here first in the light bulb, and in the context menu', async () => {
    await ui.open('escape.js');
    await ui.goTo(1, 15);
    await ui.press(...Array(12).fill('Shift+ArrowRight'));
    await ui.codeAction();
    await ui.screenshot('refactorings');
    await ui.choose('.action-widget .monaco-list-row', 'Escape for Here (JavaScript string)');
    await ui.shows('C:\\\\new\\\\table');
    await ui.find(STATUS, 'escaped as JavaScript string');
    await ui.press('Shift+F10');
    await ui.choose('.monaco-menu .action-item', 'Escapade');
    await ui.find('.monaco-submenu .action-item', 'Unescape Here');
    await ui.screenshot('context-menu');
    await ui.choose('.monaco-submenu .action-item', 'Unescape Here');
    await ui.shows('"C:\\new\\table"');
  });

  it('explains instead of guessing in a raw string', async () => {
    await ui.open('a.py', 'r"a b"');
    await ui.goTo(1, 4);
    await ui.command('Escapade: Escape for Here');
    await ui.find('.quick-input-box input[placeholder*="a raw string has no escapes"]');
  });

  it('refuses with the place and the choices, and shows a link in the text as text', async () => {
    await ui.open('b.txt', '&lt;&#8;');
    await ui.command('Escapade: Unescape\u2026');
    await ui.type('XML text');
    await ui.pick('XML text');
    assert.match(
      await ui.textOf(NOTIFICATION),
      /Replace\s+Remove\s+Decode the Rest.*Line 1, column 5.*U\+0008 BACKSPACE/s,
    );
    await ui.screenshot('refusal');
    await (await ui.find(`${NOTIFICATION} .monaco-button`, 'Decode the Rest')).click();
    await ui.shows('<&#8;');

    await ui.open('c.txt', '"[a](command:b)');
    await ui.press('Control+a');
    await ui.command('Escapade: Unescape\u2026');
    await ui.type('Shell');
    await ui.pick('Shell word');
    await ui.find(NOTIFICATION, '(command:b)');
    assert.equal(await ui.page.locator(`${NOTIFICATION} .notification-list-item-message a`).count(), 0);
  });

  it('reads what is nested in a log line', async () => {
    await ui.open('server.log');
    await ui.goTo(2, 20);
    await ui.command('Escapade: Unescape\u2026');
    await ui.row('Peel 3 layers');
    await ui.screenshot('layers');
    await ui.pick('Peel 3 layers');
    await ui.shows('q="Fish & Chips"');
    await ui.goTo(1, 25);
    await ui.command('Escapade: Open Unescaped');
    await ui.row('JSON string');
    await ui.press('Enter');
    await ui.shows('{"user":"Zo\xEB","tags":["a","b"]}');
  });

  it('pastes escaped under Paste As, indentation and all, and never by default', async () => {
    await ui.open('d.xml', '<r>\n    <a></a>\n</r>');
    await copy('a < 1\n\tand b & 2');
    await ui.goTo(2, 8);
    await ui.press('Control+v');
    await ui.shows('a < 1');
    await ui.press('Control+z');
    await pasteAs(ui);
    await ui.row('Paste Escaped as XML text');
    await ui.screenshot('paste-as');
    await ui.pick('Paste Escaped as XML text');
    await ui.shows('&amp;');
    await ui.page.keyboard.type('!');
    assert.equal(String(await ui.save('d.xml')), '<r>\n    <a>a &lt; 1\n\tand b &amp; 2!</a>\n</r>');
  });

  it('names the field of a wrong custom format, and lists a right one', async () => {
    await ui.configure({
      'escapade.customFormats': [
        { id: 'wrong', template: 'x' },
        { id: 'right', label: 'Pipes', replacements: { a: '|' } },
      ],
    });
    await ui.open('e.txt', 'banana');
    await ui.command('Escapade: Escape\u2026');
    await ui.find(NOTIFICATION, 'entry 1: "safeRange"');
    await ui.type('Pipes');
    await ui.pick('b|n|n|');
    await ui.shows('b|n|n|');
    await ui.configure({});
  });

  it('normalizes', async () => {
    await ui.open('f.txt', '\uFB01ne');
    await ui.command('Escapade: Normalize\u2026');
    await ui.row('NFKD');
    await ui.screenshot('normalize');
    await ui.pick('NFKC');
    await ui.shows('fine');
  });

  it('says when a file is too large for extensions', async () => {
    await ui.configure({ 'workbench.editorLargeFileConfirmation': 1024 });
    await ui.open('huge.txt', `${'x'.repeat(99)}\n`.repeat(530_000));
    await ui.command('Escapade: Escape\u2026');
    await ui.find(NOTIFICATION, 'too large');
  });
});
