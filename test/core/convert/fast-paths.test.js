import assert from 'node:assert/strict';
import * as entities from 'entities';
import fc from 'fast-check';
import { escape, unescape } from '../../../src/core';
import { forAll, textOf } from '../../support/random';
import { assertSameText } from '../../support/text';

const BLOCK = 16_384;
const NOT_XML = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

describe('the fast paths of XML', () => {
  it('escape as entities does, and refuse just what the specification does, across the end of a block', () =>
    forAll(
      [
        fc.constantFrom(0, BLOCK - 9),
        textOf([...'aaa<&"\u{1F600}\u{1F600}\uFFFD', '\uD83D', '\uDE00', '\uFFFF', '\x1F'], 12),
      ],
      (padding, tail) => {
        const text = 'x'.repeat(padding) + tail;
        const offset = text.search(NOT_XML);
        if (offset >= 0) assert.throws(() => escape('xml-attribute', text), { offset });
        else assertSameText(escape('xml-attribute', text), entities.escapeUTF8(text));
      },
      3000,
    ));

  it('unescape as entities does, across the end of a block', () =>
    forAll(
      [
        fc.nat(30),
        textOf([
          '&lt;',
          '&gt;',
          '&amp;',
          '&quot;',
          '&apos;',
          '&#x1F600;',
          '&',
          '&lt',
          '&quot',
          'amp;',
          '\uD83D',
          'a',
        ]),
      ],
      (short, middle) => {
        const text = `${'x'.repeat(BLOCK - short)}${middle}${'&lt;'.repeat(BLOCK)}${middle}`;
        assertSameText(unescape('xml-text', text), entities.decodeXML(text));
      },
    ));

  it('take more than their buffer holds', () => {
    const text = '<\u{1F600}a'.repeat(700_000);
    assertSameText(escape('xml-text', text), '&lt;\u{1F600}a'.repeat(700_000));
  });

  it('give the place of a fault in dense text', () =>
    assert.throws(() => unescape('xml-text', `${'&lt;'.repeat(9000)}&#0;`), { offset: 36_000 }));
});
