import assert from 'node:assert/strict';
import esbuild from 'esbuild';
import fc from 'fast-check';
import { inRoot } from '../../../scripts/lib/paths.mjs';
import { check } from '../../../src/core';
import { xmlSyntax } from '../../../src/core/syntax/xml/lexer';
import { kernelWith } from '../../../src/core/text/kernel';
import { forAll, textOf } from '../../support/random';

/** The core, in a host that has no WebAssembly. */
function portableCore() {
  const options = { entryPoints: [inRoot('src/core/index.ts')], bundle: true, format: 'cjs', write: false };
  const module = {};
  new Function('module', 'WebAssembly', esbuild.buildSync(options).outputFiles[0].text)(module, undefined);
  return module.exports;
}

const STRAYS = [
  ...'<>/="\' \n&;]{}[$#%!@*(-:.1_a\xE9\u013C\u803C\0',
  ...[
    '&amp;',
    '&lt;',
    '&gt;',
    '&quot;',
    '&apos;',
    '&lt',
    '&#1;',
    ']]>',
    '{{a}}',
    '{% a %}',
    '{#a#}',
    '[% a %]',
  ],
  ...[
    '[#if a]',
    '[/#if]',
    '${a}',
    '$!{a}',
    '$a.b(c)',
    '#@a()',
    '#if (a)',
    '#* a *#',
    '##',
    '<%a%>',
    '<#a>',
    '</#a>',
  ],
  ...['<!--', '-->', '<![CDATA[', '<?a', '?>', `$${'a'.repeat(101)}()`, ' '.repeat(1001), 'plain text'],
];
const TAGS = [
  '<a>',
  '</a>',
  '<a/>',
  '<a:b-c.d />',
  '<a b="c" d=\'e\'>',
  '<a\n\tb=\n "c>\'"/>',
  '<a b=\'"\'c="">',
];

/** Tags, some with a stray piece somewhere in them. */
const markup = fc
  .array(fc.tuple(fc.constantFrom(...TAGS, 'text'), fc.nat(30), textOf(STRAYS, 2)), { maxLength: 8 })
  .map((parts) => parts.map(([tag, at, stray]) => tag.slice(0, at) + stray + tag.slice(at)).join(''));

/** All that the lexer tells, but for the predefined entities, and its state at each limit. */
function lexed(text, limits, kernel) {
  const heard = [];
  const hear = (name) => (at) => {
    if (name !== 'ampersand' || !/^&(?:amp|lt|gt|quot|apos);/.test(text.slice(at))) heard.push([name, at]);
  };
  const syntax = xmlSyntax();
  const listener = new Proxy({}, { get: (_, name) => hear(name) });
  const lexer = syntax.resume({ text, base: 0, isLast: true, kernel }, 0, syntax.initial, listener);
  for (const limit of limits) {
    if (kernel) lexer.advance(limit);
    else while (lexer.at < limit) lexer.step(limit);
    heard.push([lexer.at, lexer.save()]);
  }
  return heard;
}

const CHARACTERS = [
  ...'a \n\t&%\\"\0\x01\x7F\x80\xA0\xE9\u024F\u0250\u0301\u0441\u0434\u03BF\u200B\u202E\u201C\u4E2D\u8020\uFFFD\uFFFF',
  ...[
    '\uD83D',
    '\uDE00',
    '\u{1F600}',
    '\u{E0041}',
    '\xC3\xB6',
    'p\u0430ypal',
    '&amp;amp;',
    '\\ud83d',
    '<a b="',
    '">',
  ],
  ...['<!-- escapade-disable -->', '# escapade-disable-line', 'escapade-disablE', 'sixteen plain units'],
];

describe('the kernel', () => {
  it('passes over faultless markup, and stops before the tag that has a fault', () => {
    const faultless = `${TAGS.join('&lt; #1 $a [b] {c}')}\u4E2D`;
    const text = `${faultless}<a b="&">`;
    assert.equal(kernelWith(text).passFaultless(0, text.length), faultless.length);
  });

  it('leads the XML lexer to what it finds step by step', () =>
    forAll(
      [markup, fc.nat(100)],
      (body, cut) => {
        const text = `x${body}`;
        const limits = [Math.min(cut, text.length), text.length];
        assert.deepEqual(lexed(text, limits, kernelWith(text)), lexed(text, limits));
      },
      5000,
    ));

  it('takes a quote for the start of a value only as far from its "=" as the lexer does', () => {
    for (const gap of [1, 99, 100, 1000, 1001]) {
      const text = `x<a b=${' '.repeat(gap)}"c='">`;
      assert.deepEqual(lexed(text, [text.length], kernelWith(text)), lexed(text, [text.length]), `${gap}`);
    }
  });

  it('finds a word where a string does', () =>
    forAll([textOf(['abcd', 'ab', 'cd', 'x', '\u0161'], 30), fc.nat(40)], (text, from) => {
      for (const word of ['abcd', 'cdxab'])
        assert.equal(kernelWith(text).includes(word, from), text.includes(word, from));
    }));

  it('gives the findings of a host without WebAssembly, also where chunks meet', () => {
    const portable = portableCore();
    const languages = fc.constantFrom('xml', 'html', 'json', 'python', 'plaintext');
    forAll(
      [languages, fc.constantFrom(0, 0, 8150, 8185), fc.oneof(markup, textOf(CHARACTERS))],
      (languageId, indent, body) => {
        const text = ' '.repeat(indent) + body;
        assert.deepEqual(check(text, { languageId }), portable.check(text, { languageId }));
      },
      1500,
    );
  });

  it('has room for any number of tables', () => {
    const text = String.fromCharCode(...Array.from({ length: 200 }, (_, unit) => unit));
    const kernel = kernelWith(text);
    const tables = Array.from(text, (_, unit) => new Uint8Array(0x10000).fill(1, unit, unit + 1));
    for (const [unit, kinds] of [...tables.entries(), ...tables.entries()])
      assert.equal(kernel.nextTrigger(0, text.length, kernel.tableOf(kinds)), unit);
  });

  it('leaves a text that is too long for it to the caller', () =>
    assert.equal(kernelWith(' '.repeat(200_000)), undefined));
});
