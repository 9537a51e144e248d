import assert from 'node:assert/strict';
import { inspect } from '../../../src/core';
import { totalsJob } from '../../../src/core/inspect/totals';
import { finish } from '../../../src/core/text/job';
import { graphemeAt, graphemes } from '../../../src/core/unicode/graphemes';
import { forAll, textOf } from '../../support/random';
import { marked, shown } from '../../support/text';

const FAMILY = '\u{1F468}\u200D\u{1F469}\u200D\u{1F467}';

describe('inspecting a character', () => {
  for (const [char, name] of [
    ['\b', 'BACKSPACE'],
    ['\uD55C', 'HANGUL SYLLABLE HAN'],
    ['\u{20000}', 'CJK UNIFIED IDEOGRAPH-20000'],
    ['\uD800', '<high surrogate>'],
    ['\uFDD0', '<noncharacter>'],
    ['\uE000', '<private use>'],
    ['\u0378', '<unassigned>'],
    ['\u20C1', 'SAUDI RIYAL SIGN'],
  ]) {
    it(`names ${name}`, () => assert.equal(inspect(char, 0).codePoints[0].name, name));
  }

  it('gives properties, units, forms and a spelling', () => {
    const { codePoints, nfd, nfc, xml, spelling } = inspect('"\xE9"', 1, { languageId: 'java' });
    assert.deepEqual(codePoints, [
      {
        value: 0xe9,
        name: 'LATIN SMALL LETTER E WITH ACUTE',
        category: 'Lowercase Letter',
        script: 'Latin',
        block: 'Latin-1 Supplement',
        utf8: [0xc3, 0xa9],
        utf16: [0xe9],
      },
    ]);
    assert.deepEqual([nfc, nfd, xml['1.0'], spelling], [undefined, 'e\u0301', 'allowed', '\\u00E9']);
    assert.deepEqual(inspect('\x01', 0).xml, { '1.0': 'not allowed', 1.1: 'reference only' });
  });

  it('takes the whole emoji from any of its units', () => {
    for (let offset = 1; offset <= FAMILY.length; offset++) {
      const { start, end, name } = inspect(`a${FAMILY}b`, offset);
      assert.deepEqual([start, end, name], [1, 9, 'FAMILY: MAN, WOMAN, GIRL']);
    }
  });

  it('counts a flood of marks', () => {
    const { end, codePoints, omitted } = inspect(`a${'\u0301'.repeat(100_000)}b`, 50_000);
    assert.deepEqual([end, codePoints.length + omitted], [100_001, 100_001]);
  });

  it('has nothing outside the text', () =>
    assert.deepEqual([inspect('a', 1), inspect('a', -1), inspect('', 0)], [undefined, undefined, undefined]));

  it('finds the same graphemes in windows as the segmenter does in the whole', () =>
    forAll(
      [
        textOf(
          [
            'a',
            '\r',
            '\n',
            '\u{1F1E9}'.repeat(71),
            '\u0301'.repeat(140),
            '\u200D',
            '\u{1F468}',
            '\u1100',
            '\u0915\u094D',
            '\u0600',
            '\uD83D',
          ],
          12,
        ),
      ],
      (text) => {
        const expected = [...new Intl.Segmenter().segment(text)].map(({ index, segment }) => ({
          start: index,
          end: index + segment.length,
        }));
        assert.deepEqual([...graphemes(text)], expected);
        for (const span of expected) assert.deepEqual(graphemeAt(text, span.end - 1), span);
      },
      100,
    ));
});

describe('inspecting an escape', () => {
  const reads = (languageId, source, escape, value) =>
    it(`${languageId}: ${shown(source)}`, () => {
      const { text, offset } = marked(source, '|');
      const found = inspect(text, offset, { languageId });
      assert.equal(found.escape, escape);
      assert.equal(found.text, value ?? text[offset]);
    });
  reads('xml', '<a>&#x1D|49C;</a>', '&#x1D49C;', '\u{1D49C}');
  reads('xhtml', '<p>&nb|sp;</p>', '&nbsp;', '\xA0');
  reads('xml', '<a>&#|8;</a>', '&#8;', '\b');
  reads('xml', '<a>&#8; |x</a>');
  reads('yaml', 'a: "\\U0001|F600"', '\\U0001F600', '\u{1F600}');
  reads('yaml', "a: '\\u|00e9'");
  reads('html', '|&nbsp;', '&nbsp;', '\xA0');
  reads('json', '"\\u0|0e9"', '\\u00e9', '\xE9');
  reads('json', '"\\u|D83D\\uDE00"', '\\uD83D\\uDE00', '\u{1F600}');
  reads('java', '"\\uD83D\\uDE0|0"', '\\uD83D\\uDE00', '\u{1F600}');
  reads('rust', '"\\u{1F|600}"', '\\u{1F600}', '\u{1F600}');
  reads('python', 'f"\\U0001|F600"', '\\U0001F600', '\u{1F600}');
  reads('python', '"\\N{em |dash}"', '\\N{em dash}', '\u2014');
  reads('plaintext', 'a%E2%8|2%AC', '%E2%82%AC', '\u20AC');
  reads('go', '// U+20|0B', 'U+200B', '\u200B');
  reads('json', '"\\\\u|00e9"');
  reads('python', 'r"\\u|00e9"');
  reads('xml', '<![CDATA[&#x|41;]]>');
  reads('xml', '<!-- &#x|41; -->');
  reads('json', '"&nb|sp;"');
  reads('c', 'printf("%|20s", a %20)');
});

describe('inspecting a selection', () => {
  it('counts', () =>
    assert.deepEqual(finish(totalsJob(`e\u0301${FAMILY}\r\n`)), {
      graphemes: 3,
      codePoints: 9,
      utf16Units: 12,
      utf8Bytes: 23,
    }));
});
