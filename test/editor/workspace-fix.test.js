import { assert } from 'chai';
import * as vscode from 'vscode';
import {
  closeAll,
  eventually,
  execute,
  folderWith,
  latin1,
  problemsOf,
  run,
  utf16,
  withSetting,
  write,
} from './support';

const read = async (uri) => [...(await vscode.workspace.fs.readFile(uri))];
const textOf = async (uri) => new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
const type = (editor, text) => editor.edit((edit) => edit.insert(new vscode.Position(0, 0), text));
const activeTab = () => vscode.window.tabGroups.activeTabGroup.activeTab;

/** A file system in memory, with all its files at the top. */
function virtual(scheme, files, options) {
  const { File, Directory } = vscode.FileType;
  return vscode.workspace.registerFileSystemProvider(
    scheme,
    {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => ({ dispose() {} }),
      stat({ path }) {
        if (path !== '/' && !files[path]) throw vscode.FileSystemError.FileNotFound();
        return { type: path === '/' ? Directory : File, ctime: 0, mtime: 0, size: files[path]?.length ?? 0 };
      },
      readDirectory: () => Object.keys(files).map((path) => [path.slice(1), File]),
      readFile: ({ path }) => files[path],
      writeFile: ({ path }, content) => void (files[path] = content),
      ...Object.fromEntries(['createDirectory', 'delete', 'rename'].map((name) => [name, assert.fail])),
    },
    options,
  );
}

describe('Fix in Workspace', () => {
  afterEach(async () => {
    await run('discardFixes');
    await run('clearWorkspaceResults');
    await closeAll();
  });

  it('changes the bytes of the fixes and no others, only when told to, and undoes that', async () => {
    const makers = {
      'mixed.xml': (amp) => latin1(`<a>\r\n${amp}\n\r</a>\r\n`),
      'undecodable.xml': (amp) => latin1(`<a>caf\xE9 and more ${amp} \xFF</a>`),
      'marked.xml': (amp) => latin1(`\xEF\xBB\xBF<a>\xF0\x9F\x98\x80${amp}</a>`),
      'utf16.xml': (amp) => utf16(`<a>\r\n${amp}\n</a>`),
      'sub/japanese.xml': (amp) =>
        latin1(`<?xml version="1.0" encoding="Shift_JIS"?><a>\x95\x5C\xED\x40 ${amp}</a>`),
    };
    const names = Object.keys(makers);
    const { folder, uriOf } = await folderWith(
      Object.fromEntries(names.map((name) => [name, makers[name]('&')])),
      vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'fixing'),
    );
    const expect = async (amp) => {
      for (const name of names) assert.deepEqual(await read(uriOf(name)), [...makers[name](amp)], name);
    };
    const { document } = await vscode.window.showTextDocument(uriOf('mixed.xml'), { preview: false });
    assert.match((await run('fixFolder', folder)).message, /^Fixes for 5 problems in 5 files/);
    await expect('&');
    assert.equal((await run('applyFixes')).message, 'Fixed 5 problems in 5 files.');
    await expect('&amp;');
    await eventually(() => [document.getText().includes('&amp;'), document.isDirty], [true, false]);
    await eventually(() => problemsOf(uriOf('utf16.xml')), []);
    assert.match((await run('undoFixes')).message, /^Put 5 files back/);
    await expect('&');
    assert.isFalse((await run('undoFixes')).done);
  });

  it('previews what cannot be seen, and discards', async () => {
    const { folder, uriOf } = await folderWith({ 'a.txt': 'a\x01b\tc\n' });
    await run('fixWorkspace', folder);
    await eventually(() => activeTab()?.label, 'a.txt (fix preview)');
    const { original, modified } = activeTab().input;
    const sides = await Promise.all(
      [original, modified].map((uri) => vscode.workspace.openTextDocument(uri)),
    );
    assert.deepEqual(
      sides.map((side) => side.getText()),
      ['a\u27E8U+0001\u27E9b\tc\n', 'ab\tc\n'],
    );
    await run('discardFixes');
    await eventually(() => activeTab()?.label, undefined);
    assert.isFalse((await run('applyFixes')).done);
    assert.equal(await textOf(uriOf('a.txt')), 'a\x01b\tc\n');
  });

  it('fixes unsaved text in its editor, and does not save it', async () => {
    const { folder, uriOf } = await folderWith({ 'a.xml': '<a>&</a>' });
    const editor = await vscode.window.showTextDocument(uriOf('a.xml'), { preview: false });
    await type(editor, '\u{1F600}& ');
    await run('fixFolder', folder);
    assert.match((await run('applyFixes')).message, /^Fixed 2 problems in 1 file, of which 1 still unsaved/);
    assert.equal(editor.document.getText(), '\u{1F600}&amp; <a>&amp;</a>');
    assert.equal(await textOf(uriOf('a.xml')), '<a>&</a>');
    await run('undoFixes');
    assert.equal(editor.document.getText(), '\u{1F600}& <a>&</a>');
  });

  it('leaves what has changed since the preview, and says so', async () => {
    const names = ['rewritten.xml', 'typed.xml', 'typed-on.xml', 'deleted.xml', 'same.xml'];
    const { folder, uriOf } = await folderWith(Object.fromEntries(names.map((name) => [name, 'a & b'])));
    const show = (name) => vscode.window.showTextDocument(uriOf(name), { preview: false });
    await type(await show('typed-on.xml'), '1');
    await run('fixFolder', folder);
    await write(uriOf('rewritten.xml'), 'c & d');
    await vscode.workspace.fs.delete(uriOf('deleted.xml'));
    const documents = [];
    for (const name of ['typed.xml', 'typed-on.xml']) {
      const editor = await show(name);
      await type(editor, '2');
      documents.push(editor.document);
    }
    assert.match(
      (await run('applyFixes')).message,
      /^Fixed 1 problem in 1 file\. Left 4 files .*deleted.xml: it cannot be read.*rewritten.xml: it has changed/,
    );
    assert.deepEqual(
      documents.map((document) => document.getText()),
      ['2a & b', '21a & b'],
    );
    const texts = await Promise.all(
      ['rewritten.xml', 'typed.xml', 'same.xml'].map((name) => textOf(uriOf(name))),
    );
    assert.deepEqual(texts, ['c & d', 'a & b', 'a &amp; b']);

    await write(uriOf('same.xml'), 'newer work');
    assert.match((await run('undoFixes')).message, /same.xml: it has changed/);
    assert.equal(await textOf(uriOf('same.xml')), 'newer work');
  });

  it('leaves a file that is open in an encoding of its own', async () => {
    const { folder, uriOf } = await folderWith({ 'a.xml': latin1('<a>\xE0\xE1 & </a>') });
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument(uriOf('a.xml'), { encoding: 'windows1251' }),
    );
    assert.match((await run('fixFolder', folder)).message, /^Fixed nothing.*a.xml: it is open as/);
  });

  it('leaves a file that the settings make read-only', async () => {
    const { folder, uriOf } = await folderWith({ 'a.locked.xml': '&', 'b.locked.xml': '&' });
    await withSetting('files.readonlyInclude', { '**/*.locked.xml': true }, () =>
      withSetting('files.readonlyExclude', { '**/b.*': true }, async () => {
        await run('fixFolder', folder);
        assert.match((await run('applyFixes')).message, /^Fixed 1 problem.*a.locked.xml: it is read-only/);
      }),
    );
    assert.equal(await textOf(uriOf('a.locked.xml')), '&');
  });

  it('works on a virtual file system, unless that is read-only', async () => {
    const files = { '/a.xml': latin1('<a>&\r\n\n</a>') };
    const providers = [virtual('locked', files, { isReadonly: true }), virtual('writable', files)];
    assert.match((await run('fixFolder', vscode.Uri.parse('locked:/'))).message, /a.xml: it is read-only/);
    const target = (await folderWith({ other: '' })).uriOf('copy.xml');
    await run('saveRepairedCopy', { uri: vscode.Uri.parse('locked:/a.xml'), target });
    assert.equal(await textOf(target), '<a>&amp;\r\n\n</a>');
    await run('fixFolder', vscode.Uri.parse('writable:/'));
    await run('applyFixes');
    assert.deepEqual([...files['/a.xml']], [...latin1('<a>&amp;\r\n\n</a>')]);
    vscode.Disposable.from(...providers).dispose();
  });
});

describe('Check File, for what Check Workspace skips', () => {
  it('lists each fault with its line, and saves a repaired copy', async () => {
    const { uriOf } = await folderWith({ 'a.xml': '<a>\r\n  Q&A\n  x\x01y</a>' });
    assert.match((await run('checkFile', uriOf('a.xml'))).message, /^Checked a.xml: 2 problems/);
    assert.match(
      vscode.window.activeTextEditor.document.getText(),
      /Line 2, column 4, error: .*\n +Q\u25B6&\u25C0A\n\nLine 3, column 4, error: .*\n +x\u25B6\u27E8U\+0001\u27E9\u25C0y<\/a>\n$/,
    );
    assert.match((await run('saveRepairedCopy', { target: uriOf('b.xml') })).message, /^Saved b.xml/);
    assert.equal(await textOf(uriOf('b.xml')), '<a>\r\n  Q&amp;A\n  xy</a>');
    assert.equal(await textOf(uriOf('a.xml')), '<a>\r\n  Q&A\n  x\x01y</a>');
    assert.match((await run('checkFile', uriOf('b.xml'))).message, /no problems.*tags are not matched/);
  });

  it('says why it does nothing', async () => {
    const { uriOf } = await folderWith({ 'a.pdf': '%PDF-1.7\n\x01', 'a.xml': '&', 'clean.xml': '<a/>' });
    const copy = async (from, to) =>
      (await run('saveRepairedCopy', { uri: uriOf(from), target: uriOf(to) })).message;
    assert.match((await run('checkFile', uriOf('a.pdf'))).message, /it is binary/);
    assert.match((await run('checkFile', uriOf('gone.xml'))).message, /it cannot be read/);
    assert.match(await copy('a.xml', 'a.xml'), /another name/);
    assert.match(await copy('clean.xml', 'b.xml'), /no copy was saved/);
    assert.match(await copy('a.xml', 'clean.xml/b.xml'), /its copy cannot be written/);
    await type(await vscode.window.showTextDocument(uriOf('a.xml')), 'x');
    assert.match(await copy('a.xml', 'b.xml'), /unsaved changes/);
    await execute('workbench.action.files.revert');
  });
});
