import { assert } from 'chai';
import * as vscode from 'vscode';
import { eventually, execute, latin1, open, run, withSetting } from '../support';
import {
  CURSOR,
  focus,
  holds,
  isSaved,
  openBoth,
  openSide,
  putCursor,
  replace,
  select,
  sleep,
  splice,
  tabOf,
} from './support';

const raw = String.raw;

describe('Edit Unescaped', () => {
  it('opens the value beside the file, in its language, with the cursor on the same character', async () => {
    const { host, side } = await openBoth('caf\xE9 menu.json', `{"q": "SELECT *\\nFROM \\"${CURSOR}t\\""}`);
    const { selection, viewColumn } = vscode.window.activeTextEditor;
    assert.deepEqual(
      [side.getText(), side.languageId, side.offsetAt(selection.active), viewColumn],
      ['SELECT *\nFROM "t"', 'sql', 15, 2],
    );
    await sleep(300);
    await execute('workbench.action.closeActiveEditor');
    assert.deepEqual([host.version, tabOf(side)], [1, undefined]);
  });

  it('rewrites only what was changed, and closes with no question', async () => {
    const { host, side } = await openBoth('a.json', `["${CURSOR}caf\\u00E9 \\/ one\\r\\ntwo\\nthree\\r\\n"]`);
    await replace(side, 'two', '"2"\n');
    await holds(host, '["caf\\u00E9 \\/ one\\r\\n\\"2\\"\\r\\n\\nthree\\r\\n"]');
    assert.isFalse(side.isDirty);
    await execute('workbench.action.closeActiveEditor');
    assert.isUndefined(tabOf(side));
  });

  it('shows what is typed in the literal, and stays saved', async () => {
    const { host, side } = await openBoth('a.xml', `<a b="${CURSOR}1 &#60; 2"/>`);
    await replace(host, '2', '2 &amp; 3');
    await holds(side, '1 < 2 & 3');
    await replace(host, '<a', '<?xml version="1.0"?>\n<a c="d"');
    await replace(side, '3', '"4"');
    await holds(host, '<?xml version="1.0"?>\n<a c="d" b="1 &#60; 2 &amp; &quot;4&quot;"/>');
    assert.isFalse(side.isDirty);
  });

  it('keeps up with typing on both sides at once', async () => {
    const { host, side } = await openBoth('a.js', `f("${CURSOR}left right");`);
    for (let count = 0; count < 30; count++) {
      await execute('type', { text: '\\' });
      if (count % 5 === 0)
        while (!(await splice(host, host.getText().length - 3, host.getText().length - 3, '!')));
      await sleep(count % 7 === 0 ? 210 : 5);
    }
    await holds(host, `f("${'\\\\'.repeat(30)}left right!!!!!!");`);
    await holds(side, `${'\\'.repeat(30)}left right!!!!!!`);
    await isSaved(side);
  });

  it('undoes on both sides, back to the very same spelling', async () => {
    const source = 'a: caf\xE9 # note\nb: "\\u00E9\\x41"\n';
    const { host, side } = await openBoth('a.yaml', source.replace('caf', `c${CURSOR}af`));
    await replace(side, 'f', 'f: #');
    await eventually(() => host.getText() !== source, true);
    const quoted = host.getText();
    await focus(host);
    for (const [command, text] of [
      ['undo', 'caf\xE9'],
      ['redo', 'caf: #\xE9'],
    ]) {
      await execute(command);
      await holds(side, text);
    }
    await focus(side);
    await execute('undo');
    await holds(host, source);
    await execute('redo');
    await holds(host, quoted);

    await putCursor(host, '\\x41');
    await replace(await openSide(), '\xE9A', '');
    await holds(host, quoted.replace('\\u00E9\\x41', ''));
    await execute('undo');
    await holds(host, quoted);
  });

  it('formats the value, and keeps the spelling of the rest', async () => {
    const formatter = vscode.languages.registerDocumentFormattingEditProvider('json', {
      provideDocumentFormattingEdits: (document) => [
        vscode.TextEdit.replace(
          new vscode.Range(0, 0, document.lineCount, 0),
          JSON.stringify(JSON.parse(document.getText()), null, 1),
        ),
      ],
    });
    const { host } = await openBoth('a.json', raw`["${CURSOR}{\"a\":\"\/\"}"]`);
    await execute('editor.action.formatDocument');
    formatter.dispose();
    await eventually(() => host.getText().replace(/\\t| +/g, ''), raw`["{\n\"a\":\"\/\"\n}"]`);
  });

  it('nests, and passes changes through all layers both ways', async () => {
    const wrap = (text) => JSON.stringify({ outer: JSON.stringify({ inner: text }) });
    const { host, side } = await openBoth('a.json', wrap('say "hi"').replace('say', `${CURSOR}say`));
    const inner = await openSide();
    assert.equal(inner.getText(), 'say "hi"');
    await replace(inner, 'hi', 'a\\b');
    await holds(host, wrap('say "a\\b"'));
    await isSaved(side);
    await replace(host, 'say', 'sing');
    await holds(inner, 'sing "a\\b"');
  });

  it('has one editor for a literal, and one for each other', async () => {
    const { host, side } = await openBoth('a.py', `a = "${CURSOR}one"; b = 'two'`);
    await putCursor(host, 'ne');
    assert.equal(await openSide(), side);
    await putCursor(host, 'two');
    const other = await openSide();
    await Promise.all([replace(side, 'one', '1\n1'), replace(other, 'two', '2\n2')]);
    await holds(host, raw`a = "1\n1"; b = '2\n2'`);
  });

  it('edits the part between two holes', async () => {
    const { host, side } = await openBoth('a.js', `f(\`a\${x}b${CURSOR}c\${y}d\`);`);
    await replace(side, 'bc', '${z}');
    await holds(host, 'f(`a${x}\\${z}${y}d`);');
  });

  it('edits Base64 in a secret', async () => {
    const secret = (text) => `data:\n  password: ${text}\n  user: eA==\n`;
    const { host, side } = await openBoth('secret.yaml', secret(select(btoa('hunter2'))), {
      format: 'base64',
    });
    await replace(side, 'hunter2', 'correct\nhorse');
    await holds(host, secret(btoa('correct\nhorse')));
    await replace(host, btoa('correct\nhorse'), btoa('staple'));
    await holds(side, 'staple');
  });

  it("is not misled by the file's formatter, nor by a move of its line", async () => {
    const { host, side } = await openBoth('a.js', `f( "${CURSOR}one" )\ng("two")\n`);
    await replace(host, 'f( "one" )', "f('one');");
    await putCursor(host, 'g');
    await execute('editor.action.moveLinesUpAction');
    await replace(side, 'one', "it's");
    await holds(host, "g(\"two\")\nf('it\\'s');\n");
  });

  it('stays linked when its tab is moved, and when its language is changed', async () => {
    const { host, side } = await openBoth('a.json', `["${CURSOR}one"]`);
    await execute('workbench.action.moveEditorToFirstGroup');
    await vscode.languages.setTextDocumentLanguage(side, 'python');
    await replace(side, 'one', 'two');
    await holds(host, '["two"]');
    await isSaved(side);
  });

  it('takes a selected literal for that literal', async () => {
    const { side } = await openBoth('a.json', `[${select('"a\\tb"')}]`);
    assert.equal(side.getText(), 'a\tb');
  });

  it('leaves the cursor where it is when the literal changes', async () => {
    const { host, side } = await openBoth('a.json', `["one t${CURSOR}wo three"]`);
    await replace(host, 'one', 'the first');
    await holds(side, 'the first two three');
    await eventually(() => vscode.window.activeTextEditor.selection.active.character, 11);
  });

  it('has stand-ins for what a document cannot hold', async () => {
    const source = '["\\uFEFFa\\rb\\u0000c\\uD83Dd\\u2028"]';
    await withSetting('editor.unusualLineTerminators', 'auto', async () => {
      const { host, side } = await openBoth('a.json', source.replace('a', `a${CURSOR}`));
      await replace(side, 'c', 'C\u240D');
      await holds(host, source.replace('c', 'C\\r'));
    });
  });

  it("escapes what the file's encoding cannot hold", async () => {
    await withSetting('files.encoding', 'windows1252', async () => {
      const { host, side } = await openBoth('a.json', `["${CURSOR}\xE9\\u4E2D"]`, undefined, latin1);
      await replace(side, '\xE9\u4E2D', '\xE9\u4E2D\u6587\xFC');
      await holds(host, '["\xE9\\u4E2D\\u6587\xFC"]');
    });
  });

  it('follows a file that is given another line ending', async () => {
    const { host, side } = await openBoth('a.py', `\n\na = """${CURSOR}1\n2"""\n`);
    await (await focus(host)).edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF));
    await replace(side, '2', '2\n3');
    await holds(host, '\r\n\r\na = """1\r\n2\r\n3"""\r\n');
  });

  it('writes to a file whose tab is hidden, and to an untitled one', async () => {
    const host = await vscode.workspace.openTextDocument({ language: 'json', content: '["a"]' });
    await vscode.window.showTextDocument(host);
    const side = await openSide({ uri: String(host.uri), version: host.version, offset: 2 });
    await focus(host);
    await open('other.txt', 'other');
    await replace(side, 'a', '\u{1F600}\t');
    await holds(host, '["\u{1F600}\\t"]');
  });

  it("writes to a notebook's cell", async () => {
    const serializer = vscode.workspace.registerNotebookSerializer(
      'escapade-side',
      {
        deserializeNotebook: () => new vscode.NotebookData([]),
        serializeNotebook: () => new Uint8Array(),
      },
      {},
      { displayName: 'Test', filenamePattern: ['*.side'] },
    );
    try {
      const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Code, 'a = "b"', 'python');
      const notebook = await vscode.workspace.openNotebookDocument(
        'escapade-side',
        new vscode.NotebookData([cell]),
      );
      await vscode.window.showNotebookDocument(notebook);
      const host = notebook.cellAt(0).document;
      await replace(await openSide({ uri: String(host.uri), version: host.version, offset: 5 }), 'b', '\\');
      await holds(host, raw`a = "\\"`);
    } finally {
      serializer.dispose();
    }
  });

  for (const [title, name, source, argument, message] of [
    ['in code', 'a.js', `let ${CURSOR}a = 1;`, undefined, /Put it in a string/],
    ['with a broken escape', 'a.json', `["${CURSOR}\\q"]`, undefined, /\\q/],
    ['in a string that is not closed', 'a.js', `f("${CURSOR}a\n`, undefined, /not closed/],
    [
      'for text that is not in the format',
      'a.txt',
      select('a?b='),
      { format: 'base64' },
      /not a Base64 digit/,
    ],
    ['for an unknown format', 'a.txt', select('a'), { format: 7 }, /format/],
    [
      'for a link to another version',
      'a.json',
      '["a"]',
      { document: 0, version: 9, offset: 2 },
      /has changed/,
    ],
  ]) {
    it(`opens nothing ${title}`, async () => {
      const { document } = await open(name, source);
      assert.match((await run('editUnescaped', argument)).message, message);
      assert.equal(vscode.window.activeTextEditor.document, document);
    });
  }
});
