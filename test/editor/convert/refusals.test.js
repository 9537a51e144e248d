import { assert } from 'chai';
import * as vscode from 'vscode';
import { freshUri, latin1, run, utf16, write } from '../support';
import { converts, JSON_FORMAT, refuses, select } from './support';

describe('converting what cannot be converted', () => {
  refuses(
    'stops all selections',
    'a.txt',
    `${select('<')}\r\n${select('a\r\nb\r\n\u{1F600}\x08')}`,
    'escape',
    { format: 'xml-text' },
    /^Line 4, column 2: U\+0008 BACKSPACE/,
  );
  refuses(
    'a broken escape',
    'a.txt',
    select('a%20b%'),
    'unescape',
    { format: 'uri-component' },
    /^Line 1, column 6: "%"/,
  );
  refuses(
    'a lone CR',
    'a.txt',
    select('\\r\\n \\r.'),
    'unescape',
    JSON_FORMAT,
    /^Line 1, column 6: .*U\+000D CARRIAGE RETURN/,
  );
  refuses(
    'a lone surrogate in UTF-8',
    'a.txt',
    select('\\ud83d\\ude00\\ud83d'),
    'unescape',
    JSON_FORMAT,
    /column 13: .*U\+D83D.*UTF-8/,
  );
  refuses('an unknown format', 'a.txt', select('a'), 'escape', { format: 'nope' }, /no format "nope"/);
  refuses(
    'a wrong option',
    'a.txt',
    select('a'),
    'escape',
    { format: 'json', options: { ascii: 1 } },
    /"ascii"/,
  );
  converts(
    'a lone surrogate is fine in UTF-16',
    'a.txt',
    select('\\ud83dx'),
    'unescape',
    JSON_FORMAT,
    '\uD83Dx',
    utf16,
  );
  converts(
    'can be left as it is',
    'a.txt',
    select('\\r\\t'),
    'unescape',
    { format: 'json', options: { malformed: 'keep' } },
    '\\r\t',
  );
  converts(
    'can be removed',
    'a.txt',
    select('a\\ud83d\\t'),
    'unescape',
    { format: 'json', options: { illegal: 'remove' } },
    'a\t',
  );

  it('a character that the encoding lacks', async () => {
    const uri = await write(freshUri('a.txt'), latin1('\xE9&#xE8;&#x4E2D;'));
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument(uri, { encoding: 'iso88591' }),
    );
    assert.match((await run('unescape', { format: 'html' })).message, /column 8: .*U\+4E2D.*ISO-8859-1/);
  });

  for (const command of ['copyUnescaped', 'openUnescaped']) {
    refuses(
      `a raw lone surrogate, by ${command}`,
      'a.txt',
      select('a\uDE00\\t'),
      command,
      JSON_FORMAT,
      /U\+DE00/,
      utf16,
    );
  }

  it('no editor', async () =>
    assert.match((await run('escape', JSON_FORMAT)).message, /no active text editor/));

  it('a read-only editor', async () => {
    const provider = vscode.workspace.registerTextDocumentContentProvider('read-only', {
      provideTextDocumentContent: () => '"',
    });
    await vscode.window.showTextDocument(vscode.Uri.parse('read-only:a.txt'));
    assert.match((await run('escape', JSON_FORMAT)).message, /read-only/);
    provider.dispose();
  });
});
