import assert from 'node:assert/strict';
import { check } from '../../../src/core';
import { accepts, flags, offers } from '../../support/findings';

const RULE = 'lookalike-punctuation';
const found = (...texts) => texts.map((text) => `${RULE} ${text}`);

describe(RULE, () => {
  describe('in code', () => {
    flags('python', 'print(\u201Chi\u201D)', found('\u201Chi\u201D'), 'print("hi")');
    flags(
      'python',
      'a = \u2018it\u2019s \u2013 ok\u2019',
      found('\u2018it\u2019s \u2013 ok\u2019'),
      "a = 'it\u2019s \u2013 ok'",
    );
    flags('python', 'print(\u201Chi")', found('\u201C'), 'print("hi")');
    flags('json', '{"key": \u201CF5\u201D}', found('\u201CF5\u201D'), '{"key": "F5"}');
    flags(
      'json',
      '{\u201Ca\u201D: \u201Chttp://b\u201D, \u201Cc\u201D: 1}',
      found('\u201Ca\u201D', '\u201Chttp://b\u201D'),
      '{"a": "http://b", "c": 1}',
    );
    flags(
      'sql',
      'SELECT a\uFF0Cb FROM t WHERE c = \u2018x\u2019',
      found('\uFF0C', '\u2018x\u2019'),
      "SELECT a,b FROM t WHERE c = 'x'",
    );
    flags(
      'java',
      'f\uFF08a \u2212 1\uFF09\uFF1B',
      found('\uFF08', '\u2212', '\uFF09', '\uFF1B'),
      'f(a - 1);',
    );
    flags('toml', 'a = \u201Eb\u201C', found('\u201Eb\u201C'), 'a = "b"');
    flags('css', 'a { content: \u201Cx\u201D }', found('\u201Cx\u201D'), 'a { content: "x" }');
    for (const id of 'javascript typescript csharp go rust c kotlin swift dart ruby'.split(' '))
      flags(id, 'x = f(\u201Ca\u201D, b \u2013 1)', found('\u201Ca\u201D', '\u2013'), 'x = f("a", b - 1)');
    offers('python', 'print("hi\u201D)', RULE, 'print("hi")');
    offers('json', '{"a": "b\u201D, "c": 1}', RULE, '{"a": "b", "c": 1}');
    flags('json', '{"a"\uFF1A\u2018b\u2019}', found('\uFF1A', '\u2018b\u2019'), '{"a":"b"}');
    offers('javascript', 'f(\u2026a)', RULE, 'f(...a)');
    offers('c', 'i\u2013;', RULE, 'i--;');
    offers('sql', 'SELECT 1 \u2013 why', RULE, 'SELECT 1 -- why');
    offers('css', 'a { top: var(\u2013gap) }', RULE, 'a { top: var(--gap) }');
  });

  describe('in tags', () => {
    flags('xml', '<a b=\u201Dc\u201D/>', found('\u201Dc\u201D'), '<a b="c"/>');
    flags(
      'xml',
      '<?xml version=\u201C1.0\u201D?><a/>',
      found('\u201C1.0\u201D'),
      '<?xml version="1.0"?><a/>',
    );
    flags(
      'html',
      '<a href=\u201Cx\u201D title=\u201Ca b\u201D>\u201Cc\u201D</a>',
      found('\u201Cx\u201D', '\u201Ca b\u201D'),
      '<a href="x" title="a b">\u201Cc\u201D</a>',
    );
    offers('html', '<!\u2013 a \u2013>', RULE, '<!-- a -->');
    offers('html', '<a href="x\u201D>', RULE, '<a href="x">');
    accepts('xml', '<a b="x=\u201Cc\u201D d=\u201Ce\u201D">f=\u201Cg\u201D</a>');
    accepts('html', '<p title="a \u201Cb\u201D c=\'d\'">x=\u201Cy\u201D, it\u2019s \u2013 so</p>');
  });

  describe('in commands', () => {
    offers('shellscript', 'ls \u2013d x', RULE, 'ls -d x');
    offers('shellscript', 'git commit -m \u201Ca b\u201D', RULE, 'git commit -m "a b"');
    offers('shellscript', 'npm i \u2014save a', RULE, 'npm i --save a');
    offers('shellscript', 'ls \uFF5C wc', RULE, 'ls | wc');
    offers('shellscript', 'echo -n \u201Ca\u201D', RULE, 'echo -n "a"');
    accepts('shellscript', 'echo Type \u201Cy\u201D or \u201Cn\u201D');
    offers('dockerfile', 'RUN apt-get install \u2013y a', RULE, 'RUN apt-get install -y a');
    offers('dockerfile', 'CMD [\u201Csh\u201D]', RULE, 'CMD ["sh"]');
    offers('yaml', 'run: |\n  ls \u2013l\n', RULE, 'run: |\n  ls -l\n');
    offers('powershell', 'Get-ChildItem \u2013Path $dir', RULE, 'Get-ChildItem -Path $dir');
    it('says that PowerShell accepts the dash', () => {
      const [{ severity, message }] = check('dir \u2013Path a', { languageId: 'powershell' });
      assert.equal(severity, 'information');
      assert.match(message, /works here/);
    });
    accepts(
      'shellscript',
      'echo it\u2019s done \u2013 \u4F60\u597D\uFF0C\u4ED6\u8BF4\u201C\u597D\u201D\nls "\u2013d" \'\u201Ca\u201D\' # \u2013d\ncat <<A\n\u201Ca\u201D \u2013b\nA\n',
    );
    accepts('dockerfile', 'RUN echo "a \u2013b \u201Cc\u201D" # \u2013d\nLABEL a="b \u2013 c"');
  });

  describe('in values with no quotes', () => {
    offers('yaml', 'version: \u201C3.8\u201D', RULE, 'version: "3.8"');
    offers('yaml', 'ports:\n  \u2013 80:80', RULE, 'ports:\n  - 80:80');
    offers('yaml', 'a:\n  port\uFF1A80', RULE, 'a:\n  port: 80');
    offers('yaml', 'tags: [a\uFF0Cb]', RULE, 'tags: [a,b]');
    offers('yaml', '\u201Ca\u201D: b', RULE, '"a": b');
    offers('yaml', 'cron: \u201C0 0 * * *\u201D', RULE, 'cron: "0 0 * * *"');
    offers('yaml', '\u2013 a: b', RULE, '- a: b');
    accepts('yaml', '\u201CWell\u201D, he said: [\uFF08a\uFF09, \u201CTo be or not to be\u201D]');
    offers('dotenv', 'KEY=\u201Cabc\u201D', RULE, 'KEY="abc"');
    accepts(
      'yaml',
      'a: \u201CTo be or not to be\u201D\nb: it\u2019s \u201Cso\u201D \u2013 \u597D\uFF0C\u5427\nc: one\n  \u2013 two\nd: |\n  \u201Cx\u201D\n  \u2013 y\ne: \u201C%{name}\u201D',
    );
    accepts('yaml', 'a: \u201Cb\u201D, or {\u2019@\u2019}c\nd:\n  - one\n    TLS\uFF1Atwo');
    accepts('properties', 'a\u2013b=\u201Cc\u201D');
  });

  describe('leaves text alone', () => {
    accepts('python', 's = "\u201Ca\u201D \u2013 b\u201D" # \u201Cc\u201D\nt = """\n\u201Cd\u201D)\n"""');
    accepts(
      'typescriptreact',
      'const a = <p title="\u201Cb\u201D">it\u2019s \u2013 \u201Cc\u201D</p>, r = /[\u201C\u201D]/;',
    );
    accepts('c', '#pragma mark \u2013 A\n#error don\u2019t\n#if 0\n\u201Ca\u201D\n#endif');
    accepts('sql', 'SELECT \u91D1\u989D\uFF08\u5143\uFF09 FROM t');
    accepts('markdown', 'a=\u201Cb\u201D \u2013 c');
    it('that is garbled', () =>
      assert.deepEqual(
        check('a = \u201A\xC4\xFAb\u201A\xC4\xF9', { languageId: 'python' }).map(({ rule }) => rule),
        ['mojibake', 'mojibake'],
      ));
    accepts('lua', 'print(\u201Ca\u201D)');
  });
});

describe('invisible characters in syntax', () => {
  const invisible = (char) => `invisible-character ${char}`;
  flags('yaml', 'server:\n\xA0 port: 80', invisible('\xA0'), 'server:\n  port: 80');
  flags('shellscript', 'ls |\xA0grep a', invisible('\xA0'), 'ls | grep a');
  flags('sql', 'SELECT\xA01', invisible('\xA0'), 'SELECT 1');
  flags('html', '<a\xA0href="\xA0">\xA0', invisible('\xA0'), '<a href="\xA0">\xA0');
  flags('python', 'to\xADtal = "a\xADb"', invisible('\xAD'), 'total = "a\xADb"');
  flags('json', '{"a": 1,\u2028"b": "\u2028"}', invisible('\u2028'), '{"a": 1,"b": "\u2028"}');
  flags('python', 'import\u2028a', invisible('\u2028'), 'import a');
  flags('yaml', 'a: |\n  b\n\xA0 c', invisible('\xA0'));
  offers('dockerfile', 'RUN ls\xA0-l', 'invisible-character', 'RUN ls -l');
  accepts('yaml', 'a: 10\xA0km Silben\xADtrennung');
  accepts('shellscript', 'echo 10\xA0km');
  accepts('javascript', 'a =\xA01\u2028b = 2');
});
