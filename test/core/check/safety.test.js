import assert from 'node:assert/strict';
import { check, fixAll } from '../../../src/core';
import { accepts, flags } from '../../support/findings';
import { forAll, textOf } from '../../support/random';
import { shown } from '../../support/text';

const optionsFor = (document) => (typeof document === 'string' ? { languageId: document } : document);

function fixes(document, text, expected = text) {
  it(`${JSON.stringify(document)} ${shown(text)}`, () => {
    assert.notDeepEqual(check(text, optionsFor(document)), []);
    assert.equal(shown(fixAll(text, optionsFor(document))), shown(expected));
  });
}

describe('Fix All in a program', () => {
  fixes('javascript', 's.split("\x01")', 's.split("\\x01")');
  fixes('javascript', 's.replace(/^\uFEFF/, "")', 's.replace(/^\\uFEFF/, "")');
  fixes('javascript', '/[\u0958-\u095F]/');
  fixes('javascript', 'String.raw`\u200B`; tag`\u200B`');
  fixes('javascript', 'a.cafe\u0301 // cafe\u0301', 'a.cafe\u0301 // caf\xE9');
  fixes('java', "char c = '\u200B', d = '\u09DF';", "char c = '\\u200B', d = '\u09DF';");
  fixes('python', "{'\u2126': 1, '\u03A9': 2}", "{'\\u2126': 1, '\u03A9': 2}");
  fixes('python', 'r"\x01"');
  fixes('php', '<?php "$a\u200B";');
  fixes({ fileName: 'Jenkinsfile' }, 'split("\x01")');
  fixes('svg', '<script>f("a\u200Bb")</script>', '<script>f("a&#x200B;b")</script>');
  it('offers no escape where the control would stay as it is', () =>
    assert.ok(
      check("cut -d'\x01'", { languageId: 'shellscript' })[0].fixes.every(
        ({ safety }) => safety === 'manual',
      ),
    ));
  fixes('go', '`e\u0301`');
  fixes('perl', "split '\x01'");
  fixes({ fileName: 'main.zig' }, '"\u200B"');
  fixes('html', '<p>a\u200Bb<script>f("\u200B")</script>', '<p>ab<script>f("\\u200B")</script>');
  fixes('xsl', '<a select="translate(., \'\u200B\')"/>', '<a select="translate(., \'&#x200B;\')"/>');
  fixes('python', '"L\xC3\xB6schen"', '"L\xF6schen"');

  it('keeps the value of any JavaScript string or template', () =>
    forAll(
      [
        textOf([
          ...'ae1 \x01\x1B\x92\u0301\u0323\u200B\u202E\uFEFF\u2126\u037E',
          '\uD83D',
          '\\\\',
          '\\n',
          '\\0.',
        ]),
      ],
      (body) => {
        const program = `["${body}", \`${body}\`]`;
        assert.deepEqual(eval(fixAll(program, { languageId: 'javascript' })), eval(program));
      },
    ));
});

describe('Fix All in data', () => {
  fixes('json', '{"ZeroWidthSpace": "\u200B", "a": "b\u200Bc"}', '{"ZeroWidthSpace": "\\u200b", "a": "bc"}');
  fixes('json', '{"cafe\u0301": 1, "caf\xE9": 2}');
  fixes('json', '{"c":"@@\x9cn\x86j"}');
  fixes('json', '"\u0F43\u4E2D\u0416\u212B\u0B95\u10D0\uAC00"');
  fixes('plaintext', 'Python \x1B$B$N3+H\x1B(B 1990');
  fixes('plaintext', "tr -d '\u200B'");
  fixes('properties', 'sep=\x01', 'sep=\\u0001');
  fixes('csv', 'a\x01b\x01c');
  accepts('json', '"\u0634\u0645\u0627\u0631\u0647: \u202D628123-3423"');
  fixes('plaintext', '\x93\xfa\x96{\x8c\xea');
  fixes('plaintext', 'x\x01\xFE\xA7\x02\x03k');
  fixes('plaintext', '\x93l\x92\xE9t\xE9\x94 c\x9Cur', '\u201Cl\u2019\xE9t\xE9\u201D c\u0153ur');
  accepts({ languageId: 'properties', fileName: 'a.conf' }, 'home=C:\\udb01\\data');
  accepts({ languageId: 'xml', fileName: 'go.mod' }, 'module x // R&D');

  for (const [garbled, right] of [
    ['N\xe1\xbb\x81n', 'N\u1EC1n'],
    ['\xc2\xa7\xf1\xcb\xb6\u2265', '\u5916\u89B3'],
  ]) {
    it(`restores ${shown(garbled)} whole or not at all`, () =>
      assert.ok([garbled, right].includes(fixAll(garbled, { languageId: 'plaintext' }))));
  }
});

describe('a terminal sequence', () => {
  fixes('xml', '<o>\x1B[31mFAILED&#27;[0m</o>', '<o>FAILED</o>');
  fixes('xml', '<o>\x1B]8;;a?b&c\x1B\\link&#x1b;]8;;&#7;\x1B(B</o>', '<o>link</o>');
  fixes('json', '"\x1B[1;32mok\x1B[m"', '"ok"');
});

describe('the usual typed spellings', () => {
  for (const text of [
    '\u0645\u0651\u064e',
    '\u09b8\u09ae\u09df',
    '\u092c\u095c\u093e',
    '\u101e\u1004\u103a\u1037',
    '\u0A36',
  ]) {
    it(`${shown(text)} is a hint, and stays`, () => {
      const options = { languageId: 'plaintext', severities: { 'not-nfc': 'warning' } };
      assert.deepEqual(
        check(text, options).map(({ rule, severity }) => `${rule} ${severity}`),
        ['not-nfc hint'],
      );
      assert.equal(fixAll(text, options), text);
    });
  }
});

describe('an entity that another document may declare', () => {
  const UNDECLARED = 'xml-undeclared-entity';
  flags('xml', '<a>&product; &version;</a>', [`${UNDECLARED} &product;`, `${UNDECLARED} &version;`]);
  flags('xml', '<!-- a.xml -->\n<chapter>&mdash; &product;</chapter>', `${UNDECLARED} &mdash;`);
  flags('xml', `<a>&nbsp;${'x'.repeat(30_000)}${'&product;'.repeat(300)}</a>`, `${UNDECLARED} &nbsp;`);

  it('is a notice and no error where there are many', () =>
    assert.equal(check('&a;'.repeat(10), { languageId: 'xml' })[0].severity, 'information'));
});

describe('what saving may repair', () => {
  const onSave = (text, languageId = 'xml') =>
    check(text, { languageId }).flatMap(({ fixes }) =>
      fixes.filter((fix) => fix.safety === 'on-save' && fix.lossless),
    );
  for (const text of ['R&D', '1 < 2', 'a]]>', '&nbsp;', '&#55349;&#56476;', '<!-- a -- b -->'])
    it(text, () => assert.equal(onSave(`<a>${text}</a>`).length, 1));
  for (const text of [
    '\u0338',
    '&copy 2020',
    '&#xZZ;',
    '&#65',
    '\x01',
    'x<y',
    '<%@ page %>@if (a && b)',
    '<a/',
    '&product;',
  ])
    it(`not ${shown(text)}`, () => assert.deepEqual(onSave(`<a>${text}</a>`), []));
  flags('xml', '<doc><a/</doc>', 'xml-bare-less-than <');
});

describe('Fix All in code that no lexer reads', () => {
  for (const code of [
    '@if($a->b && $c < 3)\n@endif',
    '@foreach (var a in b.Where(c => c.D < 3 && c.E)) {\n}',
    '@if (a) {\n} else if (b && c) {\n}',
    '<n>@(a && f(b & c))</n>',
    '<n a="@Url.For(b & c)"/>',
    '@{\n  if (a) { b = c & d; }\n  e = f < 3;\n}',
    '@php\n$a = $b && $c;\n@endphp',
    '{!! $a & $b !!}',
    '{if $a && $b < 3}{/if}',
    '{$a & 1}',
    '% if a & b and c < 3:\n% endif',
  ])
    fixes('xml', `<a>\n${code}\n<b>Q&A</b></a>`, `<a>\n${code}\n<b>Q&amp;A</b></a>`);
  for (const text of ['me@example.com (you & me)', '@ann (you & me)', '5 % if you & me', '{if} & {$}'])
    fixes('xml', `<a>\n${text}</a>`, `<a>\n${text.replace('&', '&amp;')}</a>`);
  fixes(
    'rust',
    '/// ```\n/// assert_eq!("e\u0301".len(), 3); // e\u0301\n/// ```',
    '/// ```\n/// assert_eq!("e\u0301".len(), 3); // \xE9\n/// ```',
  );
});
