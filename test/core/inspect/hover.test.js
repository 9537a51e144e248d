import assert from 'node:assert/strict';
import { IncrementalCheck } from '../../../src/core/check/incremental';
import { hoverAt } from '../../../src/core/inspect/hover';
import { LITERAL_REACH } from '../../../src/core/reading/decoded';
import { finish } from '../../../src/core/text/job';
import { marked, shown } from '../../support/text';

function hoverIn(fileName, source, mode = 'notable') {
  const { text, offset } = marked(source);
  const check = new IncrementalCheck(text, { fileName });
  finish(check.update(offset + LITERAL_REACH));
  return hoverAt(check, offset, mode);
}

describe('the hover', () => {
  for (const [fileName, source, expected] of [
    ['a.ts', '// \u2038\u4E2D', 'none'],
    ['a.ts', '// \u4E2D\u2038\uFF0C', 'none'],
    ['a.ts', 'let gr\u2038\xF6\xDFe', 'none'],
    ['a.lua', '-- \u2038\u0436', 'none'],
    ['a.lua', 'f("\u2038\u0436")', 'brief'],
    ['a.ts', '"\u2038\u0915\u093F"', 'brief'],
    ['a.md', '\u2038\xE9', 'brief'],
    ['a.ts', '// \u2038\u{1F600}', 'full'],
    ['a.ts', '// \u2038\u2192', 'full'],
    ['a.txt', 'a\u2038\xA0b', 'full'],
    ['a.txt', '\u2038e\u0301', 'full'],
  ])
    it(`is ${expected} by default in ${fileName} ${shown(source)}`, () => {
      const [first] = hoverIn(fileName, source).characters;
      assert.equal(first ? (first.isBrief ? 'brief' : 'full') : 'none', expected);
    });

  for (const [fileName, source, character, value] of [
    ['a.json', '"caf\\u0\u20380e9 \\"x\\""', '\xE9', 'caf\xE9 "x"'],
    ['a.json', '"c\u2038af\\u00e9"', undefined, 'caf\xE9'],
    ['a.json', '"a\u2038\\nb"', undefined, 'a\nb'],
    ['a.json', '"a\u2038b"', undefined, undefined],
    ['a.json', '"\u2038\\u00e9\\q"', '\xE9', undefined],
    ['a.py', 'b"a\\xc3\u2038\\xa9"', '\xE9', 'a\xE9'],
    ['a.py', 'r"\u2038\\u00e9"', undefined, undefined],
    ['a.tsx', 'x = <a b="&e\u2038acute;s"/>', '\xE9', '\xE9s'],
    ['a.html', `<a onclick="f('\\u0\u20380e9&amp;')">`, '\xE9', '\xE9&'],
    ['a.html', '<a href="?a=\u20381&amp;b">', undefined, '?a=1&b'],
    ['a.html', '<p>Fi\u2038sh &amp; chips</p>', undefined, undefined],
    ['a.md', 'Fi\u2038sh \\* chips', undefined, undefined],
    ['a.tsx', 'x = <a>b\u2038c&amp;</a>', undefined, undefined],
    ['a.tsx', 'x = <a>b<i>c</i>d&a\u2038mp;<br/></a>', '&', 'd&'],
    ['a.xml', '<a>&lt;\u2038b&gt;&co;</a>', undefined, '<b>&co;'],
    ['a.js', '`${a}\\u00e9${b("x")}\u2038c${d}`', undefined, '${a}\xE9${b("x")}c${d}'],
    ['a.js', '/a\\.\u2038\\u00e9/', '\xE9', undefined],
    ['a.yaml', 'a: |\r\n  b\u2038c\r\n  d\r\n', undefined, undefined],
  ])
    it(`decodes ${fileName} ${shown(source)}`, () => {
      const { characters, decoded } = hoverIn(fileName, source);
      assert.deepEqual([characters[0]?.text, decoded?.value], [character, value]);
    });

  it('keeps the meaning of the other modes', () => {
    assert.equal(hoverIn('a.ts', '// \u2038\u4E2D', 'nonAscii').characters[0].isBrief, false);
    for (const mode of ['nonAscii', 'problems'])
      assert.equal(hoverIn('a.json', '"\u2038a\\n"', mode).decoded, undefined);
  });

  it('reads only a part of a huge literal', () => {
    const half = 'a\\\\u0041\\u00e9'.repeat(20_000);
    const { characters, decoded } = hoverIn('a.json', `"${half}\\u4\u2038e2d${half}"`);
    assert.equal(characters[0].text, '\u4E2D');
    assert.match(decoded.value, /^\u2026.{0,200}\u4E2D(?:a\\u0041\xE9){20}.{0,500}\u2026$/);
  });
});
