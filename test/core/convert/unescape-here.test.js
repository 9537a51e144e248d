// Unescaping in place never loses what escaping could not bring back.
import assert from 'node:assert/strict';
import { recipeForHere, withOptions } from '../../../src/core/convert/recipe';
import { resultsJob } from '../../../src/core/convert/results';
import { formatById } from '../../../src/core/formats/registry';
import { finish } from '../../../src/core/text/job';
import {
  converted,
  CURSOR as C,
  LATIN1_FILE,
  placeIn,
  select as S,
  unmarked,
  UTF8_FILE,
} from '../../support/conversions';
import { shown } from '../../support/text';

const [ESCAPE, UNESCAPE] = [recipeForHere('escape'), recipeForHere('unescape')];

describe('Unescape Here, and then Escape for Here', () => {
  /** Each with a cursor where its selection starts, and with that selection. */
  for (const [name, source, unescaped] of [
    ['a.json', `["${S('say \\"hi\\"\\n')}", "b"]`, `["${S('say "hi"\n')}", "b"]`],
    ['a.js', `f(\`${S('a\\`${x}\\${y}\\`')}\`)`, `f(\`${S('a`')}\${x}${S('${y}`')}\`)`],
    ['a.js', `f(\`${S('\\\\${g(`\\\\`)}\\\\')}\`)`, `f(\`${S('\\')}\${g(\`\\\\\`)}${S('\\')}\`)`],
    ['a.js', `/${S('a\\.b\\/')}/.test(s)`, `/${S('a.b/')}/.test(s)`],
    ['a.py', `f"${S('{{\\"{a}\\"}}')}"`, `f"${S('{"')}{a}${S('"}')}"`],
    ['a.xml', `<a>${S('&co; &amp; x')}</a>`, `<a>&co;${S(' & x')}</a>`],
    ['a.xml', `<a>${S('&amp;co; &lt;b&gt;')}</a>`, `<a>${S('&co; <b>')}</a>`],
    ['a.xml', `<a>${S('&lt; {% if a &amp; b %} &lt;')}</a>`, `<a>${S('< ')}{% if a &amp; b %}${S(' <')}</a>`],
    ['a.xml', `<a b="${S('&quot;&co;&quot;')}"/>`, `<a b="${S('"')}&co;${S('"')}"/>`],
    ['a.sh', `echo "${S('\\$a $b \\"')}"`, `echo "${S('$a ')}$b${S(' "')}"`],
    ['a.java', `s = """\n  ${S('a\\\\\n  b')}""";`, `s = """\n  ${S('a\\')}\n  ${S('b')}""";`],
    ['a.xml', `<a b="${S('&lt;\n&gt;')}"/>`, `<a b="${S('<')}\n${S('>')}"/>`],
    ['a.sql', `select '${S("it''s ok")}'`, `select '${S("it's ok")}'`],
    ['a.json', `[\r\n"${S('a\\nb')}"]`, `[\r\n"${S('a\r\nb')}"]`],
    [
      'a.php',
      `<?php "${S('Hi $name\\n\\$a {$b["k"]}')}";`,
      `<?php "${S('Hi ')}$name${S('\n$a ')}{$b["k"]}";`,
    ],
    ['a.html', `<p>${S("&lt; {{ _('&amp;') }} &gt;")}</p>`, `<p>${S('< ')}{{ _('&amp;') }}${S(' >')}</p>`],
    ['a.html', `<a href="?q=${S('a%26b')}&amp;r=%26">`, `<a href="?q=${S('a&b')}&amp;r=%26">`],
    ['a.html', `<a onclick="f('${S("it\\'s &quot;")}')">`, `<a onclick="f('${S(`it's "`)}')">`],
  ]) {
    for (const start of [source, source.replace('\u27E6', C).replace('\u27E7', '')]) {
      it(`${name} ${shown(start)}`, () => {
        assert.equal(converted(name, start, UNESCAPE), unescaped);
        assert.equal(unmarked(converted(name, unescaped, ESCAPE)), unmarked(source));
      });
    }
  }
});

describe('Unescape Here refuses', () => {
  for (const [name, source, reason, waysOn] of [
    ['a.json', '"\u27E6a\\r\\nb\u27E7"', /CARRIAGE RETURN/, ['replace', 'remove', 'keep']],
    ['a.json', '\r\n"\u27E6a\\r\\nb\u27E7"', /CARRIAGE RETURN/, ['replace', 'remove', 'keep']],
    ['a.xml', '<a>\u27E6a&#13;&#10;\u27E7</a>', /CARRIAGE RETURN/, ['replace', 'remove', 'keep']],
    ['a.xml', '<a>\u27E6a&#13;\nb\u27E7</a>', /CARRIAGE RETURN/, ['replace', 'remove', 'keep']],
    ['a.js', '/\u27E6^www\\.\u27E7/', /has operators/, []],
    ['a.js', '/\u27E6a\\.[bc]d\u27E7/', /has operators/, []],
    ['a.py', '"\u27E6\\ud83d\\ude00\u27E7"', /surrogate/],
    ['a.xml', '<a>\u27E6&#123;{ x }}\u27E7</a>', /taken for template code/, []],
    ['a.json', '"\u27E6a\\q\u27E7"', /\\q/, ['keep']],
    ['.npmrc', 'cache=\u27E6C:\\Users\\tom\\new\u27E7'],
  ]) {
    for (const start of [source, source.replace('\u27E6', C).replace('\u27E7', '')]) {
      it(`${name} ${shown(start)}`, () => {
        if (!reason) return assert.equal(unmarked(converted(name, start, UNESCAPE)), unmarked(source));
        assert.throws(() => converted(name, start, UNESCAPE), { reason, ...(waysOn && { waysOn }) });
      });
    }
  }

  it('a selection across the values of a query', () =>
    assert.throws(() => converted('a.html', `<a href="?q=${S('a&amp;r=b')}">`, UNESCAPE), {
      reason: /reaches out/,
    }));

  it('a selection inside a hole', () =>
    assert.throws(() => converted('a.xml', `<a>&${S('co')};</a>`, UNESCAPE), { reason: /is code/ }));

  it('a broken escape in the selection, though an earlier one is outside it', () => {
    assert.throws(() => converted('a.json', `"\\q ${S('\\t\\z')}"`, UNESCAPE), { offset: 6 });
    assert.equal(converted('a.json', `"\\q ${S('\\t')}"`, UNESCAPE), `"\\q ${S('\t')}"`);
  });
});

describe('an escaped CR', () => {
  const source = `"a\\t\\r\\n${C}\\"b"`;

  it('that is kept stays out of the selection', () => {
    const kept = converted('a.json', source, withOptions(UNESCAPE, { malformed: 'keep' }));
    assert.equal(kept, `"${S('a\t')}\\r\\n${S('"b')}"`);
    assert.equal(unmarked(converted('a.json', kept, ESCAPE)), unmarked(source));
  });

  it('can be removed', () =>
    assert.equal(
      converted('a.json', source, withOptions(UNESCAPE, { illegal: 'remove' })),
      `"${S('a\t\n"b')}"`,
    ));

  it('is asked about for a named format too, unless it becomes the line ending of the file', () => {
    const steps = [{ direction: 'unescape', format: formatById('json') }];
    assert.throws(() => converted('a.txt', S('a\\r\\n'), { steps, isGiven: true }), { offset: 1 });
    assert.throws(() => converted('a.txt', `${S('a\\r\\n')}\r\n`, { steps }), { offset: 1 });
    assert.equal(converted('a.txt', `${S('a\\r\\n')}\r\n`, { steps, isGiven: true }), `${S('a\r\n')}\r\n`);
  });

  it('is no raw line break', () =>
    assert.equal(converted('a.xml', `<a>${C}&lt;\r\nb</a>`, UNESCAPE), `<a>${S('<\r\nb')}</a>`));
});

describe('an escape for what the encoding lacks', () => {
  const attempt = (options) =>
    converted('a.json', `"${C}\\u00e9\\u4e2d"`, withOptions(UNESCAPE, options), { storage: LATIN1_FILE });
  it('is refused', () => assert.throws(() => attempt({}), { reason: /U\+4E2D.*Latin-1/, offset: 7 }));
  it('can be replaced', () => assert.equal(attempt({ illegal: 'replace' }), `"${S('\xE9?')}"`));
});

describe('unescaping to somewhere else', () => {
  for (const [name, source, expected] of [
    ['a.js', `\`a\\t${C}\${x}\\r\\n\``, 'a\t${x}\r\n'],
    ['a.js', `/${C}^www\\./`, '^www.'],
    ['a.xml', `<a>${S('&co;&lt;&co;')}</a>`, '&co;<&co;'],
    ['a.cs', `@"${C}a""\\n"`, 'a"\\n'],
  ]) {
    it(`${name} ${shown(source)}`, () => {
      const { edits } = finish(
        resultsJob({ place: placeIn(name, source), recipe: UNESCAPE }, UTF8_FILE, false),
      );
      assert.deepEqual(
        edits.map(({ text }) => text),
        [expected],
      );
    });
  }
});
