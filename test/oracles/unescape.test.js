import assert from 'node:assert/strict';
import fc from 'fast-check';
import { unescape } from '../../src/core';
import { assertSameText, shown } from '../support/text';
import * as documents from './document-judges';
import { kotlinValues, rubyValues } from './compilers';
import { valuesBy } from './grammars';
import * as judges from './judges';
import * as mail from './mail-judges';

/** `escapes` is split at "|". Each is tried alone, and in seeded rows with `glue` between them. */
function agrees(format, judge, escapes, glue = 'z') {
  it(format, async () => {
    const singles = escapes.split('|');
    const rows = fc.sample(fc.array(fc.constantFrom(...singles), { minLength: 2 }), {
      seed: 1,
      numRuns: glue === null ? 0 : 100,
    });
    const texts = [...singles, ...rows.map((row) => row.join(glue))];
    const read = await judge(texts);
    assert.equal(read.length, texts.length);
    texts.forEach((text, index) => assertSameText(unescape(format, text), read[index], shown(text)));
  });
}

const inQuotes = (judge) => (texts) => judge(texts.map((text) => `"${text}"`));

const r = String.raw;
const BREAK = '\\\n';
const REFERENCES = '&quot;|&apos;|&#65;|&#x0000041;|&#xe9;|&#x80;|&#128512;|&amp;lt;|&#38;#38;';
const SCRIPT = r`\u{1F600}|\u{0000041}|\x41|\xe9|\ud83d\ude00|\v|\q|\/|\0|` + `\\\u2028|\\\r\n|${BREAK}`;
const PERCENT = '%c3%a9|%41|%2b|+|%F0%9F%98%80|%2525|%EF%BB%BF';

describe('escapes that we never write, we read as the real parser does', () => {
  agrees('xml-text', judges.xmllintText, REFERENCES, '');
  agrees('xml-attribute', judges.xmllintAttribute, REFERENCES, '');
  agrees('xml-cdata', judges.xmllintText, `${REFERENCES}|<![CDATA[]]>|<![CDATA[&amp;<![CDATA[]]]>`, '');
  agrees(
    'html',
    judges.htmlText,
    `${REFERENCES}|&#X41;|&#65|&#x99;|&NotEqualTilde;|&Afr;|&AMP;|&nosuch;|&#;`,
  );
  agrees('json', judges.json, r`\/|\u0041|\uD83D\uDE00|\u005Cn|\\u0041`, '');
  agrees('javascript', judges.node('"'), r`${SCRIPT}|\7|\101|\377|\400|\8|\08`);
  agrees('javascript-html', judges.htmlScript, r`${SCRIPT}|\"|\'`);
  agrees('javascript-template', judges.node('`'), r`${SCRIPT}|\$|\{|\n`);
  agrees(
    'java',
    judges.javac('"'),
    r`\0|\7|\101|\377|\400|\s|\'|\uuu0041|\u005Cn|\u005c\u005c|\u005C\u006E|\1\u0030|\\u0041`,
  );
  agrees('java-char', judges.javac("'"), r`\0|\101|\s|\"|\uu0041`, null);
  agrees('unicode-escapes', judges.javac('"'), r`\u0041|\uu00e9|\ud83d\ude00`, '');
  agrees('properties', judges.javaProperties, r`\=|\:|\#|\ |\q|\b|\u0041|a${BREAK}   b`);
  agrees(
    'python',
    judges.python('"'),
    r`\a|\v|\0|\101|\777|\xe9|\U00000041|\N{EM DASH}|\N{latin small letter a}|\N{LF}|\N{HANGUL SYLLABLE HAN}|\N{CJK UNIFIED IDEOGRAPH-4E2D}|\q|\8|${BREAK}`,
  );
  agrees(
    'c',
    judges.gcc('gcc', 'c11'),
    r`\?|\'|\e|\0|\7|\1011|\x41|\x0000041|\xE4\xB8\xAD|\344\xb8\255|\u00e9|\U0001f600|${BREAK}`,
  );
  agrees('csharp', judges.mcs, r`\'|\x9|\x41|\xe9|\x4E2D1|\U00000041|\ud83d\ude00`);
  agrees('go', judges.go, r`\101|\x41|\xe4\xb8\xad|\344\270\255|\u0041|\U00000041`);
  agrees('rust', judges.rustc('"'), r`\'|\x41|\x7f|\u{41}|\u{1_f6_00}|${BREAK}   a`);
  agrees('php', judges.php('"'), r`\0|\101|\501|\x9|\x41|\xe4\xb8\xad|\u{0001f600}|\u0041|\q|\'|\xZ|\{`);
  agrees(
    'ruby',
    inQuotes(rubyValues),
    r`\s|\0|\101|\501|\x9|\xe4\xb8\xad|\u{ 41 1f600 }|\u{}|\cA|\C-z|\c?|\q|\'|\#|${BREAK}`,
  );
  agrees('kotlin', inQuotes(kotlinValues), r`\'|\u0041|\ud83d\ude00|\u005Cn|\u0024x`);
  agrees('swift', inQuotes(valuesBy('swift')), r`\'|\u{41}|\u{0001f600}`);
  agrees('dart', inQuotes(valuesBy('dart')), r`\'|\0|\q|\xe9|\u0041|\u{1f600}|\ud83d\ude00`);
  agrees('powershell', inQuotes(valuesBy('powershell')), '""|`q|`N|`\'|`u{1f600}|\\n|`\n');
  agrees('css', judges.chromiumCss('"'), r`\41|\000041|\41 |\1f600  |\q|\n|${BREAK}|` + '\\41\r\n|\\41\t');
  agrees(
    'shell',
    judges.bash,
    r`a\ b|"a\"\$\\\q'"|'\'|\'|$'\n\x41\101\u00e9\cA\E\'\q'|$'\xe4\xb8\xad'|"a${BREAK}b"|a${BREAK}b|""`,
    '',
  );
  agrees(
    'yaml',
    documents.yaml,
    r`\N|\_|\L|\P|\ |\/|\x41|\U0001F600|\ud83d\ude00|${BREAK}  a|` + 'a  \n  b|a\n\n \n b|\\  \r\n b',
  );
  agrees('toml', documents.toml('"""'), r`\e|\xe9|\u0041|\U0001F600|${BREAK}\n  a|` + '\\  \r\n\n b');
  agrees(
    'markdown',
    documents.commonmark,
    r`\!|\a|\\|&copy;|&copy|&#X41;|&#65|&#12345678;|&nosuch;|\&lt;|a${BREAK}b`,
  );
  agrees(
    'android',
    documents.aapt2,
    r`\#|\q|\u00e9|"it's  so"|a &#32; b|&quot;a  b&quot;|&#92;n|\&apos;|<![CDATA[<b>&lt;  \']]>| a |` +
      'a\n\t b',
  );
  agrees('quoted-printable', mail.quopri('utf-8'), '=c3=a9|=C3=\r\n=A9|a=\nb|=41|_', '');
  agrees(
    'mime-header',
    mail.subject,
    '=?iso-8859-1?q?caf=E9_x?=|=?GBK?B?zOzG+A==?=|=?ISO-2022-JP?B?GyRCJCIbKEI=?=|=?utf-8*en?b?YQ?=|=?utf-8?q??=|a|a\n b',
    ' ',
  );
  agrees('ooxml', documents.xstring, '_x000d_|_x005F_x0041_|_x41_|_xD83D__xDE00_|_', '');
  agrees('sql', judges.sqlite, r`''|\|\''|""`, '');
  agrees('csv', judges.pythonCsv, '"a"|""""|a"b|" a\r\n"', null);
  agrees('base64', judges.nodeBase64, 'YQ|YWI|Pz8_|fn5-|YWJj\r\nZGVm\n|YQ==\n', null);
  for (const format of ['uri-component', 'uri-path', 'uri-fragment', 'uri-query'])
    agrees(format, judges.uriDecoder, PERCENT, '');
  for (const format of ['uri-form', 'uri-cpp']) agrees(format, judges.searchParams, PERCENT, '');

  it('regex', () => {
    for (const pattern of r`\cJ \0 \x41 \u{1F600} \ud83d\ude00 \/`.split(' '))
      assert.match(unescape('regex', pattern), new RegExp(`^${pattern}$`, 'u'));
  });
});
