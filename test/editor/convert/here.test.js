import { assert } from 'chai';
import * as vscode from 'vscode';
import { actionsAt, eventually, freshUri, latin1, open, run, selected, write } from '../support';
import { converts, CURSOR, refuses, select } from './support';

describe('converting for here', () => {
  converts(
    'picks a format for each selection',
    'a.xml',
    `<a b="${select(`'"`)}">${select("'>")}<![CDATA[${select('<]]>')}]]></a>`,
    'escapeHere',
    undefined,
    `<a b="'&quot;">'&gt;<![CDATA[<]]]]><![CDATA[>]]></a>`,
  );
  converts(
    'takes pasted text that breaks the string',
    'a.java',
    `s = "${select('say "hi"\n')}";`,
    'escapeHere',
    undefined,
    's = "say \\"hi\\"\\n";',
  );
  converts(
    'knows single quotes in PHP',
    'a.php',
    `<?php '${select("$a's")}';`,
    'escapeHere',
    undefined,
    "<?php '$a\\'s';",
  );
  converts('unescapes', 'a.properties', `a=caf${CURSOR}\\u00e9`, 'unescapeHere', undefined, 'a=caf\xE9');

  it('comes first among our actions, which are offered only where they change something', async () => {
    const titles = async (source) =>
      (await actionsAt(await open('a.xml', source), 'refactor')).map(({ title }) => title);
    assert.deepEqual(await titles(`<a>${select('&lt;')}</a>`), [
      'Escape for Here (XML text)',
      'Unescape Here (XML text)',
      'Escape\u2026',
      'Unescape\u2026',
    ]);
    assert.deepEqual(await titles(`<a>${select('a b')}</a>`), ['Escape\u2026']);
    assert.deepEqual(await titles(`<a>${select('plain')}</a>`), []);
  });

  it('pastes', async () => {
    const editor = await open('a.json', `["${CURSOR}", "${select('old')}"]`);
    await vscode.env.clipboard.writeText('a"\r\nb');
    await run('pasteEscaped');
    assert.deepEqual(JSON.parse(editor.document.getText()), ['a"\nb', 'a"\nb']);
  });

  it('copies and opens the unescaped text, and leaves the document alone', async () => {
    const { document } = await open('a.json', `"{\\"a\\":${CURSOR}1}"`);
    await run('copyUnescaped');
    assert.equal(await vscode.env.clipboard.readText(), '{"a":1}');
    await run('openUnescaped');
    const opened = vscode.window.activeTextEditor.document;
    assert.deepEqual([opened.getText(), opened.languageId, document.version], ['{\n  "a": 1\n}', 'json', 1]);
  });

  for (const [name, source, between] of [
    ['a.js', `f(\`a\\\`${CURSOR}\${x}\\\${y}\`);`, ['a`', '${y}']],
    ['a.xml', `<a>${CURSOR}&co; &amp; x</a>`, [' & x']],
    ['a.py', `f"${select('\\"{a}{{')}"`, ['"', '{']],
    ['a.php', `<?php "Hi${CURSOR} $name\\n";`, ['Hi ', '\n']],
  ]) {
    it(`unescapes between the holes of ${name}, and escapes back to the same program`, async () => {
      const editor = await open(name, source);
      const before = editor.document.getText();
      await run('unescapeHere');
      await eventually(() => selected(editor), between);
      await run('escapeHere');
      assert.equal(editor.document.getText(), before);
    });
  }

  it('takes the holes out of a selection in which nothing changes', async () => {
    const editor = await open('a.xml', `<a>${select('a&co;b')}</a>`);
    await run('unescapeHere');
    await eventually(() => selected(editor), ['a', 'b']);
  });

  refuses(
    'asks about an escaped CR',
    'a.json',
    `"a${CURSOR}\\r\\nb"\r\n`,
    'unescapeHere',
    undefined,
    /^Line 1, column 3: .*CARRIAGE RETURN/,
  );
  refuses(
    'refuses a pattern with operators',
    'a.js',
    `/${CURSOR}^www\\./`,
    'unescapeHere',
    undefined,
    /has operators/,
  );
  refuses(
    'leaves template code alone',
    'a.xml',
    `<p>{{ _('Hi${CURSOR}') }}</p>`,
    'escapeHere',
    undefined,
    /template code/,
  );

  it('pastes with a change of quoting, in a CRLF file, and puts each cursor after its text', async () => {
    const editor = await open('a.csv', `a;${CURSOR};c\r\nd;e${CURSOR}f${CURSOR};g\r\n`);
    await vscode.env.clipboard.writeText('x;\ny');
    await run('pasteEscaped');
    const expected = 'a;"x;\r\ny";c\r\nd;"ex;\r\nyfx;\r\ny";g\r\n';
    assert.equal(editor.document.getText(), expected);
    await eventually(
      () => editor.selections.map(({ active }) => editor.document.offsetAt(active)),
      [...expected.matchAll(/y/g)].map(({ index }) => index + 1),
    );
  });

  it('pastes what the encoding lacks as an escape', async () => {
    const uri = await write(freshUri('a.xml'), latin1('<a>\xE9</a>'));
    const document = await vscode.workspace.openTextDocument(uri, { encoding: 'iso88591' });
    await vscode.window.showTextDocument(document, { selection: new vscode.Range(0, 4, 0, 4) });
    await vscode.env.clipboard.writeText('\xE8\u4E2D');
    await run('pasteEscaped');
    assert.equal(document.getText(), '<a>\xE9\xE8&#x4E2D;</a>');
  });

  it('names the place in the clipboard of what the literal cannot hold', async () => {
    await open('a.xml', `<a>${CURSOR}</a>`);
    await vscode.env.clipboard.writeText('a\nb\x08');
    assert.match((await run('pasteEscaped')).message, /^Line 2, column 2 of the clipboard: U\+0008/);
  });

  it('offers nothing in the light bulb for code', async () => {
    for (const source of [select('f("a b");'), `f("${select('a", "b')}");`])
      assert.deepEqual(await actionsAt(await open('a.js', source), 'refactor.rewrite.escapade'), []);
  });
});
