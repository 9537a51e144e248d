import { accepts, flags } from '../../support/findings';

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
