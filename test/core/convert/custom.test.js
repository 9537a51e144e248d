import assert from 'node:assert/strict';
import fc from 'fast-check';
import { defineFormat } from '../../../src/core';
import { DENSE, forAll, textOf, UNHOLDABLE } from '../../support/random';

const REVERSIBLE = [
  {},
  { replacements: { '\\': '\\\\', '|': '\\|', '\r\n': '\\N' } },
  { replacements: { '&': '&amp;' }, safeRange: [32, 126], template: '&#{dec};' },
  { replacements: { '\\': '\\\\' }, safeRange: [' ', 'U+007E'], template: '\\u{HEX4}', unit: 'utf16' },
  { safeRange: ['a', 'z'], template: '={hex2}', unit: 'utf8' },
  { replacements: { '\xA0': '&nbsp;', '\0': '&nul;' }, fallback: 'xml-text' },
  { replacements: { '/': '\\/' }, fallback: 'javascript-template' },
];

describe('custom formats', () => {
  it('changes nothing if the definition is empty', () =>
    forAll([textOf([...DENSE, ...UNHOLDABLE])], (text) => assert.equal(defineFormat({}).escape(text), text)));

  it('takes a replacement first, then the template, then the fallback', () => {
    const format = defineFormat({
      replacements: { '\xE9': 'e', ab: 'X', a: 'Y' },
      safeRange: [0, 127],
      template: '[{HEX4}]',
      fallback: 'xml-text',
    });
    assert.equal(format.escape('\xE9\xE8<aab'), 'e[00E8]&lt;YX');
    assert.throws(() => format.escape('\xE8a\x01'), { code: 'illegal-character', offset: 2 });
  });

  for (const definition of REVERSIBLE) {
    it(`round-trips, also in chunks: ${JSON.stringify(definition)}`, () => {
      const format = defineFormat(definition);
      forAll(
        [
          textOf([...DENSE.filter((piece) => piece > '\x1B' || piece.startsWith('\r')), '|', '&nbsp;']),
          fc.nat(30),
        ],
        (text, cut) => {
          const escaper = format.createEscaper();
          const escaped = escaper.write(text.slice(0, cut)) + escaper.write(text.slice(cut)) + escaper.end();
          assert.equal(escaped, format.escape(text));
          assert.equal(format.unescape(escaped), text);
        },
      );
    });
  }

  for (const definition of [
    { replacements: { a: 'b' } },
    { replacements: { a: '' } },
    { replacements: { '%': '%1', a: '%1' } },
    { replacements: { '%': '%1', a: '%12' } },
    { replacements: { '+': '&amp;' }, fallback: 'xml-text' },
    { replacements: { '&': '&amp;', a: '&#20000;' }, safeRange: [32, 126], template: '&#{dec};' },
    { replacements: { '\\': '\\\\' }, safeRange: [32, 126], template: '\\x{hex}' },
  ]) {
    it(`will not unescape ${JSON.stringify(definition)}`, () =>
      assert.throws(() => defineFormat(definition).unescape('x'), { code: 'ambiguous-format' }));
  }

  for (const [field, definition] of [
    ['replacements', { replacements: { a: 1 } }],
    ['replacements', { replacements: { '': 'x' } }],
    ['safeRange', { safeRange: [9, 1], template: '{dec};' }],
    ['safeRange', { template: '{dec};' }],
    ['template', { safeRange: [1, 9], template: 'x' }],
    ['unit', { unit: 'bytes' }],
    ['fallback', { fallback: 'nope' }],
    ['fallback', { fallback: 'base64' }],
    ['replacement', { replacement: {} }],
    ['definition', null],
  ]) {
    it(`names ${field} in ${JSON.stringify(definition)}`, () =>
      assert.throws(() => defineFormat(definition), {
        code: 'invalid-definition',
        message: new RegExp(`^"${field}"`),
      }));
  }
});
