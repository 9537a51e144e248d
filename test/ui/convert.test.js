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
    await ui.row('URL component');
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

  it('offers Escape for Here in the light bulb, and in the context menu', async () => {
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

  it('says what it is unsure of, and calls nothing likely there', async () => {
    await ui.open('unsure.js', '/[ab]/v');
    await copy('a]"');
    await ui.goTo(1, 4);
    await ui.command('Escapade: Paste Escaped');
    await ui.find('.quick-input-box input[placeholder*="with the v flag"]');
    await ui.screenshot('picker-unsure');
    assert.match((await rows())[0], /Regular expression.*a\\\]".*for this place/s);
  });

  it('puts last what would break the file, and finds the URL formats by other words', async () => {
    await ui.open('curl.sh', 'curl -d "{"a":"$HOME"}"');
    await ui.goTo(1, 10);
    await ui.press(...Array(13).fill('Shift+ArrowRight'));
    await ui.command('Escapade: Escape\u2026');
    await ui.row('likely');
    assert.ok((await rows())[0].includes('{\\"a\\":\\"\\$HOME\\"}'));
    await ui.type('JSON');
    await ui.row('Would be misread');
    await ui.screenshot('picker-breaks');
    for (const word of ['uri', 'percent']) {
      await ui.type(word);
      await ui.row('URL component');
    }
    await ui.screenshot('picker-percent');
    assert.match((await rows())[0], /URL/);
    await ui.pick('URL component');
    await ui.shows('%24HOME');
    await ui.command('Escapade: Repeat Last');
    await ui.find(NOTIFICATION, 'escaped already');
    await ui.screenshot('escaped-already');
  });

  it('opens beside the file what would break it in place', async () => {
    await ui.open('aside.json', '{"a": "one\\n\\"two\\""}');
    await ui.goTo(1, 9);
    await ui.command('Escapade: Unescape\u2026');
    await ui.row('Leaves the file broken');
    await ui.screenshot('picker-aside');
    await ui.press('Enter');
    await ui.find('.tab.active', 'Unescaped from aside.json');
    await ui.find('.tab:not(.dirty)', /^aside\.json/);
    await ui.screenshot('picker-aside-opened');
  });

  it('turns a JSON document into a string and back', async () => {
    await ui.open('document.json', '{\n"a": [1]\n}');
    await ui.command('Escapade: Escape\u2026');
    await ui.row('with its quotes');
    await ui.press('Enter');
    await ui.shows('"{\\n\\"a\\": [1]\\n}"');
    await ui.goTo(1, 3);
    await ui.command('Escapade: Unescape\u2026');
    await ui.row('with its quotes');
    await ui.screenshot('picker-json');
    await ui.press('Enter');
    await ui.shows('"a": [1]');
    assert.equal(String(await ui.save('document.json')), '{\n"a": [1]\n}');
  });

  it('offers the likely charsets', async () => {
    await ui.open('query.txt', 'q=%CC%EC%C6%F8');
    await ui.command('Escapade: Unescape\u2026');
    await ui.row('q=\u5929\u6C14');
    await ui.screenshot('picker-charsets');
    await ui.pick('q=\u5929\u6C14');
    await ui.shows('q=\u5929\u6C14');
  });

  it('keeps an escaped CR out of the selection, and escapes back to the same program', async () => {
    const program = '<?php echo "a\\t$name\\r\\n\\"b\\"";';
    await ui.open('cr.php', program);
    await ui.goTo(1, 14);
    await ui.command('Escapade: Unescape Here');
    await ui.find(NOTIFICATION, 'CARRIAGE RETURN');
    await ui.screenshot('escaped-cr');
    await (await ui.find(`${NOTIFICATION} .monaco-button`, 'Decode the Rest')).click();
    await ui.shows('\\r\\n"b""');
    await ui.screenshot('between-holes');
    await ui.command('Escapade: Escape for Here');
    await ui.shows(program);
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
    await ui.shows('"user": "Zo\xEB",');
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
