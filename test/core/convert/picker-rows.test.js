import assert from 'node:assert/strict';
import { Script } from 'node:vm';
import fc from 'fast-check';
import YAML from 'yaml';
import { isFoundBy, pickerRowsJob } from '../../../src/core/convert/picker-rows';
import { recipeForHere } from '../../../src/core/convert/recipe';
import { Refusal } from '../../../src/core/convert/refusal';
import { resultsJob } from '../../../src/core/convert/results';
import { FORMATS } from '../../../src/core/formats/registry';
import { finish } from '../../../src/core/text/job';
import { converted, CURSOR as C, placeIn, select as S, unmarked, UTF8_FILE } from '../../support/conversions';
import { forAll, textOf } from '../../support/random';
import { shown } from '../../support/text';
import { parseXml } from '../../support/xml';

function rowsFor(direction, name, source, { inserted, recent = [] } = {}) {
  const place = placeIn(name, source, inserted ? 'nothing' : 'region or line');
  const tried =
    inserted && finish(resultsJob({ place, recipe: recipeForHere(direction), inserted }, UTF8_FILE, true));
  const doubt = tried instanceof Refusal ? tried : undefined;
  const question = {
    direction,
    place,
    inserted,
    doubt,
    formats: FORMATS,
    storage: UTF8_FILE,
    isInPlace: true,
  };
  return finish(pickerRowsJob(question, recent, false));
}

const rowNamed = (rows, wanted) => rows.find(({ label }) => label === wanted);

describe('the first row of the picker', () => {
  for (const [direction, name, source, expected, inserted] of [
    ['escape', 'a.sh', `curl -d "${S('{"a":"$HOME"}')}"`, 'curl -d "{\\"a\\":\\"\\$HOME\\"}"'],
    ['escape', 'a.py', `f"${S('{x}')}"`, 'f"{{x}}"'],
    ['escape', 'a.json', `"${C}\xE9"`, '"\\u00e9"'],
    ['escape', 'a.json', `{\n${C}"a": 1}`, '"{\\n\\"a\\": 1}"'],
    ['escape', 'a.txt', S('{"a":1}'), '"{\\"a\\":1}"'],
    ['escape', 'a.py', `x = ${S('{"a":1}')}`, 'x = "{\\"a\\":1}"'],
    ['escape', 'a.js', `f(${C});`, 'f("say \\"hi\\"");', 'say "hi"'],
    ['escape', 'a.js', `/* ${C} */`, '/* a "b" */', 'a "b"'],
    ['unescape', 'a.json', `[${S('"{\\"a\\":1}"')}]`, '[{"a":1}]'],
    ['unescape', 'a.json', `["{\\"a\\":${C}1}"]`, '[{"a":1}]'],
    ['unescape', 'a.json', `"${C}a%22b\\n"`, '"a\\"b\\n"'],
    ['unescape', 'a.json', `"${C}\\u00e9%20"`, '"\xE9%20"'],
    ['unescape', 'a.json', `"${C}a%20b\\r\\n%0D%0A"`, '"a b\\r\\n\\r\\n"'],
    ['unescape', 'a.xml', `<a>${C}a%3Cb</a>`, '<a>a&lt;b</a>'],
    ['unescape', 'a.yaml', `k: ${C}a%3A%20b\n`, 'k: "a: b"\n'],
    ['unescape', 'a.txt', `${C}var%20n%3Da+1%3B`, 'var n=a+1;'],
    ['unescape', 'a.txt', `${C}RwBlAHQALQBEAGEAdABlAA==`, 'Get-Date'],
  ]) {
    it(`to ${direction} ${name} ${shown(source)}`, () => {
      const [{ recipe }] = rowsFor(direction, name, source, { inserted });
      const text = converted(name, source, recipe, { inserted, reach: 'region or line' });
      assert.equal(unmarked(text), expected);
    });
  }

  it('is not a recent format that would break the file', () => {
    const rows = rowsFor('escape', 'a.js', `/* ${C} */`, { inserted: '*/ "', recent: ['json'] });
    assert.ok(!rows[0].preview.includes('*/'), rows[0].preview);
    const { section, warning } = rowNamed(rows, 'JSON string');
    assert.deepEqual([section, warning], ['not for this place', 'Would be misread in a comment']);
  });

  it('is not called likely where the place is not certain', () => {
    const rows = rowsFor('escape', 'a.js', `/[${C}]/v`, { inserted: ']' });
    assert.deepEqual([rows[0].section, rows[0].preview], ['for this place', '\\]']);
  });

  for (const [name, source, label] of [
    ['a.js', `"${C}\\"a\\""`, 'JavaScript string'],
    ['a.json', `["${S('\\u00e9')}", "${S('\\n')}"]`, 'JSON string'],
    ['a.json', `"${C}\\u00e9${'a'.repeat(30_000)}\\n"`, 'JSON string'],
    ['a.xml', `<a>${C}&lt;b</a>`, 'XML text'],
  ]) {
    it(`opens beside the file what would break it in place: ${name} ${shown(source.slice(0, 30))}`, () => {
      const rows = rowsFor('unescape', name, source);
      assert.deepEqual([rows[0].label, rows[0].recipe.isAside], [`${label}, beside the file`, true]);
      assert.equal(rowNamed(rows, label).section, 'for this place');
    });
  }

  it('does not end a comment', () => {
    const rows = rowsFor('unescape', 'a.js', `/* *${S('%2F')} */`);
    assert.ok(rows[0].recipe.isAside, rows[0].label);
    assert.match(rows.find(({ preview, recipe }) => preview === '/' && !recipe.isAside).warning, /misread/);
  });
});

describe('the first row of the picker leaves a file that its parser reads', () => {
  const references = [
    '&amp;',
    '&lt;',
    '&gt;',
    '&quot;',
    '&#38;',
    '&amp;amp;',
    '&amp;x;',
    '&amp;#1;',
    ']]&gt;',
    '&amp;nbsp;',
  ];
  const backslashes = ['\\n', '\\"', '\\\\', '\\\\n', '\\\\q', '\\u0001', '\\u00e9', '&quot;', '&#10;'];
  for (const [name, open, close, pieces, parse] of [
    ['a.xml', '<a>x', '</a>', references, parseXml],
    ['a.xml', '<a b="', '"/>', references, parseXml],
    ['a.json', '["', '"]', backslashes, JSON.parse],
    ['a.js', 'f("', '")', backslashes, (text) => new Script(text)],
    ['a.yaml', 'a: "', '"\nb: c\n', backslashes, YAML.parse],
    ['a.yaml', 'a: x', 'y\nb: c\n', ['%3A%20', '%20%23', '&quot;', '\\n'], YAML.parse],
  ]) {
    const text = textOf([...pieces, 'a', ' ', ';', '%22', '%3C', '%26', '%5C', '%0A', '%01', '\xE9'], 3);
    it(`${open}\u2026${shown(close)}`, () =>
      forAll(
        [fc.constantFrom('escape', 'unescape'), text, text, text, fc.boolean()],
        (direction, before, chosen, after, isSelected) => {
          const source = open + before + (isSelected && chosen ? S(chosen) : C + chosen) + after + close;
          const [row] = rowsFor(direction, name, source);
          if (row && !row.isRefused && !row.recipe.isAside)
            parse(unmarked(converted(name, source, row.recipe, { reach: 'region or line' })));
        },
        60,
      ));
  }
});

describe('the rows of the picker', () => {
  it('do not leave a variable live', () => {
    const rows = rowsFor('escape', 'a.sh', `echo "${S('$HOME "')}"`);
    assert.equal(rowNamed(rows, 'JSON string').section, 'not for this place');
  });

  it('put no "<" into an XML attribute', () => {
    const rows = rowsFor('escape', 'a.xml', `<a b="${C}c d"/>`, { recent: ['xml-cdata'] });
    assert.equal(rowNamed(rows, 'XML CDATA').section, 'not for this place');
  });

  it('are tried in the innermost layer too', () => {
    const rows = rowsFor('escape', 'a.html', `<a onclick="f('${S('a b')}')">`, { recent: ['shell'] });
    assert.equal(rowNamed(rows, 'Shell word').section, 'not for this place');
  });

  it('leave out what changes nothing in any selection', () => {
    assert.equal(rowNamed(rowsFor('escape', 'a.txt', S('a b')), 'XML text'), undefined);
    assert.equal(rowNamed(rowsFor('escape', 'a.txt', `${S('a')} ${S('<')}`), 'XML text').preview, '&lt;');
  });

  it('start a preview at the first difference', () =>
    assert.match(
      rowNamed(rowsFor('escape', 'a.txt', S(`${'a'.repeat(5000)}<b`)), 'XML text').preview,
      /^\u2026a{12}&lt;b$/,
    ));

  it('are the same in a long literal as in a short one', () => {
    const long = 'some \\"more\\" words of text\\n'.repeat(3000);
    const ranking = (source) =>
      rowsFor('unescape', 'a.json', source)
        .slice(0, 2)
        .map(({ section, label }) => [section, label]);
    assert.deepEqual(ranking(`"${long}${S('a%22\\t')}${long}"`), ranking(`"${S('a%22\\t')}"`));
    assert.deepEqual(ranking(`"${long}${C}"`)[0], ranking(`"${long.slice(0, 29)}${C}"`)[0]);
  });

  it('are found by other words', () => {
    const rows = rowsFor('escape', 'a.txt', S('a b'));
    for (const query of ['uri', 'Percent'])
      assert.deepEqual(
        ['URL component', 'Base64'].map((label) =>
          isFoundBy(
            rows.find((row) => row.label.startsWith(label)),
            query,
          ),
        ),
        [true, false],
      );
  });

  it('offer the likely charsets', () =>
    assert.ok(
      rowsFor('unescape', 'a.txt', `${C}q=%CC%EC%C6%F8`).some(
        ({ section, preview }) => section === 'likely' && preview === 'q=\u5929\u6C14',
      ),
    ));

  it('offer the guard against formulas', () =>
    assert.match(
      rowNamed(rowsFor('escape', 'a.txt', S('=1+1')), 'CSV field, formula kept as text').preview,
      /'=1\+1/,
    ));

  it('say what is escaped already', () => {
    const warningOf = (text, label) => rowNamed(rowsFor('escape', 'a.txt', S(text)), label).warning;
    assert.match(warningOf('a &amp; b', 'XML text'), /already/);
    assert.match(warningOf('a%20b', 'URL component'), /already/);
    assert.equal(warningOf('<b>&amp;</b>', 'XML text'), undefined);
    assert.equal(warningOf('C:\\new\\table', 'JSON string'), undefined);
  });
});
