import { assert } from 'chai';
import * as vscode from 'vscode';
import {
  applyAction,
  closeAll,
  diagnosticsOf,
  eventually,
  execute,
  freshUri,
  latin1,
  open,
  problemsOf,
  run,
  utf16,
  withSetting,
  write,
} from './support';

const CURSOR = '\u2038';
const CONTROL = ['control-character 0:1-2'];
const type = (editor, line, character, text) =>
  editor.edit((edit) => edit.insert(new vscode.Position(line, character), text));

describe('problems', () => {
  it('have exact ranges, follow typing and line endings, and clear with the tab', async () => {
    const editor = await open('a.xml', '<a>\u{1F600}\x08\n\uD83Dx e\u0301</a>', utf16);
    const { uri } = editor.document;
    const later = ['unpaired-surrogate 1:0-1', 'not-nfc 1:3-5'];
    await eventually(() => problemsOf(uri), ['xml-illegal-character 0:5-6', ...later]);
    assert.deepEqual(
      diagnosticsOf(uri).map(({ severity }) => severity),
      [0, 0, 1],
    );
    await editor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF));
    await type(editor, 0, 3, '&');
    await eventually(
      () => problemsOf(uri),
      ['xml-bare-ampersand 0:3-4', 'xml-illegal-character 0:6-7', ...later],
    );
    await closeAll();
    await eventually(() => problemsOf(uri), []);
  });

  it('are exact across many chunks of a CRLF file', async () => {
    const editor = await open('a.xml', '<a>text</a>\r\n'.repeat(20_000) + '&');
    await eventually(() => problemsOf(editor.document.uri), ['xml-bare-ampersand 20000:0-1']);
    await type(editor, 10_000, 0, '\n<![CDATA[');
    await eventually(() => problemsOf(editor.document.uri), []);
  });

  it('follow edits and line endings in a file of very long lines', async () => {
    const editor = await open('a.xml', `${'text '.repeat(500_000)}\n&`);
    await eventually(() => problemsOf(editor.document.uri), ['xml-bare-ampersand 1:0-1']);
    await type(editor, 0, 1_000_000, '\x01');
    await editor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF));
    await type(editor, 1, 1, 'amp;&');
    await eventually(
      () => problemsOf(editor.document.uri),
      ['xml-illegal-character 0:1000000-1000001', 'xml-bare-ampersand 1:5-6'],
    );
  });

  it('are rechecked when the language changes, in an untitled file too', async () => {
    const { document } = await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ content: 'a\x01' }),
    );
    await eventually(() => problemsOf(document.uri), CONTROL);
    await vscode.languages.setTextDocumentLanguage(document, 'xml');
    await eventually(() => problemsOf(document.uri), ['xml-illegal-character 0:1-2']);
  });

  it('take XHTML for XML', async () => {
    const { document } = await open('a.xhtml', '<p>&</p>');
    await eventually(() => problemsOf(document.uri), ['xml-bare-ampersand 0:3-4']);
  });

  it('go by the name of the file as well as by its language', async () => {
    const env = await open('.env', 'a=\\u12\x01');
    await eventually(() => problemsOf(env.document.uri), ['control-character 0:6-7']);
    const { document } = await open('a.resx', '<p>&</p>');
    await eventually(() => problemsOf(document.uri), ['xml-bare-ampersand 0:3-4']);
  });

  it('follow the severity that is set for the language', async () => {
    const { document } = await open('a.py', 'a\x01');
    const severities = () => diagnosticsOf(document.uri).map(({ severity }) => severity);
    await withSetting(
      'escapade.rules.control-character',
      'error',
      () => eventually(severities, [0]),
      'python',
    );
    await eventually(severities, [1]);
  });

  it('are not on the old side of a diff, nor in the Output panel', async () => {
    const channel = vscode.window.createOutputChannel('Faults');
    channel.append('a\x01');
    channel.show(true);
    await eventually(
      () =>
        vscode.workspace.textDocuments.some(
          (each) => each.uri.scheme === 'output' && each.getText() === 'a\x01',
        ),
      true,
    );
    const [before, after] = [
      await write(freshUri('old.txt'), 'a\x01'),
      await write(freshUri('new.txt'), 'b\x01'),
    ];
    await execute('vscode.diff', before, after);
    await eventually(() => problemsOf(after), CONTROL);
    assert.deepEqual(
      vscode.languages.getDiagnostics().flatMap(([uri]) => problemsOf(uri)),
      CONTROL,
    );
    channel.dispose();
    await execute('workbench.action.closePanel');
  });

  it('are in the result of the merge editor', async () => {
    const files = {};
    for (const part of ['base', 'input1', 'input2', 'output'])
      files[part] = await write(freshUri('a.txt'), 'a\x01');
    await execute('_open.mergeEditor', files);
    await eventually(() => [files.output, files.input1].map(problemsOf), [CONTROL, []]);
  });

  it('are in notebook cells', async () => {
    const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Code, 'a\x01', 'python');
    const notebook = await vscode.workspace.openNotebookDocument(
      'jupyter-notebook',
      new vscode.NotebookData([cell]),
    );
    await vscode.window.showNotebookDocument(notebook);
    await eventually(() => problemsOf(notebook.cellAt(0).document.uri), CONTROL);
  });
});

describe('quick fixes', () => {
  it('in a notebook cell write to the settings of the workspace', () =>
    withSetting('escapade.rules.control-character', undefined, async () => {
      const cells = [
        { cell_type: 'code', outputs: [], execution_count: null, metadata: {}, source: ['a\x01'] },
      ];
      const uri = await write(
        freshUri('a.ipynb'),
        JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 2 }),
      );
      const { notebook } = await vscode.window.showNotebookDocument(
        await vscode.workspace.openNotebookDocument(uri),
      );
      await eventually(
        () =>
          vscode.window.visibleTextEditors.some(({ document }) => document === notebook.cellAt(0).document),
        true,
      );
      await applyAction(
        { document: notebook.cellAt(0).document, selection: new vscode.Selection(0, 1, 0, 1) },
        'Turn off',
      );
      const set = vscode.workspace.getConfiguration().inspect('escapade.rules.control-character');
      assert.deepEqual([set.workspaceValue, set.globalValue], ['off', undefined]);
    }));

  for (const [source, title, expected] of [
    [`a${CURSOR}\uD83Dbc`, 'Remove', 'abc'],
    [`a\uD83D${CURSOR}\uD83D\uD83Dbc`, 'Remove', 'a\uD83D\uD83Dbc'],
    [`a${CURSOR}\uD83D\u{1F600}`, 'Replace with U+FFFD', 'a\uFFFD\u{1F600}'],
    [`a${CURSOR}\uD83D\r\nb`, 'Remove', 'a\r\nb'],
    [`\uD83D\x01b ${CURSOR}\x01`, 'Fix all of this kind', '\uD83Db '],
    [`x${CURSOR}\u{2F800}y`, 'Normalize', 'x\u4E3Dy'],
    [`${CURSOR}\u{1D15E}`, 'Normalize', '\u{1D157}\u{1D165}'],
    [`${CURSOR}\x01e\u0301\x02`, 'Fix all of this kind', 'e\u0301'],
  ]) {
    it(`${title}: ${JSON.stringify(source)}`, async () => {
      const editor = await open('a.txt', source, utf16);
      await applyAction(editor, title);
      assert.equal(editor.document.getText(), expected);
    });
  }

  for (const [title, name, value] of [
    ['Allow U+0001', 'escapade.allowedCharacters', ['U+0001']],
    ['Turn off', 'escapade.rules.control-character', 'off'],
  ]) {
    it(`${title} is written to the settings`, () =>
      withSetting(name, undefined, async () => {
        const editor = await open('a.txt', `a${CURSOR}\x01`);
        await eventually(() => problemsOf(editor.document.uri), CONTROL);
        await applyAction(editor, title);
        await eventually(() => problemsOf(editor.document.uri), []);
        assert.deepEqual(vscode.workspace.getConfiguration().get(name), value);
      }));
  }

  it('reopen a Latin-1 file that was opened as UTF-8', async () => {
    const text = '<?xml version="1.0" encoding="ISO-8859-1"?><a>\xE9</a>';
    const editor = await open('a.xml', text.replace('ISO', `${CURSOR}ISO`), latin1);
    await eventually(
      () => problemsOf(editor.document.uri),
      ['encoding-mismatch 0:30-40', 'replacement-character 0:46-47'],
    );
    await applyAction(editor, 'Reopen as ISO-8859-1');
    await eventually(() => [editor.document.getText(), problemsOf(editor.document.uri)], [text, []]);
    await type(editor, 0, 46, '\u20AC');
    await eventually(() => problemsOf(editor.document.uri), ['encoding-mismatch 0:46-47']);
  });
});

describe('Fix All', () => {
  it('goes past what the editor shows, in one undo step', async () => {
    const text = '<a>x\x08\u{1F600}&</a>\n'.repeat(3000);
    const { document } = await open('a.xml', text);
    await eventually(
      () => diagnosticsOf(document.uri).at(-1)?.message.slice(0, 30),
      'Not shown: 5,001 more problems',
    );
    assert.match(
      (await run('fixAll')).message,
      /6,000 problems \(3,000 characters that XML forbids, 3,000 unescaped ampersands\)/,
    );
    assert.equal(document.getText(), '<a>x\u{1F600}&amp;</a>\n'.repeat(3000));
    assert.equal((await run('fixAll')).message, 'nothing to fix');
    await execute('undo');
    await eventually(() => document.getText() === text, true);
  });

  it('says what it left', async () => {
    const { document } = await open('a.txt', '\uD83D\uD83Da\uFA67', utf16);
    assert.match(
      (await run('fixAll')).message,
      /Fixed 2 problems.*Left for you to decide: 1 problem \(1 unnormalized character\)/,
    );
    assert.equal(document.getText(), 'a\uFA67');
  });

  const saved = async () => {
    const editor = await open('a.xml', '<a>\x08 e\u0301 &#55357;&#56832;</a>');
    await type(editor, 0, 3, '& ');
    await execute('workbench.action.files.save');
    return new TextDecoder().decode(await vscode.workspace.fs.readFile(editor.document.uri));
  };

  it('on save loses nothing, unless a rule is opted in', () =>
    withSetting('editor.codeActionsOnSave', { 'source.fixAll': 'explicit' }, async () => {
      assert.equal(await saved(), '<a>&amp; \x08 e\u0301 &#x1F600;</a>');
      await withSetting('escapade.fixOnSave.additionalRules', ['not-nfc'], async () =>
        assert.equal(await saved(), '<a>&amp; \x08 \xE9 &#x1F600;</a>'),
      );
    }));
});
