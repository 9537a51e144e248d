// Guava and Commons Text give the same output as we do, but for the differences that docs/formats.md lists.
import assert from 'node:assert/strict';
import { escape } from '../../src/core';
import { shown } from '../support/text';
import { runJava, toUtf16Hex } from './run';

const CLASS_PATH = ['guava', 'commons-text', 'commons-lang3']
  .map((name) => `/usr/share/java/${name}.jar`)
  .join(':');
const CHARACTERS = [...Array(0x2400).keys(), 0x4e2d, 0xfffd, 0xfffe, 0xffff, 0x1f600].map((value) =>
  String.fromCodePoint(value),
);

const guava = (path) => `com.google.common.${path}().escape`;
const commons = (method) => `org.apache.commons.text.StringEscapeUtils.${method}`;

/** `differs` matches exactly the characters on which we part from the library. */
function compare(format, method, differs, options = {}, comparable = (text) => text) {
  it(`${format} and ${method.split('.').slice(-2).join('.')}`, () => {
    const statements = `for (String line : Files.readAllLines(Path.of("input"))) show(${method}(unhex(line)));`;
    const theirs = runJava(statements, CHARACTERS.map(toUtf16Hex).join('\n'), CLASS_PATH).map(comparable);
    const ours = (char) => {
      try {
        return comparable(escape(format, char, options));
      } catch (error) {
        return error.code;
      }
    };
    const different = CHARACTERS.filter((char, index) => ours(char) !== theirs[index]);
    assert.equal(shown(different.join('')), shown(CHARACTERS.filter((char) => differs.test(char)).join('')));
  });
}

const NONE = /(?!)/;
const ILLEGAL = '\\0-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF';

describe('other libraries', () => {
  compare('uri-form', guava('net.UrlEscapers.urlFormParameterEscaper'), NONE);
  compare('uri-path', guava('net.UrlEscapers.urlPathSegmentEscaper'), NONE);
  compare('uri-fragment', guava('net.UrlEscapers.urlFragmentEscaper'), NONE);
  compare('html', guava('html.HtmlEscapers.htmlEscaper'), /[\0\r]/);
  compare('xml-text', guava('xml.XmlEscapers.xmlContentEscaper'), /\r/, { illegal: 'replace' });
  compare('xml-attribute', guava('xml.XmlEscapers.xmlAttributeEscaper'), NONE, { illegal: 'replace' });
  compare('xml-attribute', guava('xml.XmlEscapers.xmlAttributeEscaper'), new RegExp(`[${ILLEGAL}]`));
  compare('xml-attribute', commons('escapeXml10'), /[\t\n\r\x7F-\x84\x86-\x9F]/, { illegal: 'remove' });
  compare('java', commons('escapeJava'), /\x7F/, { ascii: true });
  compare('json', commons('escapeJson'), /\//, { ascii: true }, (text) => text.toLowerCase());
  compare('csv', commons('escapeCsv'), NONE);
});
