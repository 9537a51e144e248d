import assert from 'node:assert/strict';
import { respelled } from '../../support/respelling';
import { shown } from '../../support/text';

const LATIN_1 = { encoding: 'iso88591', canSave: (value) => value < 0x100 };

const makes =
  (goal) =>
  (fileName, text, result, left = {}, file = undefined) =>
    it(`${goal}: ${fileName} ${shown(text)}`, () =>
      assert.deepEqual(respelled(goal, text, fileName, file), { text: result ?? text, left }));
const [readable, ascii] = [makes('readable'), makes('ascii')];

describe('Make Readable and Make ASCII', () => {
  for (const [fileName, escaped, plain] of [
    ['a.json', '{"caf\\u00e9": "\\ud83d\\ude00 \\"x\\"\\n"}', '{"caf\xE9": "\u{1F600} \\"x\\"\\n"}'],
    ['a.properties', 'k\\u00E9\\ y = \\u4E2D\\\r\n   \\u6587\r\n', 'k\xE9\\ y = \u4E2D\\\r\n   \u6587\r\n'],
    ['a.xml', '<a b="&#xE9;&amp;">&#xE8;&co;&lt;&#xE0;</a>', '<a b="\xE9&amp;">\xE8&co;&lt;\xE0</a>'],
    ['a.html', '<p title="&eacute;">&mdash;</p>', '<p title="\xE9">\u2014</p>'],
    ['a.html', '<script>f("\\u4E2D")</script>', '<script>f("\u4E2D")</script>'],
    ['a.js', 'f(`\\u4E2D${g("\\u6587")}\\u5B57`)', 'f(`\u4E2D${g("\u6587")}\u5B57`)'],
    ['a.tsx', 'x = <a b="&#xE9;">&#xE8;{c}</a>', 'x = <a b="\xE9">\xE8{c}</a>'],
    ['a.py', 'f"\\u4E2D{x}{{\\U0001F600"', 'f"\u4E2D{x}{{\u{1F600}"'],
    ['a.sh', "echo $'\\xC3\\xA9'", "echo $'\xE9'"],
    ['a.css', 'a { content: "\\E9 1" }', 'a { content: "\xE91" }'],
    ['a.md', 'Caf&#xE9; **&#xE9;t&#xE9;** \\*', 'Caf\xE9 **\xE9t\xE9** \\*'],
    ['a.yaml', 'a: "\\u00E9"', 'a: "\xE9"'],
  ]) {
    readable(fileName, escaped, plain);
    ascii(fileName, plain, escaped);
  }

  describe('escapes of ASCII', () => {
    readable('a.json', '"\\u003cb\\u003e a\\/b \\u0041"', '"<b> a/b A"');
    readable('a.json', '"\\u0022\\u005c"', undefined, { syntax: 2 });
    readable('a.properties', 'a\\=b=http\\://x', 'a\\=b=http://x');
    readable('a.xml', `<a b="&quot;&apos;">&quot;&#123;</a>`, `<a b="&quot;'">"&#123;</a>`, { syntax: 1 });
    readable('a.js', '"<\\/script>"; /a\\-\\x41/', undefined, { syntax: 1 });
    readable('a.sh', '\\ls');
    readable('a.c', '"\\1\\x32 \\u00e9"', '"\\1\\x32 \xE9"', { invisible: 1, syntax: 1 });
    readable('a.php', '<?php "\\x7b$a}";', undefined, { syntax: 1 });
  });

  describe('what cannot be seen', () => {
    readable('a.json', '"\\u200b\\u00a0\\u202e\\u0020\\ud83d\\ue000\\ufffd"', undefined, { invisible: 7 });
    readable('a.json', '"\\u0301a\\n\\u0303 \\u0301\\u0302"', undefined, { mark: 4 });
    readable('a.json', '"\\u0915\\u093f\\u0902"', '"\u0915\u093F\u0902"');
    readable('a.xml', '<a>&#x338;</a>', undefined, { mark: 1 });
    ascii('a.xml', '<a>\u0338\u200B</a>', '<a>&#x338;&#x200B;</a>');
  });

  describe('bytes and encodings', () => {
    readable('a.py', 'b"\\xc3\\xa9"', undefined, { syntax: 1 });
    readable('a.rb', '/\\xc3\\xa9/n', undefined, { syntax: 1 });
    readable('a.go', '"\\xff\\u00e9"', undefined, { broken: 1 });
    readable('a.py', '"\\ud83d\\ude00\\u00e9"', undefined, { broken: 1 });
    readable('a.properties', 'a=\\u00e9\\u4e2d', 'a=\xE9\\u4e2d', { encoding: 1 }, LATIN_1);
    readable('a.c', '"\\xc3\\xa9"', undefined, { bytes: 1 }, LATIN_1);
    ascii('a.php', '<?php "\xE9";', undefined, { bytes: 1 }, LATIN_1);
    readable('a.xml', '<?xml version="1.0" encoding="ISO-8859-1"?><a>&#xE9;</a>', undefined, { declared: 1 });
    readable('a.py', '# -*- coding: ascii -*-\n"\\xe9"', undefined, { declared: 1 });
    readable('a.py', '# -*- coding: utf-8 -*-\n"\\xe9"', '# -*- coding: utf-8 -*-\n"\xE9"');
    readable('a.html', '<meta charset="windows-1252">&eacute;', undefined, { declared: 1 });
  });

  describe('through layers', () => {
    readable('a.html', `<a onclick="f('\\u00e9&#xE8;\\'')">`, `<a onclick="f('\xE9\xE8\\'')">`);
    readable('a.html', '<a href="/?q=%C3%A9%41&amp;r=&eacute;">', '<a href="/?q=%C3%A9%41&amp;r=\xE9">');
    readable(
      'res/values/s.xml',
      `<string name="a">l\\'\\u00e9</string>`,
      `<string name="a">l\\'\xE9</string>`,
    );
    ascii('a.md', '<div title="\xE9">\n\xE8</div>\n', '<div title="&eacute;">\n&egrave;</div>\n');
  });

  describe('where there is no escape', () => {
    ascii('a.js', 'const \xE9 = "\\\xE9"; // \xE9', 'const \xE9 = "\\u00E9"; // \xE9', { outside: 2 });
    ascii('a.js', 'tag`\xE9`; css`\xE9`', undefined, { uncertain: 1, outside: 1 });
    ascii('a.py', 'r"\\d\xE9"; "\\\xE9\xE8"', 'r"\\d\xE9"; "\\\xE9\\u00E8"', { 'no escape': 1, syntax: 1 });
    ascii(
      'a.yaml',
      "\xE9: caf\xE9\nb: '\xE8'\nc: |\n  \xE9\n",
      '"\\u00E9": "caf\\u00E9"\nb: "\\u00E8"\nc: |\n  \xE9\n',
      { 'no escape': 1 },
    );
    ascii('a.go', '`\xE9`; `json:"\xE9"`', '"\\u00E9"; `json:"\xE9"`', { 'no escape': 1 });
    ascii('a.md', 'https://a.example/\xE9 $\xE9$ \xE9', 'https://a.example/\xE9 $\xE9$ &#xE9;', {
      syntax: 2,
    });
    ascii('a.md', 'a*\xE9*b [\xE9]\n\n[\xE9]: /u', undefined, { syntax: 2, outside: 1 });
  });

  it('keeps to the selections', () => {
    const text = '["\\u00e9\\u00e8", "\\u00e0", "\\u00e7"]';
    const spans = [
      { start: 5, end: 15 },
      { start: 27, end: text.length },
    ];
    assert.equal(respelled('readable', text, 'a.json', { spans }).text, '["\\u00e9\xE8", "\\u00e0", "\xE7"]');
  });

  it('takes a file of many literals, and one long literal', () => {
    for (const value of [Array(20_000).fill('\xE9"\u4E2D'), '\xE9"\u{1F600}'.repeat(20_000)]) {
      const text = JSON.stringify(value);
      const escaped = respelled('ascii', text, 'a.json').text;
      assert.match(escaped, /^[ -~]+$/);
      assert.deepEqual(JSON.parse(escaped), value);
      assert.equal(respelled('readable', escaped, 'a.json').text, text);
    }
  });
});
