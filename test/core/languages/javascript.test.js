import assert from 'node:assert/strict';
import { fixAll } from '../../../src/core';
import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';

describe('JavaScript strings and templates', () => {
  pastes('javascript', "'\u2038'", '{"a":1}', '{"a":1}');
  pastes('json5', "{a: '\u2038'}", "it's\n\xE9", "it\\'s\\n\xE9");
  pastes('javascript', '"\\0\u2038"', '1', '\\x31');
  pastes('javascript', '`${a}\u2038`', '${b} $c `\n', '\\${b} $c \\`\n');
  pastesAs('javascript', '`$\u2038`', '{a}', '`\\${a}`');
  pastes('javascript', 'String.raw `\u2038`', 'C:\\a', 'C:\\a');
  pastesAs('javascript', 'f(String.raw`\\d\u2038`)', '`', 'f(`\\\\d\\``)');
  refuses('javascript', 'String.raw`${a}\u2038`', '`');
  pastes('typescript', 'styled.a<{ b: 1 }>`\u2038`', '\\', '\\\\');
  for (const tag of ['tag', 'tag ', '(0, c._) ', 'query<Row>', 'a[0]\n', 'tag /* a */ '])
    asks('typescript', `${tag}\`\u2038\``);
  for (const code of ['return ', 'a > ', 'for (a of ', 'a => ', 'if (a) ', 'f(a, // b\n', 'a = /* b */ '])
    reads('typescript', `${code}\`\u2038\\n\``, '\n');
  pastes('html', '<script>"\u2038"</script>', '</script><!--', '<\\/script>\\x3C!--');
  pastesAs('html', '<script>`<\u2038`</script>', '/SCRIPT', '<script>`<\\/SCRIPT`</script>');
});

describe('JavaScript patterns', () => {
  pastes('javascript', '/^\u2038$/', 'a.b/c-d', 'a\\.b\\/c-d');
  pastes('javascript', '/[\u2038]/', 'a-z.', 'a\\-z.');
  pastesAs('javascript', '/[a-\u2038]/', 'z', '/[a\\-z]/');
  pastes('javascript', '/(a)\\1\u2038/', '2', '\\x32');
  pastes('javascript', '/[\u2038]/u', '\u{1F600}', '\u{1F600}');
  refuses('javascript', '/[\u2038]/', '\u{1F600}');
  reads('javascript', '/^\u2038www\\.a+/', 'www.');
  for (const source of ['/a\u2038*/', '/[a]\u2038+/', '/(\u2038?:a)/', '/[a\u2038-z]/', '/[\u2038a]/v'])
    asks('javascript', source);
  for (const operand of ['total!', 'a++', 'f(a)', 'a.in', 'a // b\n', 'a /* b */', '"a"', 'of'])
    pastes('typescript', `${operand} / f("\u2038")`, '"', '\\"');
  for (const code of [
    'if (f(a)) ',
    'a = !',
    'a; // b\n',
    '{}\n',
    `[\n${'// a b c\n'.repeat(200)}`,
    'return ',
  ])
    reads('typescript', `${code}/"\u2038/.test(b)`, '"');
});

describe('JSX', () => {
  for (const language of ['javascript', 'typescriptreact']) {
    pastes(language, '<input title="\u2038" />', 'say "hi"', 'say &quot;hi&quot;');
    pastes(language, "<p>{name}'s \u2038</p>", 'a < {c}', 'a &lt; &#x7B;c&#x7D;');
    pastes(language, '<p>Price: /month \u2038</p>', '"\\', '"\\');
  }
  reads('javascript', 'a && <><b c={<i />} />\u2038&nbsp;&check; // x</>', '\xA0&check; // x');
  reads('javascript', '<b>(\u2038a)</b>', '(a)');
  reads('typescriptreact', '<List<Row> /* a */ b="\u2038\\n" />', '\\n');
  for (const code of [
    'f = <T,>(a: T) => a',
    'f = <T extends A>(a: T) => a',
    'let f: <T>(a: T) => T',
    'a <b',
    'a = <b>\nexport const c = 1',
    'a <<b',
    '<a><b /></a>',
    '() => { return <a><b></a> }',
  ])
    reads('typescriptreact', `${code}; "\u2038\\n"`, '\n');
  reads('typescript', 'a = <T>b; "\u2038\\n"', '\n');

  it('is mended only with references, and a tagged template not at all', () =>
    assert.equal(
      fixAll('<a b="c\u200Bd">e\u200Bf{css `g\u200Bh`}</a>', { fileName: 'a.js' }),
      '<a b="c&#x200B;d">e&#x200B;f{css `g\u200Bh`}</a>',
    ));
});
