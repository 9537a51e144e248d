import assert from 'node:assert/strict';
import { check } from '../../../src/core';
import { accepts, flags } from '../../support/findings';

const tags = (text) => String.fromCodePoint(...[...text].map((char) => 0xe0000 + char.charCodeAt(0)));

describe('surrogates', () => {
  flags(
    'plaintext',
    '\uD83D\u{1F600}\uDE00',
    ['unpaired-surrogate \uD83D', 'unpaired-surrogate \uDE00'],
    '\u{1F600}',
  );
  flags('json', '"a\\ud83d"', 'unpaired-surrogate-escape \\ud83d', '"a"');
  flags('json', '"\\\\ud83d\\ude00"', 'unpaired-surrogate-escape \\ude00', '"\\\\ud83d"');
  flags('json', '"\\ud83d\\ud83d\\ude00"', 'unpaired-surrogate-escape \\ud83d', '"\\ud83d\\ude00"');
  flags('typescript', '`\\u{D83D}`', 'unpaired-surrogate-escape \\u{D83D}');
  flags('java', '"[\\ud83d"', 'unpaired-surrogate-escape \\ud83d');
  flags('properties', 'a=\\ud83d', 'unpaired-surrogate-escape \\ud83d', 'a=');
  accepts('json', '["\\\\ud83d", "\\ud83d\\ude00"]');
  accepts('javascript', '/[\\uD800-\\uDBFF]\\uD83D/; // \\uD800');
  accepts('javascript', 'RegExp("[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]|\\ud83c[\\udffb\\udffc]")');
  accepts('java', 'c >= \'\\uD800\' + "\\uD83D" + "\\uDE00"');
  accepts('javascript', 'c >= "\\uD800" && c <= "\\uDBFF"');
  accepts('csharp', '@"\\ud83d"');
  accepts('python', '"\\ud83d"');
});

describe('not-nfc', () => {
  flags('plaintext', 'cafe\u0301\u{1F600}', 'not-nfc e\u0301', 'caf\xE9\u{1F600}');
  flags('plaintext', '\u1112\u1161\u11AB', 'not-nfc \u1112\u1161\u11AB', '\uD55C');
  flags('plaintext', '1 \u212B', 'not-nfc \u212B', '1 \xC5');
  flags('plaintext', 'q\u0307\u0323', 'not-nfc \u0307\u0323', 'q\u0323\u0307');
  flags('plaintext', '\u0958\u{1D15E}', ['not-nfc \u0958', 'not-nfc \u{1D15E}'], '\u0958\u{1D157}\u{1D165}');
  flags('plaintext', '=\u0338\u037E', ['not-nfc =\u0338', 'not-nfc \u037E'], '\u2260;');
  flags('xml', '<a>\u0338</a>', 'not-nfc >\u0338', '<a>&#x338;</a>');
  flags('xml', '<e\u0301/>', 'not-nfc e\u0301');
  flags('javascript', '"\\n\u0303"', 'not-nfc n\u0303', '"\\n\\u0303"');
  flags('json', '"\\\\n\u0303"', 'not-nfc n\u0303', '"\\\\\xF1"');
  flags('json', '"\\u00eA\u0301"', 'not-nfc A\u0301', '"\\u00eA\\u0301"');
  flags('ruby', '"\\n\u0303"', 'not-nfc n\u0303');
  flags('javascript', 'a\u037E `\u1FEF`', ['not-nfc \u037E', 'not-nfc \u1FEF'], 'a\u037E `\\u1FEF`');
  flags('markdown', '\u03C4\u03B9\u037E', 'not-nfc \u037E', '\u03C4\u03B9;');
  flags('html', '&amp\u037E', 'not-nfc \u037E', '&amp&#x37E;');
  flags('plaintext', '\uFA67', 'not-nfc \uFA67');
  flags('plaintext', '\u05D1\u05BC\u05B8', 'not-nfc \u05BC\u05B8');

  it('gives the code points before and after', () =>
    assert.match(check('e\u0301', { languageId: 'go' })[0].message, /U\+0065.*U\+0301.*U\+00E9/));
  it('lets a compatibility ideograph be fixed on its own', () =>
    assert.deepEqual(check('\uFA67', { languageId: 'plaintext' })[0].fixes[0].edits, [
      { start: 0, end: 1, text: '\u9038' },
    ]));
});

describe('control-character', () => {
  flags(
    'plaintext',
    'a\0b\vc\x93',
    ['\0', '\v', '\x93'].map((char) => `control-character ${char}`),
    'ab c\u201C',
  );
  flags('json', '"a\fb"', 'control-character \f', '"a b"');
  flags('c', '/* *\x01/ */ "\\\x01n"', Array(2).fill('control-character \x01'));
  flags('python', '"\x1B[0m"', 'control-character \x1B', '"\\x1B[0m"');
  accepts('log', '\x1B[31mred\x1B[0m \x1B]0;title\x07');
  accepts('c', 'a;\n\f\nb;');
});

describe('bidi-control', () => {
  flags(
    'c',
    '/*\u202E } \u2066if (a)\u2069 \u2066 b */',
    ['bidi-control \u202E', 'bidi-control \u2066'],
    '/* } \u2066if (a)\u2069  b */',
  );
  flags('python', '# \u202Bx\n# \u202C \u05D0', 'bidi-control \u202B', '# x\n# \u202C \u05D0');
  flags('c', '/* \u202B */ a(); // \u05D0', 'bidi-control \u202B', '/*  */ a(); // \u05D0');
  flags('c', '/* \u202E */ a(); /* \u202C */', 'bidi-control \u202E', '/*  */ a(); /* \u202C */');
  accepts('json', '{"a": "\u202B%s \u0641\u0627\u06CC\u0644"}');
  accepts('json', '"\u0641\u0627\u06CC\u0644 \u202A--debug"');
  accepts('json', '"\u2068{name}\u2069 \u202Aleft\u202C"');
});

describe('invisible-character', () => {
  flags(
    'plaintext',
    '\uFEFFa\u200Bb\uFEFF',
    ['invisible-character \u200B', 'invisible-character \uFEFF'],
    '\uFEFFab',
  );
  flags(
    'python',
    'pass\u200Dword =\xA01',
    ['invisible-character \u200D', 'invisible-character \xA0'],
    'password = 1',
  );
  flags('json', '"admin\u200D"', 'invisible-character \u200D', '"admin"');
  flags('markdown', `a${tags('Hi there')}`, `invisible-character ${tags('Hi there')}`, 'a');
  accepts(
    'plaintext',
    `\u{1F3F4}${tags('gbsct\x7F')} \u{1F468}\u200D\u{1F469} \u2764\uFE0F 1\uFE0F\u20E3 \u845B\u{E0100}`,
  );
  accepts(
    'plaintext',
    '\u0645\u06CC\u200C\u0631\u0648\u0645 \u0915\u094D\u200D\u0937 \u05D0 a\u200Eb \u0E44\u0E17\u0E22\u200B\u0E44',
  );
  accepts('plaintext', 'Auf\u200Clage, Silben\xADtrennung, 10\xA0km');

  it('shows hidden text', () =>
    assert.match(check(tags('Hi there'), { languageId: 'markdown' })[0].message, /"Hi there"/));
});

describe('mojibake', () => {
  const latin1 = (text) => Buffer.from(text).toString('latin1');
  flags('plaintext', 'L\xC3\xB6schen', 'mojibake \xC3\xB6', 'L\xF6schen');
  flags('plaintext', 'it\xE2\u20AC\u2122s', 'mojibake \xE2\u20AC\u2122', 'it\u2019s');
  flags('plaintext', '\xC3\u2013sterreich', 'mojibake \xC3\u2013', '\xD6sterreich');
  flags('xml', latin1('\u{1F600}'), `mojibake ${latin1('\u{1F600}')}`, '\u{1F600}');
  flags('plaintext', latin1(latin1('caf\xE9')), `mojibake ${latin1(latin1('\xE9'))}`, 'caf\xE9');
  flags(
    'plaintext',
    latin1('\u0432 \u0434\u043E\u043C'),
    [latin1('\u0432'), latin1('\u0434\u043E\u043C')].map((run) => `mojibake ${run}`),
    '\u0432 \u0434\u043E\u043C',
  );
  for (const text of [
    '\xABCAF\xC9\xBB',
    '\xAB\xA0caf\xE9\xA0\xBB',
    '\u201EFu\xDF\u201C',
    '\u201CIRM\xC3\u201D',
    'Tom\xE1\u0161\u201C',
    '\xDA\u017D\xCD\u0160',
    '5 \xC5\xB2',
    '2\xD7\xBD',
    '\xE0\xA0\xA35',
    'NESTL\xC9\xAE',
    'P\xC2\u0152',
  ]) {
    accepts('plaintext', text);
  }
});

describe('encodings', () => {
  const declaring = (name, text) => `<?xml version="1.0" encoding="${name}"?><a>${text}</a>`;
  const as = (encoding, more) => ({ languageId: 'xml', encoding, ...more });
  const latin1 = { canSave: (value) => value <= 0xff };
  flags(as('utf8'), declaring('ISO-8859-1', '\xE9'), 'encoding-mismatch ISO-8859-1');
  flags(as('utf8'), declaring('UTF-16', 'plain'), 'encoding-mismatch UTF-16');
  flags(as('windows1252'), declaring('latin1', '\u20AC'), 'encoding-mismatch latin1');
  flags(
    as('iso88591', latin1),
    declaring('latin1', '\xE9\u20AC'),
    'encoding-mismatch \u20AC',
    declaring('latin1', '\xE9&#x20AC;'),
  );
  flags(as('iso88591'), '<a>\xE9</a>', 'encoding-mismatch <');
  flags('plaintext', 'a\uFFFD\uFFFD', 'replacement-character \uFFFD\uFFFD');
  accepts(as('utf8'), declaring('ISO-8859-1', 'plain'));
  accepts(as('windows1252'), declaring('ISO-8859-1', '\xE9'));
  accepts(as('utf8bom'), declaring('utf-8', '\xE9'));
  accepts(as('utf16be'), '<a>\xE9</a>');

  it('offers only to reopen a Latin-1 file that was opened as UTF-8', () => {
    const findings = check(declaring('ISO-8859-1', 'caf\uFFFD'), as('utf8'));
    assert.deepEqual(
      findings.map((finding) => finding.fixes[0].reopen),
      ['iso88591', 'iso88591'],
    );
    assert.ok(
      findings.every(
        ({ message, fixes }) =>
          /saving would destroy/.test(message) && fixes.every((fix) => fix.edits.length === 0),
      ),
    );
  });
});

describe('options', () => {
  accepts({ languageId: 'plaintext', allowedCharacters: [0x200b, 0x301] }, 'a\u200Be\u0301');
  accepts({ languageId: 'xml', severities: { 'xml-bare-ampersand': 'off' } }, '&');
  it('sets a severity', () =>
    assert.equal(
      check('\0', { languageId: 'go', severities: { 'control-character': 'hint' } })[0].severity,
      'hint',
    ));
});

describe('limits are said aloud', () => {
  const rulesIn = (text) => check(text, { languageId: 'xml' }).map((finding) => finding.rule);
  it('for a flood of marks', () => assert.deepEqual(rulesIn(`a${'\u0301'.repeat(50_000)}`), ['check-limit']));
  it('for a reference that is all zeros', () =>
    assert.deepEqual(rulesIn(`&#${'0'.repeat(5000)}65;`), ['check-limit']));
  it('for too many entities', () =>
    assert.deepEqual(rulesIn(`<!DOCTYPE a [${'<!ENTITY e "">'.repeat(10_001)}]><a>&x;</a>`), [
      'check-limit',
    ]));
});
