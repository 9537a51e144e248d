import assert from 'node:assert/strict';
import YAML from 'yaml';
import { finish } from '../../../src/core/text';
import { Pair } from './support';

const raw = String.raw;
const [C, select] = ['\u2038', (text) => `\u27E6${text}\u27E7`];

describe('a link rewrites only what was changed', () => {
  for (const [title, name, source, old, typed, expected, formats, isInLiteral] of [
    ['escapes', 'a.json', `"${C}\\u00E9\\/a\\u0062"`, 'a', '"', '"\\u00E9\\/\\"\\u0062"'],
    ['references', 'a.xml', `<a>${C}&#60;a&#x3c;</a>`, 'a', '<', '<a>&#60;&lt;&#x3c;</a>'],
    ['CRLF', 'a.json', raw`"${C}a\r\nb"`, 'b', 'b\r\nc', raw`"a\r\nb\r\nc"`],
    ['mixed line endings', 'a.json', raw`"${C}a\nb\r\nc\nd"`, 'd', 'd\n', raw`"a\nb\r\nc\nd\n"`],
    ['another line ending for all', 'a.json', raw`"${C}\/\nb\n"`, /\nb\n/, '\r\nb\r\n', raw`"\/\r\nb\r\n"`],
    ['a line break after a lone CR', 'a.json', raw`"${C}a\rb"`, 'b', '\nb', raw`"a\r\nb"`],
    ['a stand-in that the value has too', 'a.json', `"${C}\u240D\\ra"`, 'a', '\u240D', '"\u240D\\r\u240D"'],
    ['lone surrogates', 'a.json', `"${C}\\uD83Da\\uD800"`, '\uFFFDa', 'a\uFFFD', /^"a\\uD83D\\uD800"$/i],
    ['half of an emoji', 'a.json', `"${C}\\uD83D\\uDE00"`, '\u{1F600}', '\u{1F601}', '"\u{1F601}"'],
    ['raw line breaks in a CRLF file', 'a.py', `"""${C}a"""\r\n`, 'a', 'a\nb', '"""a\r\nb"""\r\n'],
    ['a cursor before the quote', 'a.json', `[${C}"a"]`, 'a', 'b', '["b"]'],
    ['a format', 'a.txt', `?${select('%c3%a9a%2f')}&`, 'a', '&', '?%c3%a9%26%2f&', ['uri-component']],
    ['two formats', 'a.txt', select('%26lt%3ba'), 'a', '&', '%26lt%3b%26amp%3B', ['uri-component', 'html']],
    ['Base64 for URLs', 'a.txt', `.${select('Pz8_YQ')}.`, 'a', '>>>b', '.Pz8_Pj4-Yg.', ['base64']],
    [
      'wrapped Base64',
      'a.yaml',
      `a: |\n  ${select('YWJj\n  ZGVm')}\n`,
      'f',
      'fg',
      'a: |\n  YWJj\n  ZGVm\n  Zw==\n',
      ['base64'],
    ],
    [
      'Base64 in a string',
      'a.json',
      `"x ${select('Pz8\\/')}"`,
      '???',
      '???a',
      '"x Pz8\\/YQ=="',
      ['base64'],
      true,
    ],
  ]) {
    it(title, () => {
      const pair = new Pair(name, source, formats, isInLiteral);
      assert.deepEqual(pair.type(old, typed), { kind: 'in step' });
      (typeof expected === 'string' ? assert.equal : assert.match)(pair.file, expected);
    });
  }

  it('after a formatter, and after Replace All, in a long value', () => {
    const rows = Array.from({ length: 1000 }, (_, id) => ({ id, path: '/a/\xE9' }));
    const spell = (text) => JSON.stringify(text).replaceAll('/', '\\/').replaceAll('\xE9', '\\u00E9');
    const pair = new Pair('a.json', spell(JSON.stringify(rows)).replace('[', `${C}[`));
    for (const text of [
      JSON.stringify(rows, null, 2),
      JSON.stringify(rows, null, 2).replaceAll('id', 'key'),
    ]) {
      pair.type(/[^]*/, text);
      assert.ok(pair.file === spell(text));
    }
  });

  it('and refuses other quotes that would drop a comment', () =>
    assert.equal(new Pair('a.yaml', `a: | # note\n  ${C}b\n`).type('b', '\x01').kind, 'refused'));

  it('and refuses a format that would break the place', () => {
    const pair = new Pair('a.json', `"${select('a&lt;')}"`, ['xml-text']);
    assert.equal(pair.type('a', '"').kind, 'refused');
  });
});

describe('a link follows its literal', () => {
  const SOURCE = `f("a", "${C}one");\ng("two");\n`;
  for (const [title, old, text, expected] of [
    ['when text comes before it', 'f(', '// "one"\nf(', '// "one"\nf("a", "1");\ng("two");\n'],
    ['when its line is replaced', 'f("a", "one");', "f( 'a', 'one' );", "f( 'a', '1' );\ng(\"two\");\n"],
    ['when the whole text is replaced', SOURCE.replace(C, ''), 'h("one", "none");', 'h("1", "none");'],
  ]) {
    it(title, () => {
      const pair = new Pair('a.js', SOURCE).replaceInFile(old, text);
      pair.type('one', '1');
      assert.equal(pair.file, expected);
    });
  }

  it('when its line is formatted and moved before it has been found again', () => {
    const pair = new Pair('a.js', `f( "${C}one" )\ng("two")\n`);
    pair.edit([{ start: 0, end: 10, text: "f('one');" }]);
    pair.edit([
      { start: 0, end: 10, text: '' },
      { start: 19, end: 19, text: "f('one');\n" },
    ]);
    pair.type('one', '1');
    assert.equal(pair.file, `g("two")\nf('1');\n`);
  });

  it('when its line is moved', () => {
    const pair = new Pair('a.js', SOURCE);
    pair
      .edit([
        { start: 0, end: 15, text: '' },
        { start: 25, end: 25, text: 'f("a", "one");\n' },
      ])
      .type('one', '1');
    assert.equal(pair.file, 'g("two");\nf("a", "1");\n');
  });

  it('when a plain scalar grows, but not into the next line', () => {
    const pair = new Pair('a.yaml', `a: ${C}b`).replaceInFile('b', 'b ');
    pair.edit([{ start: 5, end: 5, text: 'c\nd: e' }]).type('b c', 'f');
    assert.equal(pair.file, 'a: f\nd: e');
  });

  for (const [title, name, source, old, text] of [
    ['that takes its place', 'a.json', `["${C}a", "b"]`, '"a", ', ''],
    ['that it is joined with', 'a.json', `["${C}a", "b"]`, 'a", "', ''],
    ['that is pasted over it', 'a.json', `{"k": "${C}a"}`, '"k": "a"', '"l": "b"'],
    ['with the same text', 'a.json', `{"k": "${C}a", "l": "a"}`, '{"k": "a", "l": "a"}', '{"l": "a" }'],
    ['in a comment', 'a.js', `f("${C}a")`, 'f', '// f'],
    ['that a hole has split off', 'a.js', `\`${C}ab\``, 'b', '${x}b'],
    ['in the next line', 'a.yaml', `a: ${C}b\nc: d\n`, 'a: b\n', ''],
    ['where a selection was', 'a.txt', `a ${select('b')} c`, 'b', ''],
  ]) {
    it(`and never writes to one ${title}`, () => {
      const pair = new Pair(name, source).replaceInFile(old, text);
      const { file } = pair;
      assert.deepEqual([pair.type('', 'typed').kind, pair.file], ['lost', file]);
    });
  }
});

describe('going back to an earlier value', () => {
  it('brings back its spelling, and the quoting of every layer', () => {
    const pair = new Pair('Dockerfile', `ENV A=${C}b\n`);
    pair.type('b', 'b "c');
    pair.type('b "c', 'b');
    assert.equal(pair.file, 'ENV A=b\n');
  });

  for (const block of ['|\n  \u2038b\n', '|\n  \u2038b\n\n', '>-\n  \u2038b\n']) {
    it(`goes back and forth between ${JSON.stringify(block)} and quotes, and leaves the next key`, () => {
      const pair = new Pair('a.yaml', `a: ${block}c: d\n`);
      const [file, side] = [pair.file, pair.side];
      for (const text of ['\x01', side, '\x01', side]) {
        pair.type(/[^]*/, text);
        assert.deepEqual(YAML.parse(pair.file), { a: text, c: 'd' });
      }
      assert.equal(pair.file, file);
    });
  }

  it('brings back a line break of the rarer kind', () => {
    const pair = new Pair('a.json', raw`"${C}a\nb\r\nc\n"`);
    pair.type('b\nc', 'bc');
    pair.type('bc', 'b\nc');
    assert.equal(pair.file, raw`"a\nb\r\nc\n"`);
  });

  it('leaves what has changed next to it', () => {
    const pair = new Pair('a.json', `"${select('a')} b"`, [], true);
    pair.step();
    pair.side = 'x';
    const plan = finish(pair.link.planJob(pair.host, pair.side));
    plan.done(pair.edit(plan.edits));
    pair.replaceInFile('b', 'c').type('x', 'a');
    assert.equal(pair.file, '"a c"');
  });
});

describe('changes on both sides', () => {
  it('are merged if they are apart', () => {
    const pair = new Pair('a.json', `"${C}a b c"`).replaceInFile('a', '\\u0041');
    pair.side = 'a b "';
    pair.step();
    assert.deepEqual([pair.file, pair.side], ['"\\u0041 b \\""', 'A b "']);
  });

  it('wait for a choice if they touch', () => {
    const pair = new Pair('a.json', `"${C}a"`).replaceInFile('a', 'b');
    pair.side = 'c';
    assert.deepEqual([pair.step().kind, pair.file], ['conflict', '"b"']);
    pair.link.prevail();
    assert.deepEqual([pair.step().kind, pair.file], ['in step', '"c"']);
  });
});
