import assert from 'node:assert/strict';
import { check, fixAll } from '../../../../src/core';
import { accepts, flags } from '../../../support/findings';
import { garble, PAGES } from '../../../support/garble';
import { shown } from '../../../support/text';

const PLAIN = { languageId: 'plaintext' };
const found = (text, options = PLAIN) => check(text, options).filter(({ rule }) => rule === 'mojibake');

function restores(languageId, text, expected) {
  it(`${languageId} ${shown(text.slice(0, 60))}`, () => {
    assert.equal(shown(fixAll(text, { languageId })), shown(expected));
    assert.deepEqual(found(expected, { languageId }), []);
  });
}

/** The text has a finding whose first fix writes `offered`, but Fix All leaves it. */
function offers(languageId, text, offered) {
  it(`${languageId} ${shown(text)} is left to the light bulb`, () => {
    assert.equal(shown(found(text, { languageId })[0].fixes[0].edits[0].text), shown(offered));
    assert.equal(shown(fixAll(text, { languageId })), shown(text));
  });
}

describe('mojibake in each code page', () => {
  const SENTENCES = [
    'Le caf\xE9 est d\xE9j\xE0 pr\xEAt \xE0 servir.',
    'P\u0159\xEDli\u0161 \u017Elu\u0165ou\u010Dk\xFD k\u016F\u0148',
    '\u041F\u043E\u0438\u0441\u043A \u0432 \u0434\u043E\u043A\u0443\u043C\u0435\u043D\u0442\u0435',
    '\u039A\u03B1\u03BB\u03B7\u03BC\u03AD\u03C1\u03B1 \u03BA\u03CC\u03C3\u03BC\u03B5',
    'Ti\u1EBFng Vi\u1EC7t l\xE0 ng\xF4n ng\u1EEF',
    '\u65E5\u672C\u8A9E\u306E\u30C6\u30AD\u30B9\u30C8',
    'It\u2019s \u201Cdone\u201D \u{1F642}',
  ];
  for (const page of [...PAGES, 'iso-8859-2', 'latin1'])
    for (const text of SENTENCES) restores('plaintext', garble(text, page), text);
  for (const text of SENTENCES) {
    restores('plaintext', garble(garble(text)), text);
    restores('plaintext', garble(garble(text), 'windows-1251'), text);
  }
  for (const text of [
    'T\xEDtulo',
    'aller \xE0 Paris',
    'ZUR\xDCCK',
    '1920\xD71080',
    'Ti\u1EBFng Vi\u1EC7t',
    '\u041F\u043E\u0438\u0441\u043A \u0432 x',
    'Fu\xDF\u201C und Ma\xDF',
  ])
    restores('plaintext', garble(text), text);
  restores('plaintext', garble('N\u1EC1n', 'latin1'), 'N\u1EC1n');
  restores('plaintext', garble('\u5916\u89B3', 'macintosh'), '\u5916\u89B3');
  restores('plaintext', garble('\u012Fdomu vis\u0173', 'windows-1257'), '\u012Fdomu vis\u0173');
  restores('plaintext', 'ok \xED\xA0\xBD\xED\xB8\x80', 'ok \u{1F600}');
  restores('plaintext', `${garble('Gr\xF6\xDFe')} und Ma\xDFe`, 'Gr\xF6\xDFe und Ma\xDFe');

  it('says what is wrong first', () =>
    assert.equal(
      found(garble('\u041F\u0440\u0438\u0432\u0435\u0442', 'windows-1251'))[0].message,
      'Garbled text: "\u0420\u045F\u0421\u0402\u0420\u0451\u0420\u0406\u0420\xB5\u0421\u201A" should be "\u041F\u0440\u0438\u0432\u0435\u0442". UTF-8 was read as Windows-1251.',
    ));
});

describe('mojibake that has lost a byte', () => {
  offers('plaintext', 'd\xC3\xA1tum a \xC4?as', '\xE1');
  for (const text of [
    'd\xE9j\xE0 vu',
    '\u0420\u043E\u0441\u0441\u0438\u044F',
    'une p\xE0gina \xE9crite',
    '\u0160iandien \u012Fdomu',
  ])
    restores('plaintext', garble(text).replaceAll('\xA0', ' '), text);
  restores('plaintext', 'd\xC3\xA9j\xC3 vu', 'd\xE9j\xE0 vu');
  restores('plaintext', 'aten\xC3\xA7\xC3\xA3o \xC3 s aulas', 'aten\xE7\xE3o \xE0s aulas');
  flags(
    'plaintext',
    '\xE2\u20AC\u0153yes\xE2\u20AC\uFFFD',
    ['mojibake \xE2\u20AC\u0153', 'mojibake \xE2\u20AC\uFFFD'],
    '\u201Cyes\uFFFD',
  );
  flags(
    'plaintext',
    '\xE2\u20AC\u0153oh yes\xE2\u20AC he said',
    ['mojibake \xE2\u20AC\u0153', 'mojibake \xE2\u20AC'],
    '\u201Coh yes\xE2\u20AC he said',
  );
  offers('plaintext', garble('\u0432\u0440\u0435\u043C\u044F').slice(0, -1), '\u0432\u0440\u0435\u043C');
});

describe('mojibake that only the document gives away', () => {
  const far = (...texts) => texts.join(`\n${'Plain text. '.repeat(2000)}\n`);
  accepts('plaintext', garble('\u0432'));
  for (const page of PAGES)
    restores(
      'plaintext',
      garble(far('\u0432', '\u041F\u0440\u0438\u0432\u0435\u0442', '\u044F'), page),
      far('\u0432', '\u041F\u0440\u0438\u0432\u0435\u0442', '\u044F'),
    );
  restores(
    'plaintext',
    garble(garble(far('\u0432', '\u041F\u0440\u0438\u0432\u0435\u0442'))),
    far('\u0432', '\u041F\u0440\u0438\u0432\u0435\u0442'),
  );
  for (const correct of ['NESTL\xC9\xAE', '5\xD7\xA335', '\u201CIRM\xC3\u201D', '\xAB\xA0caf\xE9\xA0\xBB'])
    restores('plaintext', far(garble('L\xF6schen'), correct), far('L\xF6schen', correct));
});

describe('mojibake in escapes and references', () => {
  flags('xml', '<a>caf&#195;&#169;</a>', 'mojibake &#195;&#169;', '<a>caf\xE9</a>');
  restores('xml', '<a b="it\xE2&#x20AC;&#x2122;s"/>', '<a b="it\u2019s"/>');
  restores(
    'xml',
    '<?xml version="1.0" encoding="US-ASCII"?><a>caf&#195;&#169;</a>',
    '<?xml version="1.0" encoding="US-ASCII"?><a>caf&#xE9;</a>',
  );
  restores('html', '<p>caf&Atilde;&copy;</p>', '<p>caf&eacute;</p>');
  restores('json', '"ol\\u00c3\\u00a1 \\u00f0\\u009f\\u0099\\u0082"', '"ol\xE1 \u{1F642}"');
  restores('json', '"a\\u00c2\\u00a0b"', '"a\\u00a0b"');
  restores('properties', 'a=caf\\u00c3\\u00a9', 'a=caf\\u00E9');
  offers('java', 'String a = "caf\\u00c3\\u00a9";', '\\u00E9');
  accepts('json', '"caf\\\\u00c3\\\\u00a9 caf\\\\u00c3\\u00a9"');
  accepts('json', '"\\u00abCAF\\u00c9\\u00bb caf&#195;&#169;"');
  accepts('xml', '<a><![CDATA[caf&#195;&#169;]]><!-- caf&#195;&#169; -->caf\\u00c3\\u00a9</a>');
  accepts('python', 'b"caf\\xc3\\xa9", b"caf\\u00c3\\u00a9", r"caf\\u00c3\\u00a9"');
  accepts('javascript', '"caf\\xc3\\xa9"; /caf\\u00c3\\u00a9/');
  accepts('c', '"caf\\303\\251"');
});

describe('mojibake in a program', () => {
  restores('javascript', 'a = "it\xE2\u20AC\u2122s" // "\xE2\u20AC\u2122"', 'a = "it\u2019s" // "\u2019"');
  offers('javascript', 's.replace("\xE2\u20AC\u2122", "\'")', '\u2019');
  offers('javascript', 's.replace(/it\xE2\u20AC\u2122s/, "")', '\u2019');
  offers('perl', 's/\xE2\u20AC\u2122/x/', '\u2019');
  offers('python', 'line.startswith("\xEF\xBB\xBFid")', '');
  offers('json', '{"\xC3\xA9": "\xE9"}', '\xE9');
  restores('json', '{"to": "\xC3\xA0"}', '{"to": "\xE0"}');
  restores('python', '\xEF\xBB\xBFimport os', 'import os');
  restores('csharp', `a = "x${garble('\u2028')}y";`, 'a = "x\\u2028y";');
  offers('javascript', `// x${garble('\u2028')}y()`, '\u2028');
  offers('vb', 'a = "say \xE2\u20AC\u0153hi"', '\u201C');

  it('writes no quote into a string of PowerShell', () =>
    assert.doesNotMatch(fixAll("'it\xE2\u20AC\u2122s'", { languageId: 'powershell' }), /t\u2019s/));
});

describe('text that only looks like mojibake', () => {
  for (const text of [
    '\u0412\u0456\u043D \u0456 \u0420\u0456\u0432\u043D\u0435, \u0421\u0406\u0420\u0406',
    '220\u0412\xB110%',
    '"a\\n\u0412\u0456\u0434\u043A\u0440\u0438\u0442\u0438"',
    'l\u2019\xE9cole, d\u2019\xE0 c\xF4t\xE9',
    'P\xC4\u0164',
    '\u250C\u2500\u2510\n\u251C\u2524\n\u255A\u255D',
    'x = \u221A\u03C0',
    'IRM\xC3 E M\xC3E',
    '\xC5 v\xE6re',
    '\u0432\u2026\u201D',
  ])
    accepts('plaintext', text);

  it('is not restored as UTF-8 where it is another encoding', () => {
    const text = garble(
      '\u0412\u0441\u0435 \u043C\u043E\u0434\u0443\u043B\u0438, \u0432 \u043A\u043E\u0442\u043E\u0440\u044B\u0445 \u0435\u0441\u0442\u044C \u043A\u043E\u0434',
      'windows-1252',
      'windows-1251',
    );
    assert.equal(fixAll(text, PLAIN), text);
  });
});
