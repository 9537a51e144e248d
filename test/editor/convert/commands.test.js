import { assert } from 'chai';
import { activate, eventually, execute, open, run, selected, utf16, withSetting } from '../support';
import { converts, CURSOR, JSON_FORMAT, select } from './support';

describe('converting', () => {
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

  it('tells when the text was escaped already', async () => {
    const editor = await open('a.xml', `<a>${select('a & b')}</a>`);
    assert.equal((await run('escapeHere')).message, 'escaped as XML text');
    await eventually(() => selected(editor), ['a &amp; b']);
    assert.match((await run('escapeHere')).message, /escaped already/);
    assert.equal(editor.document.getText(), '<a>a &amp;amp; b</a>');
  });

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
