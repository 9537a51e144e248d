import { assert } from 'chai';
import * as vscode from 'vscode';
import {
  actionsAt,
  activate,
  eventually,
  execute,
  freshUri,
  latin1,
  open,
  run,
  selected,
  utf16,
  withSetting,
  write,
} from './support';

const [CURSOR, select] = ['\u2038', (text) => `\u27E6${text}\u27E7`];
const JSON_FORMAT = { format: 'json' };

function converts(title, name, source, command, argument, expected, encode) {
  it(title, async () => {
    const editor = await open(name, source, encode);
    assert.include(await run(command, argument), { done: true });
    assert.equal(editor.document.getText(), expected);
  });
}

function refuses(title, name, source, command, argument, message, encode) {
  it(title, async () => {
    const { document } = await open(name, source, encode);
    const outcome = await run(command, argument);
    assert.match(outcome.message, message);
    assert.deepEqual([outcome.done, document.version], [false, 1]);
  });
}

describe('escaping', () => {
  it('gives other extensions the core', async () =>
    assert.equal((await activate()).escape('xml-text', '<'), '&lt;'));

  it('changes all selections in one undo step, and keeps the results selected', async () => {
    const editor = await open('a.txt', `${select('a<b')} < ${select('ok')}\n${select('x\u{1F600}&')}`);
    await run('escape', { format: 'xml-text', options: { ascii: true } });
    await eventually(() => selected(editor), ['a&lt;b', 'ok', 'x&#x1F600;&amp;']);
    await execute('undo');
    await eventually(() => editor.document.getText(), 'a<b < ok\nx\u{1F600}&');
  });

  it('keeps results selected whose line breaks became CRLF', async () => {
    const editor = await open('a.txt', `${select('a\\nb')}\r\n${select('c\\r\\nd')}!`);
    await run('unescape', JSON_FORMAT);
    await eventually(() => selected(editor), ['a\r\nb', 'c\r\nd']);
  });

  it('converts two thousand selections', async () => {
    const editor = await open('a.txt', `${select('<')}<\n`.repeat(2000));
    await run('escape', { format: 'html' });
    assert.equal(editor.document.getText(), '&lt;<\n'.repeat(2000));
  });

  converts(
    'acts on the string at the cursor',
    'a.js',
    `f("a${CURSOR} b${CURSOR}", "c d")`,
    'escape',
    { format: 'uri-form' },
    'f("a+b", "c d")',
  );
  converts('else on the line', 'a.txt', `<\n<${CURSOR}>\n>`, 'escape', { format: 'html' }, '<\n&lt;&gt;\n>');
  converts(
    'never on the whole file',
    'a.xml',
    `a > b\nc >${CURSOR} d\ne > f`,
    'escape',
    { format: 'html' },
    'a > b\nc &gt; d\ne > f',
  );
  converts(
    'keeps the neighbours of unpaired surrogates',
    'a.txt',
    `\uD83D${select('"\uD83D')}\uD83Dx`,
    'escape',
    JSON_FORMAT,
    '\uD83D\\"\\ud83d\uD83Dx',
    utf16,
  );
  converts(
    'takes the XML version from the document',
    'a.xml',
    `<?xml version="1.1"?><a>${select('\x01')}</a>`,
    'escape',
    { format: 'xml-text' },
    '<?xml version="1.1"?><a>&#x1;</a>',
  );
  converts('writes a CRLF as \\n', 'a.txt', select('a\r\nb'), 'escape', JSON_FORMAT, 'a\\nb');
  converts(
    'normalizes',
    'a.txt',
    select('\uFB01e\u0301\u{1F600}'),
    'normalize',
    { form: 'NFKC' },
    'fi\xE9\u{1F600}',
  );

  it('writes a CRLF as \\r\\n if the setting says so', () =>
    withSetting('escapade.lineBreaks', 'asIs', async () => {
      const { document } = await open('a.txt', select('a\r\nb'));
      await run('escape', JSON_FORMAT);
      assert.equal(document.getText(), 'a\\r\\nb');
    }));

  it('repeats the last conversion', async () => {
    await open('a.txt', select('\xE9'));
    await run('escape', { format: 'json', options: { ascii: true } });
    const { document } = await open('b.txt', select('\xE8'));
    await run('repeatLast');
    assert.equal(document.getText(), '\\u00e8');
  });

  it('takes a format from the settings', () =>
    withSetting(
      'escapade.customFormats',
      [{ id: 'pipes', replacements: { '|': '\\|', '\\': '\\\\' } }],
      async () => {
        const { document } = await open('a.txt', select('a|b'));
        await run('escape', { format: 'pipes' });
        assert.equal(document.getText(), 'a\\|b');
        await run('unescape', { format: 'pipes' });
        assert.equal(document.getText(), 'a|b');
      },
    ));
});

describe('what cannot be converted', () => {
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

describe('escaping for here', () => {
  converts(
    'picks a format for each selection',
    'a.xml',
    `<a b="${select("'")}">${select("'>")}<![CDATA[${select('<]]>')}]]></a>`,
    'escapeHere',
    undefined,
    `<a b="&apos;">'&gt;<![CDATA[<]]]]><![CDATA[>]]></a>`,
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

  it('comes first among the actions, which are offered only where they change something', async () => {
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
    assert.deepEqual([opened.getText(), opened.languageId, document.version], ['{"a":1}', 'json', 1]);
  });
});
