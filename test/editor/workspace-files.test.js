import { assert } from 'chai';
import * as vscode from 'vscode';
import { closeAll, eventually, folderWith, latin1, problemsOf, run, withSetting, write } from './support';

const AMPERSAND = ['xml-bare-ampersand 0:0-1'];
/** Some Japanese in Shift_JIS. The last character ends in the byte of a backslash. */
const JAPANESE = '\x82\xB1\x82\xEA\x82\xCD\x93\xFA\x96\x7B\x8C\xEA\x82\xC5\x82\xB7\x81\x42\x95\x5C';

describe('Check Workspace and its files', () => {
  afterEach(async () => {
    await run('clearWorkspaceResults');
    await closeAll();
  });

  it('skips what is binary, and ignores as Git does', async () => {
    const { folder, uriOf } = await folderWith({
      'a.pdf': `%PDF-1.7\n${'obj\n'.repeat(200)}\x01\x02`,
      'model.pt': 'PK\x03\x04\0\0 & \x01',
      '.gitignore': 'build\nsub/*.xml',
      'sub/.gitignore': '!keep.xml',
      ...Object.fromEntries(['Build/a.xml', 'sub/keep.xml', 'sub/drop.xml'].map((name) => [name, '&'])),
    });
    await withSetting('search.exclude', { '!**/lib/**': true }, async () => {
      const { message } = await run('checkFolder', folder);
      assert.match(message, /^Checked 4 files: 2 problems .*a\.pdf: it is binary.*model\.pt: it is binary/);
      assert.deepEqual(problemsOf(uriOf('sub/keep.xml')), AMPERSAND);
    });
  });

  it('finds what the open file shows', async () => {
    const files = {
      'guessed.txt': latin1(`${JAPANESE.repeat(8)} \x01`),
      'a.csproj.user': '<a>&</a>',
      'a.xhtml': '<a>& a\u200Bb</a>',
      run: '#!/bin/sh\n# \x01',
    };
    const { folder, uriOf } = await folderWith(files);
    const compare = async () => {
      await run('checkFolder', folder);
      const found = Object.keys(files).map((name) => problemsOf(uriOf(name)));
      assert.deepEqual(found.slice(0, 2), [['control-character 0:81-82'], ['xml-bare-ampersand 0:3-4']]);
      assert.notInclude(found[2].join(), 'invisible');
      await run('clearWorkspaceResults');
      for (const [at, name] of Object.keys(files).entries()) {
        await vscode.window.showTextDocument(uriOf(name));
        await eventually(() => problemsOf(uriOf(name)), found[at]);
      }
    };
    await withSetting('files.autoGuessEncoding', true, () =>
      withSetting('escapade.rules.invisible-character', 'off', compare, 'html'),
    );
  });

  it('reads HTML by its charset, and says which encodings it cannot read', async () => {
    const { folder, uriOf } = await folderWith({
      'a.html': latin1(`<meta charset="shift_jis">\n${JAPANESE} \x01`),
      'b.txt': new Uint8Array(Uint32Array.from('text', (char) => char.charCodeAt(0)).buffer),
      'c.xml': '<?xml version="1.0" encoding="ISO-8859-12"?>',
    });
    assert.match(
      (await run('checkFolder', folder)).message,
      /b\.txt: its encoding, UTF-32.*c\.xml: its encoding/,
    );
    assert.deepEqual(problemsOf(uriOf('a.html')), ['control-character 1:11-12']);
  });

  it('follows a change to what is excluded', async () => {
    const folder = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'ignoring');
    const uriOf = (name) => vscode.Uri.joinPath(folder, name);
    const all = () => ['one/a.xml', 'two/a.xml'].map((name) => problemsOf(uriOf(name)));
    await run('checkFolder', folder);
    await withSetting('files.exclude', { '**/one': true }, () => eventually(all, [[], AMPERSAND]));
    const two = vscode.workspace.asRelativePath(uriOf('two'), false);
    await withSetting('escapade.exclude', [two], () => eventually(all, [AMPERSAND, []]));
    await eventually(all, [AMPERSAND, AMPERSAND]);
    await write(uriOf('.gitignore'), 'one');
    await eventually(all, [[], AMPERSAND]);
  });
});
