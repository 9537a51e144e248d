import assert from 'node:assert/strict';
import YAML from 'yaml';
import { pasteAt } from '../../../src/core';
import { IN_QUOTES, recipeForHere, withOptions } from '../../../src/core/convert/recipe';
import { formatById } from '../../../src/core/formats';
import { converted, CURSOR as C, LATIN1_FILE, select as S, unmarked } from '../../support/conversions';
import { shown } from '../../support/text';

const HERE = recipeForHere('escape');

describe('Escape for Here', () => {
  for (const [name, source, expected, options] of [
    ['a.py', `'${S('{"a":\'b\'}')}'`, `'${S('{"a":\\\'b\\\'}')}'`],
    ['a.js', `f("${S('"')}", "${S('"')}")`, `f("${S('\\"')}", "${S('\\"')}")`],
    ['a.js', `/${S('a.b')}/`, `/${S('a\\.b')}/`],
    ['a.xml', `<a>${C}&co; > x</a>`, `<a>&co;${S(' &gt; x')}</a>`],
    ['a.xml', `<a>${S('> {% if a > b %} >')}</a>`, `<a>${S('&gt; ')}{% if a > b %}${S(' &gt;')}</a>`],
    ['a.yaml', `key: ${S('a: b')}\n`, `key: "${S('a: b')}"\n`],
    ['a.go', `s := \`${S('a`b')}\``, `s := "${S('a`b')}"`],
    ['a.json', `"${C}\xE9"`, `"${S('\\u00e9')}"`, { ascii: true }],
    ['a.xml', `<a>${C}\xE9</a>`, `<a>${S('&#233;')}</a>`, { ascii: true, numeric: 'decimal' }],
    ['a.html', `<a href="${S('/s?a=1&b=2')}">`, `<a href="${S('/s?a=1&amp;b=2')}">`],
    ['a.html', `<p>${S("> {{ _('>') }}")}</p>`, `<p>${S('&gt; ')}{{ _('>') }}</p>`],
    ['a.php', `<?php f('A\\${S('B')}', 'c');`, `<?php f('A\\${S('B')}', 'c');`],
    ['a.php', `<?php "${C}Hi $name";`, `<?php "${S('Hi ')}$name";`],
  ]) {
    it(`${name} ${shown(source)}`, () =>
      assert.equal(converted(name, source, withOptions(HERE, options)), expected));
  }

  it('asks in a tag, though its line starts in text', () =>
    assert.throws(() => converted('a.xml', `<r>\n <a ${C}b="1"/></r>`, HERE), { where: 'uncertain place' }));

  it('leaves the indentation of a block as it is, as Unescape Here does', () => {
    const source = `k: |\n  a${C}\n\n    b\n  c\n`;
    for (const recipe of [HERE, recipeForHere('unescape')])
      assert.equal(unmarked(converted('a.yaml', source, recipe)), unmarked(source));
  });

  for (const [name, before, lines, after] of [
    ['a.yaml', '- run: |\n', '    a\n    b\n\n', '- c: d\n'],
    ['a.yaml', '- run: |\n', '    a\n', '    b\n- c: d\n'],
    ['a.sh', 'cat <<END\n', 'a\nb\n', 'END\necho "c"\n'],
    ['a.rb', 'a = <<~END\n', '  b\n  c\n', 'END\nd("e")\n'],
    ['a.php', '<?php $a = <<<END\n', '  b\n', '  END;\nc("d");\n'],
    ['a.ps1', '$a = @"\n', 'b\n', '"@\nc "d"\n'],
    ['Dockerfile', 'COPY <<END /a\n', 'a\n', 'END\nRUN b\n'],
    ['a.md', '```\n', 'a\n', '```\n\nb\n'],
    ['a.md', '- a\n\n  ```\n', '  b\n', '  ```\n\nc\n'],
  ]) {
    it(`leaves whole lines that need no escape, and what follows them: ${name} ${shown(before + lines)}`, () =>
      assert.equal(unmarked(converted(name, before + S(lines) + after, HERE)), before + lines + after));
  }

  for (const [name, source] of [
    ['a.rb', `a = <<END\nb${C}\nEND\nc("d")\n`],
    ['a.rb', `a = <<~END\n  b${C}\n  END\nc("d")\n`],
  ]) {
    it(`leaves what holds a literal together: ${name} ${shown(source)}`, () =>
      assert.equal(unmarked(converted(name, source, HERE)), unmarked(source)));
  }

  it('keeps the end of a block scalar whose value is decoded and written back', () => {
    const steps = [{ direction: 'unescape', format: formatById('json') }];
    const recipe = { unescapesHere: true, steps, escapesHere: true };
    const result = converted(
      'a.yaml',
      `- a: |\n    b${C}\\nc\n\n- d: e\n`,
      withOptions(recipe, { malformed: 'keep' }),
    );
    assert.deepEqual(YAML.parse(unmarked(result)), [{ a: 'b\nc\n' }, { d: 'e' }]);
  });

  for (const source of [`f("a\\${S('n')}", "b")`, `f("C:\\${S('users')}", "b")`]) {
    it(`refuses a selection that starts inside an escape: ${shown(source)}`, () =>
      assert.throws(() => converted('a.c', source, HERE), { reason: /inside an escape/ }));
  }

  it('takes a selection after a whole escape', () =>
    assert.equal(converted('a.c', `"\\\\${S('"')}"`, HERE), `"\\\\${S('\\"')}"`));

  for (const source of [`<p>{{ _('Hi${C}') }}</p>`, `<p>{{ _(${S("'Hi'")}) }}</p>`]) {
    it(`leaves template code alone in ${shown(source)}`, () => {
      for (const name of ['a.xml', 'a.html'])
        assert.throws(() => converted(name, source, HERE), { reason: /template code/, where: 'document' });
    });
  }
});

describe('Paste Escaped', () => {
  const paste = (name, source, inserted, options, storage) =>
    converted(name, source, withOptions(HERE, options), { inserted, storage });

  for (const [fileName, text] of [
    ['a.js', 'f("a\\n", `b${c}`, /d[e]/);'],
    ['a.py', 'f(r"a", f"{b}c", b\'\\x41\')'],
    ['a.yaml', 'a: b\nc: |\n  d\n'],
    ['a.csv', 'a;b;\r\n"c";;d\r\n'],
    ['a.html', '<a href="?q=a" onclick="f(\'b\')">c</a>'],
  ]) {
    it(`gives what pasteAt gives, at every offset of ${fileName}`, () => {
      const outcome = (work) => {
        try {
          return work();
        } catch (error) {
          assert.ok(error.reason, error);
          return 'refused';
        }
      };
      for (let at = 0; at <= text.length; at++) {
        const pasted = 'x"\'`: ${1}; \\&\xE9';
        const expected = outcome(() => pasteAt(text, at, pasted, { fileName }));
        if (text[at - 1] === '\r') continue;
        const source = text.slice(0, at) + C + text.slice(at);
        assert.equal(
          outcome(() => unmarked(paste(fileName, source, pasted))),
          expected,
          source,
        );
      }
    });
  }

  it('changes the quoting once for several cursors in one literal', () =>
    assert.equal(paste('a.csv', `a,b${C}c${S('d')},${C}\n`, ','), `a,"b${S(',')}c${S(',')}","${S(',')}"\n`));

  it('writes the line ending of the file', () =>
    assert.equal(paste('a.csv', `a;${C};c\r\nd;e;f\r\n`, 'x;\ny'), `a;"${S('x;\r\ny')}";c\r\nd;e;f\r\n`));

  it('escapes what the encoding lacks', () =>
    assert.equal(paste('a.json', `"${C}"`, '\xE9\u4E2D', {}, LATIN1_FILE), `"${S('\xE9\\u4e2d')}"`));

  it('gives the place in the clipboard of what cannot be written, and can go on', () => {
    const attempt = (options) => paste('a.xml', `<a>${C}</a>`, 'a\r\n\b\0\b', options);
    assert.throws(() => attempt(), { offset: 3, where: 'inserted text', waysOn: ['replace', 'remove'] });
    assert.equal(attempt({ illegal: 'remove' }), `<a>${S('a\n')}</a>`);
    assert.equal(attempt({ illegal: 'replace' }), `<a>${S('a\n\uFFFD\uFFFD\uFFFD')}</a>`);
  });

  it('asks in code, and over a hole', () => {
    assert.throws(() => paste('a.js', `f(${C})`, 'a'), { where: 'uncertain place' });
    assert.throws(() => paste('a.js', `\`${S('a${b}c')}\``, 'a'), { where: 'uncertain place' });
  });

  it('can make a new string', () =>
    assert.equal(converted('a.rs', `f(${C})`, IN_QUOTES, { inserted: '"\x1B' }), `f("${S('\\"\\u{1B}')}")`));
});
