import assert from 'node:assert/strict';
import fc from 'fast-check';
import { check, fixAll } from '../../../src/core';
import { accepts, flags } from '../../support/findings';
import { forAll, textOf } from '../../support/random';
import { parseXml } from '../../support/xml';

const XML = { languageId: 'xml' };
const V11 = '<?xml version="1.1"?>';
const inText = (text, expected, fixed = text) => flags('xml', `<a>${text}</a>`, expected, `<a>${fixed}</a>`);
const ILLEGAL = 'xml-illegal-character \x01';

describe('XML characters', () => {
  inText(
    'x\x08\x08y\uFFFF',
    ['xml-illegal-character \x08', 'xml-illegal-character \x08', 'xml-illegal-character \uFFFF'],
    'xy',
  );
  inText('one\vtwo', 'xml-illegal-character \v', 'one two');
  inText('\uD83Dx', 'unpaired-surrogate \uD83D', 'x');
  inText('it\x92s\x7F\x81', 'control-character \x92', 'it\u2019s\x7F\x81');
  flags('svg', `${V11}<a>\x01\x85\0</a>`, [ILLEGAL, 'xml-illegal-character \0'], `${V11}<a>&#x1;\x85</a>`);
  flags('xml', `${V11}<!--a\x80-->`, 'xml-illegal-character \x80', `${V11}<!--a-->`);
  flags('xml', '<a\xA0b="\xA0"/>', 'invisible-character \xA0', '<a b="\xA0"/>');
  flags('xml', '<a\x01b c="&am\x01p;"/>', [ILLEGAL, ILLEGAL], '<ab c="&amp;"/>');

  it('names the character', () =>
    assert.match(check('\x08', XML)[0].message, /U\+0008 BACKSPACE .* XML 1\.0/));
});

describe('a removal in XML makes no new fault', () => {
  inText(']]\x01>', ILLEGAL, ']]&gt;');
  inText(']\x01]\x01\x01>', [ILLEGAL, ILLEGAL, ILLEGAL], ']&#x5D;&gt;');
  inText('<![CDATA[]]\x01>]]>', ILLEGAL, '<![CDATA[]]]]><![CDATA[>]]>');
  inText('<!-- -\x01-> -\x01-->', [ILLEGAL, ILLEGAL], '<!-- - -> - -->');
  inText('<?p ?\x01> ?>', ILLEGAL, '<?p ? > ?>');
  inText('<\x01b>', ['xml-bare-less-than <', ILLEGAL], '&lt;b>');
  inText(']]&#0;>', 'xml-illegal-reference &#0;', ']]&gt;');
});

describe('XML references', () => {
  inText('&#xE;&#x1F;', ['xml-illegal-reference &#xE;', 'xml-illegal-reference &#x1F;'], '');
  inText(
    '&#x110000;&#xD800;a&#xDC00;',
    ['&#x110000;', '&#xD800;', '&#xDC00;'].map((each) => `xml-illegal-reference ${each}`),
    'a',
  );
  inText('&#55349;&#56476;', 'xml-surrogate-references &#55349;&#56476;', '&#x1D49C;');
  inText('AT&T ?a=1&lt=2', ['xml-bare-ampersand &', 'xml-bare-ampersand &'], 'AT&amp;T ?a=1&amp;lt=2');
  inText(
    '&#FF11; &#65 &amp &#;',
    ['&#FF11;', '&#65', '&amp', '&#;'].map((each) => `xml-malformed-reference ${each}`),
    '&#xFF11; &#65; &amp; &amp;#;',
  );
  inText('&nbsp;&foo;', ['xml-undeclared-entity &nbsp;', 'xml-undeclared-entity &foo;'], '&#xA0;&foo;');
  flags(
    'xhtml',
    '<!DOCTYPE a [<!ENTITY % b "x"><!-- <!ENTITY b "x"> -->]><a>&b;</a>',
    'xml-undeclared-entity &b;',
  );
  accepts('xml', `${V11}<a>&#x1F;</a>`);
  accepts('xml', '<!DOCTYPE a SYSTEM "a.dtd?x&y"><a>&nbsp;</a>');
  accepts('xml', '<!DOCTYPE a [%p;]><a>&nbsp;</a>');
  accepts('xml', '<!DOCTYPE a [<!ENTITY e "<b>]]>&later;</b>">]><a b="&e;]]>">&e;</a>');
  accepts('xml', '<a><!-- &#0; & < --><![CDATA[&#0; & < --]]><?p & < ?></a>');
  accepts('xml', '<!ENTITY % x "INCLUDE"><![%x;[ <!ELEMENT a ANY> ]]>');
});

describe('XML markup', () => {
  inText(
    'a < b, i<n), <a@example.org>',
    Array(3).fill('xml-bare-less-than <'),
    'a &lt; b, i&lt;n), &lt;a@example.org>',
  );
  inText('<b c="1<2 <i>"/>', Array(2).fill('xml-bare-less-than <'), '<b c="1&lt;2 &lt;i>"/>');
  inText('<b c="x></b>', 'xml-bare-less-than <');
  inText(`<b c="\n<i>${'x'.repeat(20_000)}"/>`, 'xml-bare-less-than <');
  inText('<input disabled>', 'xml-bare-less-than <');
  inText('x]]]>', 'xml-cdata-end ]]>', 'x]]]&gt;');
  inText('<!-- a --- b --->', ['xml-comment-hyphens ---', 'xml-comment-hyphens -'], '<!-- a - - - b - -->');
});

describe('a half-typed XML construct', () => {
  const rest = '\n<item id="1" name=\'x\'>run --fast &amp; "well"</item>\n'.repeat(600);
  for (const typed of [
    '<',
    '<b',
    '<b ',
    '<b c',
    '<b c=',
    '<b c="',
    "<b c='x",
    '</',
    '<!',
    '<!-',
    '<!--',
    '<![CDA',
    '<![CDATA[',
    '<?p',
    '&',
    '&#',
    '<!DOCTYPE a [',
    '<!DOCTYPE a [<!ENTITY e "',
  ]) {
    it(`${typed} gives at most one finding, and Fix All leaves the rest alone`, () => {
      const text = `<a>${typed}${rest}</a>`;
      assert.ok(check(text, XML).length <= 1);
      assert.ok(fixAll(text, XML).endsWith(`${rest}</a>`));
    });
  }
});

describe('Fix All on damaged XML', () => {
  /** Each is what is written, and what a parser should read once it is fixed. */
  const sound = ['word', ' ', '\xE9', '\u{1F600}', '\u4E2D', '-', ']', '>', '?', '.'].map((text) => [
    text,
    text,
  ]);
  const strays = ['\x01', '\x08', '\uFFFE', '\uD83D\x01', '\u200B'].map((text) => [text, '']);
  const anywhere = [...sound, ...strays, ['\v', ' ']];
  const inContent = [
    ...anywhere,
    ['&amp;', '&'],
    ['& ', '& '],
    ['< ', '< '],
    ['&#0;', ''],
    ['&nbsp;', '\xA0'],
    ['&#55349;&#56476;', '\u{1D49C}'],
    ['&b=2', '&b=2'],
  ];
  const run = (pieces) =>
    fc
      .array(fc.constantFrom(...pieces), { maxLength: 14 })
      .map((parts) => [0, 1].map((side) => parts.map((part) => part[side]).join('')));

  it('gives a document that a parser accepts, with the undamaged text intact', () =>
    forAll(
      [run(inContent), run(inContent), run(anywhere), run(anywhere)],
      (attribute, text, cdata, comment) => {
        fc.pre(!cdata[0].includes(']]>') && !/-->|^-?>/.test(comment[0]));
        const fixed = fixAll(
          `<r a="${attribute[0]}">${text[0]}<![CDATA[${cdata[0]}]]><!--${comment[0]}--><e/></r>`,
          XML,
        );
        const parsed = parseXml(fixed);
        assert.deepEqual(
          [parsed.attributes, parsed.text, parsed.elements],
          [[attribute[1]], text[1] + cdata[1], 2],
        );
        assert.equal(parsed.comments[0].replaceAll(' ', ''), comment[1].replaceAll(' ', ''));
        assert.deepEqual(check(fixed, XML), []);
      },
      2000,
    ));

  it('leaves nothing for a second run, whatever the text', () =>
    forAll(
      [
        textOf([
          ...'<>&;#-]!?/"= a1\x01\u0301\u0338\uD83D\uDE00',
          '<!--',
          '-->',
          '<![CDATA[',
          '<a b="',
          'amp',
          '\xC3\xA9',
        ]),
      ],
      (text) => {
        const fixed = fixAll(text, XML);
        assert.equal(fixAll(fixed, XML), fixed);
      },
      2000,
    ));
});
