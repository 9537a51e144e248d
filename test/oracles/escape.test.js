import assert from 'node:assert/strict';
import fc from 'fast-check';
import { escape, formats, unescape } from '../../src/core';
import { DENSE, textOf } from '../support/random';
import { assertSameText } from '../support/text';
import * as documents from './document-judges';
import { kotlinValues, rubyValues } from './compilers';
import { valuesBy } from './grammars';
import { ANYTHING, HTML_IN_ASCII, inputsFor, SCALARS, SCALARS_BUT_NUL, XML_10, XML_11 } from './inputs';
import * as judges from './judges';
import * as mail from './mail-judges';

const PLAIN = [{}];
const BOTH = [{}, { ascii: true }];
const XML = [{}, { ascii: true }, { ascii: true, numeric: 'decimal' }];
const XML_1_1 = BOTH.map((options) => ({ ...options, xmlVersion: '1.1' }));

/** A whole URL does not round-trip, and is judged in url.test.js. */
const judged = new Set(['url']);

/** The judge must read every input back from our output, and so must our own unescape. */
function law(format, judgeName, judge, holds, optionSets, inputs = () => inputsFor(holds)) {
  judged.add(format);
  for (const options of optionSets) {
    it(`${format} ${JSON.stringify(options)}, read by ${judgeName}`, async () => {
      const texts = inputs();
      const escaped = texts.map((text) => escape(format, text, options));
      const read = await judge(escaped, texts);
      assert.equal(read.length, texts.length);
      texts.forEach((text, index) => {
        assertSameText(read[index], text, judgeName);
        assertSameText(unescape(format, escaped[index], options), text, 'unescape');
      });
    });
  }
}

const inSection = (judge) => (texts) => judge(texts.map((text) => `<![CDATA[${text}]]>`));
const matching = (flags) => (patterns, texts) =>
  patterns.map((pattern, index) => eval(`/^${pattern}$/${flags}`).exec(texts[index])?.[0] ?? 'no match');
const throughXml = (texts) =>
  judges
    .saxesText('1.0')(texts.map((text) => escape('xml-text', text)))
    .map((text) => unescape('xml-lossless', text));
const between = (quote, judge) => (texts) => judge(texts.map((text) => quote + text + quote));
/** For a slow judge: the Basic Multilingual Plane, some batches above it, and the seeded strings. */
const someOf = (holds) => () =>
  inputsFor(holds).filter((text, index) => index < 32 || index % 64 === 0 || text.length < 1000);
const singleCharacters = (limit) => () =>
  [...Array(limit).keys(), 0x2028, 0x202e, 0xfeff, 0xffff].map((value) => String.fromCharCode(value));
const sampled = (pieces) => () => fc.sample(textOf(pieces, 8), { seed: 1, numRuns: 1000 });
const dense = sampled([...DENSE, '\0', '\u4E2D '.repeat(9)]);
const markup = sampled([...'a1.)_*-+=#>@?~|! \t\n\n\xA0', '    ', '[a]', '(b)', '&lt;', '<b>']);

describe('what we write, the real parser reads back', () => {
  for (const format of ['xml-text', 'xml-cdata']) {
    law(format, 'xmllint', judges.xmllintText, XML_10, XML);
    law(format, 'saxes', judges.saxesText('1.0'), XML_10, PLAIN);
    law(format, 'saxes', judges.saxesText('1.1'), XML_11, XML_1_1);
  }
  law('xml-cdata', 'xmllint', inSection(judges.xmllintText), XML_10, [{ inside: true }]);
  law('xml-attribute', 'xmllint', judges.xmllintAttribute, XML_10, XML);
  law('xml-attribute', 'saxes', judges.saxesAttribute('1.1', '"'), XML_11, XML_1_1);
  law('xml-lossless', 'saxes, by way of xml-text', throughXml, ANYTHING, BOTH);
  law('html', 'parse5', judges.htmlText, SCALARS_BUT_NUL, PLAIN);
  law('html', 'parse5', judges.htmlText, HTML_IN_ASCII, XML.slice(1));
  law('json', 'JSON.parse', judges.json, ANYTHING, BOTH);
  for (const quote of ['"', "'"]) {
    law('html', `parse5 in ${quote}`, judges.htmlAttribute(quote), SCALARS_BUT_NUL, PLAIN);
    law('javascript', `node in ${quote}`, judges.node(quote), ANYTHING, BOTH);
    law('python', `python3 in ${quote}`, judges.python(quote), ANYTHING, BOTH);
    law('css', `Chromium in ${quote}`, judges.chromiumCss(quote), SCALARS_BUT_NUL, BOTH);
  }
  law('javascript-template', 'node', judges.node('`'), ANYTHING, BOTH);
  law('javascript-html', 'parse5 and node in a script', judges.htmlScript, ANYTHING, PLAIN);
  law('javascript-html', 'parse5 and node in an event attribute', judges.htmlEvent, ANYTHING, PLAIN);
  law('regex', 'node', matching(''), ANYTHING, BOTH);
  law('regex', 'node with the u flag', matching('u'), ANYTHING, BOTH);
  law('java', 'javac', judges.javac('"'), ANYTHING, BOTH);
  law('java-char', 'javac in a string', judges.javac('"'), ANYTHING, PLAIN);
  law('java-char', 'javac in a char', judges.javac("'"), ANYTHING, BOTH, singleCharacters(0x200));
  // This format leaves a literal's own delimiters alone, so they cannot be among the inputs.
  law('unicode-escapes', 'javac', judges.javac('"'), /[^"\\\r\n]/u, PLAIN);
  law('properties', 'Properties.load', judges.javaProperties, ANYTHING, BOTH);
  law('c', 'gcc', judges.gcc('gcc', 'c11'), SCALARS, BOTH);
  law('c', 'g++', judges.gcc('g++', 'c++14'), SCALARS, BOTH);
  law('csharp', 'mcs', judges.mcs, ANYTHING, BOTH);
  law('go', 'go', judges.go, SCALARS, BOTH);
  law('rust', 'rustc', judges.rustc('"'), SCALARS, BOTH);
  law('rust', 'rustc in a char', judges.rustc("'"), SCALARS, [{ quote: 'single' }], singleCharacters(0x200));
  law('php', 'php', judges.php('"'), SCALARS, BOTH);
  law('php', 'php', judges.php("'"), SCALARS, [{ quote: 'single' }]);
  law('ruby', 'ruby', between('"', rubyValues), SCALARS, BOTH);
  law('ruby', 'ruby', between("'", rubyValues), /[^\r\p{Cs}]/u, [{ quote: 'single' }]);
  law('kotlin', 'kotlinc', between('"', kotlinValues), ANYTHING, BOTH, someOf(ANYTHING));
  for (const [format, holds] of Object.entries({ swift: SCALARS, dart: ANYTHING, powershell: ANYTHING }))
    law(format, 'its grammar', between('"', valuesBy(format)), holds, BOTH, someOf(holds));
  law(
    'powershell',
    'its grammar',
    between("'", valuesBy('powershell')),
    SCALARS_BUT_NUL,
    [{ quote: 'single' }],
    someOf(SCALARS_BUT_NUL),
  );
  law('shell', 'bash', judges.bash, SCALARS_BUT_NUL, BOTH);
  law('sql', 'SQLite', judges.sqlite, SCALARS_BUT_NUL, PLAIN);
  law('csv', "Python's csv", judges.pythonCsv, SCALARS, PLAIN);
  law('yaml', 'yaml', documents.yaml, SCALARS, BOTH);
  law('toml', 'smol-toml', documents.toml('"'), SCALARS, BOTH);
  law('markdown', 'commonmark', documents.commonmark, SCALARS_BUT_NUL, PLAIN);
  law('markdown', 'commonmark', documents.commonmark, /[^\0\x80-\x9F\p{Cs}]/u, XML.slice(1, 2));
  law('markdown', 'commonmark, dense in its own syntax', documents.commonmark, null, PLAIN, markup);
  law('android', 'aapt2', documents.aapt2, SCALARS, BOTH);
  law('android', 'aapt2, dense in its own syntax', documents.aapt2, null, PLAIN, markup);
  law('ooxml', 'the rule of ST_Xstring', documents.xstring, ANYTHING, BOTH);
  law(
    'ooxml',
    'the rule of ST_Xstring, dense in its own syntax',
    documents.xstring,
    null,
    PLAIN,
    sampled(['_', '_x0041', 'x005F', '\r', 'a']),
  );
  law('hex', 'node', judges.nodeHex, null, PLAIN, dense);
  law('quoted-printable', "Python's quopri", mail.quopri('utf-8'), null, PLAIN, dense);
  law(
    'mime-header',
    "Python's email",
    mail.subject,
    null,
    PLAIN,
    sampled([...DENSE, '=?', '?=', '=?utf-8?q?a?=', '\u{1F600}'.repeat(11)]),
  );
  law('python', 'python3 in bytes', judges.pythonBytes, null, [{ bytes: true }], dense);
  for (const [charset, codec] of [
    ['shift_jis', 'cp932'],
    ['gb18030', 'gb18030'],
    ['iso-2022-jp', 'iso2022_jp'],
    ['utf-16le', 'utf-16-le'],
  ]) {
    const inputs = sampled([...'a \\%=+\r\n\u30BD\u8868\u3042\u0416']);
    law('base64', 'Python', mail.base64(codec), null, [{ charset }], inputs);
    law('hex', 'Python', mail.hex(codec), null, [{ charset }], inputs);
    law('quoted-printable', 'Python', mail.quopri(codec), null, [{ charset }], inputs);
    law('uri-component', 'Python', mail.percent(codec), null, [{ charset }], inputs);
  }
  law('base64', 'node', judges.nodeBase64, SCALARS, PLAIN);
  for (const format of ['uri-component', 'uri-path', 'uri-fragment'])
    law(format, 'decodeURIComponent', judges.uriDecoder, SCALARS, PLAIN);
  for (const format of ['uri-form', 'uri-query', 'uri-cpp'])
    law(format, 'URLSearchParams', judges.searchParams, SCALARS, PLAIN);

  it('has a judge for every format', () =>
    assert.deepEqual([...judged].sort(), formats.map(({ id }) => id).sort()));
});
