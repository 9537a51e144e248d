import assert from 'node:assert/strict';
import { escape, unescape } from '../../../src/core';
import { shown } from '../../support/text';

const ASCII = { ascii: true };
const XML_11 = { xmlVersion: '1.1' };
const KEEP = { malformed: 'keep' };

const title = (format, text, options) => `${format} ${shown(text)} ${options ? JSON.stringify(options) : ''}`;
const both = (format, text, escaped, options) =>
  it(title(format, text, options), () => {
    assert.equal(escape(format, text, options), escaped);
    assert.equal(unescape(format, escaped, options), text);
  });
const gives = (convert) => (format, text, expected, options) =>
  it(title(format, text, options), () => assert.equal(convert(format, text, options), expected));
const refuses = (convert, code) => (format, text, offset, options) =>
  it(`refuses ${title(format, text, options)}`, () =>
    assert.throws(() => convert(format, text, options), { code, offset }));

describe('escape and unescape', () => {
  both('xml-text', 'a<b>&"\r\n', 'a&lt;b&gt;&amp;"&#xD;\n');
  both('xml-text', '&quot;', '&amp;quot;');
  both('xml-text', '\u{1D306}', '&#x1D306;', ASCII);
  both('xml-text', '\xE9\r', '&#233;&#13;', { ascii: true, numeric: 'decimal' });
  both('xml-text', '\x01\x85\u2028', '&#x1;&#x85;&#x2028;', XML_11);
  both('xml-text', 'a\0<?U 0000?>\uD800', 'a<?U 0000?>&lt;?U 0000?&gt;<?U D800?>', {
    illegal: 'instruction',
  });
  both('xml-attribute', '"\'\t\n', '&quot;&apos;&#x9;&#xA;');
  both('xml-cdata', '', '<![CDATA[]]>');
  both('xml-cdata', 'a]]>b', '<![CDATA[a]]]]><![CDATA[>b]]>');
  both('xml-cdata', '\xE9\xE9<', '&#xE9;&#xE9;<![CDATA[<]]>', ASCII);
  both('xml-cdata', '<]]>\r', '<]]]]><![CDATA[>]]>&#xD;<![CDATA[', { inside: true });
  both('xml-lossless', '#<\0\uD800\u{1F600}', '##<#0;#55296;\u{1F600}');
  both('html', '<\'">&', '&lt;&#39;&quot;&gt;&amp;');
  both('html', '\xE9\u2329\u{1F600}', '&eacute;&#x2329;&#x1F600;', ASCII);
  both('json', 'C:\\new', 'C:\\\\new');
  both('json', '\xE9\u{1F600}\x7F', '\\u00e9\\ud83d\\ude00\\u007f', ASCII);
  both('javascript-template', '`${a}$\n', '\\`\\${a}$\n');
  both('javascript-html', '</script>"', '\\x3C/script\\x3E\\x22');
  both('java', '\'"\n', '\'\\"\\n');
  both('java-char', "'", "\\'");
  both('unicode-escapes', '\xE9\\n"', '\\u00E9\\n"');
  both('unicode-escapes', '\\\xE9', '\\u005C\\u00E9');
  both('properties', ' a b\\\n', '\\ a b\\\\\\n');
  both('python', '\u{1F600}', '\\U0001F600', ASCII);
  both('c', '\x01a\x017??/', '\\001a\\0017?\\?/');
  both('c', '\'"', '\\\'"', { quote: 'single' });
  both('php', "$a'\\", "$a\\'\\\\", { quote: 'single' });
  both('css', '\n1', '\\A 1');
  both('shell', "it's", "'it'\\''s'");
  both('sql', "it's", "it''s");
  both('csv', 'plain', 'plain');
  both('csv', 'a,"b"', '"a,""b"""');
  both('base64', 'foob', 'Zm9vYg==');
  both('uri-component', "a b!'()*~", 'a%20b%21%27%28%29%2A~');
  both('uri-form', 'a b+*~', 'a+b%2B*%7E');
  both('uri-cpp', "-_.!~*(),/: '&", '-_.!~*(),/:+%27%26');
});

describe('escape', () => {
  const writes = gives(escape);
  writes('xml-text', 'a\x08b', 'a\uFFFDb', { illegal: 'replace' });
  writes('xml-text', 'a\x08b', 'a&#xFFFD;b', { illegal: 'replace', ascii: true });
  writes('xml-cdata', ']]\x01>', '<![CDATA[]]]]><![CDATA[>]]>', { illegal: 'remove' });
  writes('uri-component', 'a\uD800', 'a%EF%BF%BD', { illegal: 'replace' });

  const illegal = refuses(escape, 'illegal-character');
  illegal('xml-text', '\u{1F600}\x08', 2);
  illegal('xml-text', '\x01\0', 1, XML_11);
  illegal('html', 'a\x80', 1, ASCII);
  illegal('sql', 'caf\xE9', 3, ASCII);
  illegal('base64', 'ab\uD83D', 2);

  refuses(escape, 'unknown-format')('nope', '', 0);
  refuses(escape, 'invalid-option')('json', '', 0, { ascii: 'yes' });
  refuses(escape, 'invalid-option')('xml-attribute', '', 0, { illegal: 'instruction' });
});

describe('unescape', () => {
  const reads = gives(unescape);
  reads('xml-text', '&#55348;&#57094;', '\u{1D306}');
  reads('xml-text', '&#x80;', '\x80');
  reads('xml-text', '&something; AT&T &constructor;', '&something; AT&T &constructor;');
  reads('xml-text', '&#0;&lt;', '&#0;<', KEEP);
  reads('xml-text', '&#0;&lt;', '<', { illegal: 'remove' });
  reads('html', '&#x80;', '\u20AC');
  reads('html', '?a=1&copy=2&notit;', '?a=1&copy=2&notit;');
  reads('html', '?a=1&copy=2', '?a=1\xA9=2', { legacyNames: true });
  reads('uri-component', '1%20+%202', '1 + 2');
  reads('uri-form', '1%20+%202', '1   2');
  reads('uri-component', 'a%20b%', 'a b%', KEEP);
  reads('uri-component', '%E2%82%41', '%E2%82A', KEEP);
  reads('unicode-escapes', '\\\\u00e9 C:\\users', '\\\\u00e9 C:\\users');
  reads('base64', '77u_\r\nYQ', '\uFEFFa');

  const malformed = refuses(unescape, 'malformed-escape');
  malformed('uri-component', 'a%20b%', 5);
  malformed('uri-component', 'a%ED%A0%80', 1);
  malformed('xml-text', 'a&#xZ;', 1);
  malformed('xml-cdata', 'a<![CDATA[b', 1);
  malformed('json', 'ab\\q', 2);
  malformed('c', '\\xE4\\xB8', 0);
  malformed('regex', 'a\\d', 1);
  malformed('shell', '"a $HOME"', 3);
  malformed('csv', '"a"b"', 2);
  malformed('base64', 'YWJj/w==', 4);
  malformed('base64', 'YW*j', 2);
  refuses(unescape, 'illegal-character')('xml-text', 'a&#x1F;', 1);
  refuses(unescape, 'illegal-character')('html', '&#xD800;', 0);
});
