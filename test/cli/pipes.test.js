import assert from 'node:assert/strict';
import { folderWith, latin1 } from '../support/files';
import { run } from './support';

describe('escapade escape, unescape and inspect', () => {
  const folder = folderWith({
    '.vscode/settings.json': JSON.stringify({
      'escapade.customFormats': [{ id: 'mine', replacements: { '|': '\\|', '\\': '\\\\' } }],
    }),
  });

  it('add and drop nothing', () => {
    const text = `\uFEFF${'a\u{1F600}'.repeat(40_000)}\uFFFD\r\n\n`;
    const encoded = Buffer.from(text).toString('base64');
    assert.equal(run(folder, 'escape base64', text).out, encoded);
    assert.equal(run(folder, 'unescape base64', encoded).out, text);
  });

  it('take options as flags, and formats from the settings', () => {
    assert.equal(
      run(folder, 'escape xml-text --ascii --numeric decimal --illegal=remove', '\xE9\0').out,
      '&#233;',
    );
    assert.equal(run(folder, 'escape mine', 'a|b').out, 'a\\|b');
    assert.equal(run(folder, 'unescape mine', 'a\\|b').out, 'a|b');
  });

  it('print nothing but the place and the cause if something would be lost', () => {
    for (const [args, input, message] of [
      ['escape xml-text', `${'a'.repeat(100_000)}\nb\0`, /<stdin>:2:2: U\+0000/],
      ['escape json', latin1('caf\xE9'), /<stdin>:1:4: The input is not UTF-8/],
      ['unescape json', '\\uD83D', /surrogate|half/],
      ['escape nothing', '', /no format "nothing".*mine/],
      ['escape json --quote back', '', /--quote must be one of/],
    ]) {
      const { status, out, err } = run(folder, args, input);
      assert.deepEqual([status, out], [2, ''], args);
      assert.match(err, message);
    }
  });

  it('names every character and every stray byte', () => {
    const input = latin1('\xEF\xBB\xBF\r\n\xF0\x9F\x98\x80\xE9');
    assert.deepEqual(
      JSON.parse(run(folder, 'inspect --format json', input).out).map(
        (row) => `${row.line}:${row.column} ${row.codePoint} ${row.bytes}`,
      ),
      [
        '1:1 U+FEFF EF BB BF',
        '1:2 U+000D 0D',
        '1:3 U+000A 0A',
        '2:1 U+1F600 F0 9F 98 80',
        '2:3 undefined E9',
      ],
    );
    assert.match(
      run(folder, 'inspect', '\xE9').out,
      /^1:1 +U\+00E9 +C3 A9 +LATIN SMALL LETTER E WITH ACUTE +\xE9\n$/,
    );
  });
});
