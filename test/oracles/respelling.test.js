// Make Readable and Make ASCII on seeded source text, whose values a real parser reads before and after.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DOCUMENTS } from '../real-files/documents';
import { textOf } from '../support/random';
import { respelled } from '../support/respelling';
import { shown } from '../support/text';

const RAW = [...'aa1 {}$#%-.', '\xE9', '\xE9', '\u4E2D', '\u0301', '\u200B', '\xA0', '\u{1F600}'];
const BACKSLASHED = String.raw`\\ \" \n \u00e9 \u4E2D \u0301 \u0041 \u0031 \u007b \u0024 \u200b`.split(' ');
const BYTES = String.raw`\xc3\xa9 \xe9 \x41 \x31 \x7b \x24 \1 \303\251`.split(' ');
const PAIR = String.raw`\ud83d\ude00`;
const REFERENCES = '&amp; &lt; &gt; &quot; &#233; &#x4E2D; &#x301; &#35; &#x1F600; &#x3B; &#93; ] ;'.split(
  ' ',
);

const MARKDOWN_LINES = [
  ...['', '&#233;', '```', '~~~', '```js', '  ```', '> ```', '---', '===', '***', '-', '>'],
  ...['# \xE9', '> \xE9', '- \xE9', '1. \xE9', '2. \xE9', '    \xE9', '<div>'],
  ...['a `\xE9', '\xE9` b', '> `\xE9', '* `\xE9', '`\xE9`', 'a ```\xE9', '```x `\xE9`'],
].map((line) => `${line}\n`);

/** Each "@" gives way to some of the pieces. */
const CASES = [
  ['a.json', '{"k@": ["@"]}', [...BACKSLASHED, PAIR, '\\/']],
  ['a.properties', 'k@=@\n@', [...BACKSLASHED, PAIR, '\\', '\\\n', '\\:', '\\#', '\\u003d', '=']],
  ['a.yaml', 'a: "@"\nb@: c@\nd:\n  - \'@\'\n', [...BACKSLASHED, '\\xe9']],
  ['a.toml', 'a = "@"\nb = """@"""\nc = \'@\'', [...BACKSLASHED, '\\u0022']],
  ['a.xml', '<a b="@">@<![CDATA[@]]></a>', REFERENCES],
  ['a.html', '<p title="@" id=a@>@</p>', [...REFERENCES, '&', '&eacute', '&not', '&#105;n']],
  ['a.md', '@\n\n# @\n\n[@](/u "@")\n\n[\xE9]: /v', [...REFERENCES, ...'**__[]`\n!', '[\xE9]', '\\', '\\*']],
  ['a.md', '@@\n@@', MARKDOWN_LINES],
  ['a.css', 'a { b: "@" url(a@) }', ['\\e9', '\\e9 ', '\\31 ', '\\\xE9', '\\"', '\\a']],
  ['a.tsx', 'f("@", `@${a}@`)', [...BACKSLASHED, PAIR, '\\xe9', '\\0', '\\\xE9', '\\$']],
  ['a.tsx', 'x = <a b="@">\n  a@\n</a>', [...REFERENCES, '&']],
  ['a.py', '"@", f"a{a}\\xe9", r"@", """@"""', [...BACKSLASHED, ...BYTES, PAIR, '\\\xE9', '\\N{EM DASH}']],
  ['a.java', 'class A { String a = "@", b = """\n  @\n  """; }', [...BACKSLASHED, PAIR, '\\1', '\\351']],
  ['a.go', 'package a\nvar a, b = "@", `@`', [...BACKSLASHED, ...BYTES.filter((each) => each !== '\\1')]],
  ['a.php', '<?php f("@", \'@\');', [...BYTES, '\\u{e9}', '\\$', '\\\\', '\\\xE9']],
  ['a.rb', 'f("@", \'@\')', [...BACKSLASHED, ...BYTES, '\\u{e9 4e2d}', '\\#', '\\\xE9']],
];

describe('Make Readable and Make ASCII keep every value', () => {
  for (const [fileName, template, pieces] of CASES)
    it(`${fileName} ${shown(template)}`, () => {
      const fillings = fc.sample(fc.array(textOf([...RAW, ...pieces], 5), { minLength: 4, maxLength: 4 }), {
        seed: Number(process.env.SEED ?? 1),
        numRuns: Number(process.env.RUNS ?? 100),
      });
      const trials = fillings.map((texts) => {
        const text = template.replace(/@/g, () => texts.pop());
        const [readable, ascii] = ['readable', 'ascii'].map((goal) => respelled(goal, text, fileName).text);
        return [text, readable, ascii, respelled('readable', ascii, fileName).text];
      });
      const meanings = DOCUMENTS.find(({ name }) => name.test(fileName)).read(trials.flat());
      const changed = [0, 0, 0, 0];
      trials.forEach((texts, index) => {
        const own = meanings.slice(4 * index, 4 * index + 4);
        for (const [at, text] of own[0] ? texts.entries() : []) {
          assert.deepEqual(own[at], own[0], `${shown(texts[0])} became ${shown(text)}`);
          changed[at] += Number(text !== texts[0]);
        }
      });
      assert.ok(Math.min(...changed.slice(1)) >= 5, `only ${changed.slice(1)} were changed`);
    });
});
