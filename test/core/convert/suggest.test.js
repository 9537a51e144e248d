import assert from 'node:assert/strict';
import { peelLayers, suggestFormats } from '../../../src/core/convert/suggest';

describe('suggesting a format', () => {
  for (const [text, id] of [
    ['a &lt; b', 'xml-text'],
    ['a&nbsp;&lt;', 'html'],
    ['<![CDATA[a]]>', 'xml-cdata'],
    ['{\\"a\\":\\"\\n\\"}', 'json'],
    ['\\x41\\u{1F600}', 'javascript'],
    ['\\xE4\\xB8\\xAD', 'c'],
    ['\\U0001F600', 'python'],
    ['a%20b', 'uri-component'],
    ['a+b%21', 'uri-form'],
    ['SGVsbG8gd29ybGQ=', 'base64'],
    ['plain words', undefined],
    ['Password', undefined],
    ['100%', undefined],
  ]) {
    it(`${text} looks like ${id}`, () => assert.equal(suggestFormats(text)[0]?.id, id));
  }

  it('peels layer by layer', () => {
    const steps = peelLayers('%2526amp%253B').map(({ format, text }) => `${format.id} ${text}`);
    assert.deepEqual(steps, ['uri-component %26amp%3B', 'uri-component &amp;', 'xml-text &']);
  });

  it('does not take a plus sign under a layer for another layer', () =>
    assert.equal(peelLayers('a%2Bb').at(-1).text, 'a+b'));
});
