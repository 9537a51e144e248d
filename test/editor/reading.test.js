import { assert } from 'chai';
import * as vscode from 'vscode';
import { execute, freshUri, latin1, open, run, withSetting, write } from './support';

const CURSOR = '\u2038';
const select = (text) => `\u27E6${text}\u27E7`;

describe('reading: Make Readable and Make ASCII', () => {
  it('take the whole file or the selections, in one undo step', async () => {
    const text = '{\r\n"\\u00e9": "\\u4e2d\\"\\u200b"\r\n}';
    const { document } = await open('a.json', text);
    assert.equal(
      (await run('makeReadable')).message,
      'Made 2 escapes readable. Left 1 that would be invisible (line 2).',
    );
    assert.equal(document.getText(), '{\r\n"\xE9": "\u4E2D\\"\\u200b"\r\n}');
    await execute('undo');
    assert.equal(document.getText(), text);

    const other = await open('a.js', `${select('"\xE9"; // \xE9')}\n"\xE9"`);
    assert.match((await run('makeAscii')).message, /Left 1 in comments/);
    assert.equal(other.document.getText(), '"\\u00E9"; // \xE9\n"\xE9"');
  });

  it('take a file with more edits than the editor can', async () => {
    const text = JSON.stringify(Array(3000).fill('\xE9 \u{1F600}"'), null, 1).replaceAll('\n', '\r\n');
    const { document } = await open('a.json', text);
    await run('makeAscii');
    assert.match(document.getText(), /^[\r\n -~]+$/);
    await run('makeReadable');
    assert.equal(document.getText(), text);
  });

  it('mind the encoding, and say how Java reads properties', async () => {
    await open('a.properties', 'a=\\u00e9');
    assert.match((await run('makeReadable')).message, /Java reads this file as Latin-1/);
    const uri = await write(freshUri('a.properties'), latin1('a=\xE8\\u00e9\\u4e2d'));
    const document = await vscode.workspace.openTextDocument(uri, { encoding: 'iso88591' });
    await vscode.window.showTextDocument(document);
    assert.match((await run('makeReadable')).message, /readable\. Left 1 that ISO-8859-1 cannot hold/);
    assert.equal(document.getText(), 'a=\xE8\xE9\\u4e2d');
  });

  it('point to Unescape where no literals are known, and Unescape points back', async () => {
    await open('a.txt', '\\u00e9');
    assert.match((await run('makeReadable')).message, /Use Unescape/);
    const { document } = await open('a.json', select('{"a": "x\\"y"}'));
    assert.match((await run('unescape', { format: 'json' })).message, /Make Readable/);
    assert.equal(document.version, 1);
  });
});

describe('reading: inlay hints', () => {
  it('are off by default, and for the lines that are asked for', async () => {
    const { document } = await open('a.properties', 'a=\\u4e2d\nb=\\u6587\nc=d\n');
    const hints = async () =>
      (await execute('vscode.executeInlayHintProvider', document.uri, new vscode.Range(1, 0, 3, 0))).map(
        ({ label, position }) => [label, position.line, position.character],
      );
    assert.deepEqual(await hints(), []);
    await withSetting('escapade.inlayHints', true, async () =>
      assert.deepEqual(await hints(), [['\u6587', 1, 8]]),
    );
  });
});

describe('reading: Open Unescaped', () => {
  async function opened(name, source, argument) {
    await execute('workbench.action.focusFirstEditorGroup');
    await open(name, source);
    await run('openUnescaped', argument);
    return vscode.window.activeTextEditor.document;
  }
  const views = () =>
    vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).filter(({ label }) => label === 'Unescaped');

  it('reuses one read-only view, which closes with no question', async () => {
    const nested = JSON.stringify({ a: JSON.stringify({ p: 'C:\\temp' }) });
    const laidOut = JSON.stringify({ a: { p: 'C:\\temp' } }, null, 2);
    for (const [name, source, text, language, argument] of [
      ['a.js', `f('${CURSOR}${nested.replaceAll('\\', '\\\\')}')`, laidOut, 'json'],
      ['a.json', `${CURSOR}${nested}`, laidOut, 'json'],
      ['a.log', `INFO ${nested.replace('temp', `te${CURSOR}mp`)} ok`, `INFO ${laidOut} ok`, 'log'],
      ['a.html', `<a href="/s?q=a%26${CURSOR}b&amp;r=1">`, '/s\n  q = a&b\n  r = 1', 'log'],
      ['a.json', `"${CURSOR}<b>\\u00e9</b>\\r\\n"`, '<b>\xE9</b>\r\n', 'html'],
      ['a.txt', select('WzFd'), '[\n  1\n]', 'json', { format: 'base64' }],
    ]) {
      const document = await opened(name, source, argument);
      assert.equal(document.getText().replaceAll('\r', ''), text.replaceAll('\r', ''));
      assert.deepEqual([document.languageId, document.isDirty, views().length], [language, false, 1]);
    }
    await execute('type', { text: 'x' });
    assert.notInclude(vscode.window.activeTextEditor.document.getText(), 'x');
    assert.isTrue(await vscode.window.tabGroups.close(views()));
    assert.equal((await opened('a.json', `"${CURSOR}a\\tb"`)).getText(), 'a\tb');
  });

  it('goes on into a string of the view itself', async () => {
    await opened('a.json', `${CURSOR}["a\\nb"]`);
    vscode.window.activeTextEditor.selection = new vscode.Selection(1, 4, 1, 4);
    assert.isTrue((await run('openUnescaped')).done);
    assert.equal(vscode.window.activeTextEditor.document.getText(), 'a\nb');
  });
});
