import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ConversionError, createEscaper, escape, formats, unescape } from '../../../src/core';
import { DENSE, forAll, textOf, UNHOLDABLE } from '../../support/random';
import { assertSameText } from '../../support/text';

const anyText = textOf([...DENSE, ...UNHOLDABLE]);
const options = fc.record({
  ascii: fc.boolean(),
  xmlVersion: fc.constantFrom('1.0', '1.1'),
  numeric: fc.constantFrom('hex', 'decimal'),
  quote: fc.constantFrom('double', 'single'),
  inside: fc.boolean(),
});

/** The result, or the offset of a refusal. Any other error fails the test. */
function outcome(text, convert) {
  try {
    return convert();
  } catch (error) {
    assert.ok(error instanceof ConversionError, error);
    assert.ok(error.offset >= 0 && error.offset < text.length, error);
    return error.offset;
  }
}

for (const { id } of formats) {
  describe(`the laws of ${id}`, () => {
    it('reads back what it wrote, or refuses a character that it refuses on its own', () =>
      forAll([anyText, options], (text, chosen) => {
        fc.pre(id !== 'unicode-escapes' || !/\\u+[0-9a-f]{4}/i.test(text));
        fc.pre(id !== 'url' || !/[%\\\0-\x1F\x7F]|^ | $/.test(text));
        const escaped = outcome(text, () => escape(id, text, chosen));
        if (typeof escaped === 'number') {
          assert.throws(() => escape(id, String.fromCodePoint(text.codePointAt(escaped)), chosen), {
            offset: 0,
          });
          return;
        }
        assert.equal(unescape(id, escaped, chosen), text);
        if (chosen.ascii) assert.match(escaped, /^[\0-~]*$/);
      }));

    it('gives the same in chunks, wherever they are cut', () =>
      forAll(
        [anyText, options, fc.constantFrom('refuse', 'replace', 'remove'), fc.integer({ min: 1, max: 4 })],
        (text, chosen, illegal, size) => {
          const chunked = outcome(text, () => {
            const escaper = createEscaper(id, { ...chosen, illegal });
            const chunks = text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [];
            return chunks.map((chunk) => escaper.write(chunk) + escaper.write('')).join('') + escaper.end();
          });
          assert.equal(
            chunked,
            outcome(text, () => escape(id, text, { ...chosen, illegal })),
          );
        },
      ));

    it('throws nothing but the documented error at garbage, and nothing at all when told to keep it', () =>
      forAll([anyText, options], (text, chosen) => {
        const strict = outcome(text, () => unescape(id, text, chosen));
        const lenient = unescape(id, text, { ...chosen, malformed: 'keep' });
        if (typeof strict === 'string') assert.equal(lenient, strict);
      }));

    it('round-trips a text of many blocks, dense and sparse', () => {
      const text =
        '<a b="\xE9&\u{1F600}">\'\n'.repeat(12_001) + '\uFEFFplain \u{1F600} text '.repeat(9001) + '<';
      // A whole URL keeps a line break encoded.
      const expected = id === 'url' ? text.replaceAll('\n', '%0A') : text;
      assertSameText(unescape(id, escape(id, text)), expected);
    });
  });
}
