import { assert } from 'chai';
import * as vscode from 'vscode';
import {
  closeAll,
  eventually,
  folderWith,
  latin1,
  problemsOf,
  run,
  utf16,
  withSetting,
  write,
} from './support';

const AMPERSAND = ['xml-bare-ampersand 0:3-4'];

describe('Check Workspace', () => {
  afterEach(() => run('clearWorkspaceResults'));

  it('reads every encoding, respects exclusions, says what it skipped, and opens nothing', async () => {
    const declared = (name) => `<?xml version="1.0" encoding="${name}"?>\n`;
    const expected = {
      'bom.xml': ['\uFEFF<a>&</a>', AMPERSAND],
      'utf16.xml': [utf16('<a>\r\n\uD83Dx</a>'), ['unpaired-surrogate 1:0-1']],
      'unmarked.txt': [utf16('plain text \x01').subarray(2), ['control-character 0:11-12']],
      'deep/latin1.xml': [latin1(`${declared('ISO-8859-1')}<a>\xE9\0</a>`), ['xml-illegal-character 1:4-5']],
      'nul.xml': ['<a>\0</a>', ['xml-illegal-character 0:3-4']],
      'feed.unknown': [`${declared('UTF-8')}&`, ['xml-bare-ampersand 1:0-1']],
      'image.png': [Uint8Array.of(0x89, 0, 0, 1, 2), []],
      'ebcdic.xml': [`${declared('IBM037')}&`, []],
      'node_modules/a.xml': ['&', []],
      'a.hidden.xml': ['&', []],
      '.gitignore': ['built/\n', []],
      'built/a.xml': ['&', []],
    };
    const { folder, uriOf } = await folderWith(
      Object.fromEntries(Object.entries(expected).map(([name, [content]]) => [name, content])),
    );
    await withSetting('files.exclude', { '**/*.hidden.xml': true }, async () => {
      const { message } = await run('checkFolder', folder);
      assert.match(message, /^Checked 7 files: 6 problems in 6 files\. Skipped 2 files/);
      assert.match(message, /image\.png: it is binary/);
      assert.match(message, /IBM037, is not supported/);
    });
    for (const [name, [, problems]] of Object.entries(expected))
      assert.deepEqual(problemsOf(uriOf(name)), problems, name);
    assert.isEmpty(vscode.workspace.textDocuments.filter(({ uri }) => uri.path.startsWith(folder.path)));
  });

  it('prefers unsaved text, and goes back to the file when that is thrown away', async () => {
    const { folder, uriOf } = await folderWith({ 'a.xml': '<a>&</a>' });
    const editor = await vscode.window.showTextDocument(uriOf('a.xml'));
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 4), 'amp;'));
    assert.equal((await run('checkWorkspace', folder)).message, 'Checked 1 file: no problems.');
    await closeAll();
    await eventually(() => problemsOf(uriOf('a.xml')), AMPERSAND);
  });

  it('follows edits, new files and deletions', async () => {
    const folder = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'watched');
    const uriOf = (name) => vscode.Uri.joinPath(folder, name);
    const all = () => ['a.xml', 'sub/b.xml', 'c.xml'].map((name) => problemsOf(uriOf(name)));
    await run('checkFolder', folder);
    assert.deepEqual(all(), [AMPERSAND, AMPERSAND, []]);
    await write(uriOf('a.xml'), '<a/>');
    await write(uriOf('c.xml'), '<a>&</a>');
    await vscode.workspace.fs.delete(uriOf('sub'), { recursive: true });
    await eventually(all, [[], [], AMPERSAND]);
  });

  it('works on a virtual file system', async () => {
    const { File, Directory } = vscode.FileType;
    const provider = vscode.workspace.registerFileSystemProvider('virtual', {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => ({ dispose() {} }),
      stat: ({ path }) => ({ type: path === '/' ? Directory : File, ctime: 0, mtime: 0, size: 8 }),
      readDirectory: () => [['a.xml', File]],
      readFile: () => latin1('<a>&</a>'),
      ...Object.fromEntries(
        ['createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [name, assert.fail]),
      ),
    });
    await run('checkFolder', vscode.Uri.parse('virtual:/'));
    assert.deepEqual(problemsOf(vscode.Uri.parse('virtual:/a.xml')), AMPERSAND);
    provider.dispose();
  });
});
