import assert from 'node:assert/strict';
import { check } from '../../../src/core';
import { accepts, offers } from '../../support/findings';

const RULE = 'mixed-script';

describe(RULE, () => {
  offers('go', 'type \u0421lient struct{}', RULE, 'type Client struct{}');
  offers('java', 'getHTTP\u0421lient();', RULE, 'getHTTPClient();');
  offers('plaintext', 'p\u0430yp\u0430l.com', RULE, 'paypal.com');
  offers('python', 'dat\u0430 = 1', RULE, 'data = 1');
  offers('json', '"Micr\u03BFsoft"', RULE, '"Microsoft"');
  offers(
    'xml',
    '<a>\u041Fp\u0438\u0432\u0435\u0442</a>',
    RULE,
    '<a>\u041F\u0440\u0438\u0432\u0435\u0442</a>',
  );
  offers('plaintext', 'C\u0435\u0440\u0432\u0435\u0440', RULE, '\u0421\u0435\u0440\u0432\u0435\u0440');
  offers('plaintext', 'A\u03C1\u03C7\u03B5\u03AF\u03BF', RULE, '\u0391\u03C1\u03C7\u03B5\u03AF\u03BF');
  offers(
    'plaintext',
    '\u044D\u0442\u043E c\u043E \u043C\u043D\u043E\u0439',
    RULE,
    '\u044D\u0442\u043E \u0441\u043E \u043C\u043D\u043E\u0439',
  );
  offers(
    'ini',
    'settings.add_key_success=\u041A\u0459\u0443\u0447 j\u0435 \u0434\u043E\u0434\u0430\u0442\nsettings.delete_key=',
    RULE,
    'settings.add_key_success=\u041A\u0459\u0443\u0447 \u0458\u0435 \u0434\u043E\u0434\u0430\u0442\nsettings.delete_key=',
  );
  offers(
    'plaintext',
    '\u0441\u0458\u0430\u0458\u043D\u0430 s\u0432\u0435\u0437\u0434\u0430',
    RULE,
    '\u0441\u0458\u0430\u0458\u043D\u0430 \u0455\u0432\u0435\u0437\u0434\u0430',
  );

  accepts(
    'javascript',
    '"\u043C\u0430\u0441\u043A\u0430xs \u0438\u043C\u043F\u043E\u0440\u0442xs \u0441\u043F\u043E\u0441\u043E\u0431\u043A\u043E\u0434\u0438\u0440\u043E\u0432\u0430\u043D\u0438\u044F\u043D\u0435ascii\u0441\u0438\u043C\u0432\u043E\u043B\u043E\u0432"',
  );
  accepts(
    'plaintext',
    '\u0394t \u03BCs k\u03A9 \u0394T \u0394v \u03BCA TNF\u03B1 NF\u03BAB sin\u03B1 \u03C0r H\u03B1 \u041F\u0440\u0438\u0432\u0435\u0442 \u03B1\u03B2\u03B3',
  );
  accepts(
    'plaintext',
    'USB\u7AEF\u5B50 iPhone\u3092 PDF-\u0444\u0430\u0439\u043B SMS\u043A\u0438 XIX\u0432, \u0432 Google\u0435 \u0435\u0441\u0442\u044C',
  );
  accepts(
    'python',
    'get\u0418\u043C\u044F(XML\u0421\u0435\u0440\u0432\u0435\u0440, b\u0424\u043B\u0430\u0433, "\\n\u0441\u043E %s\u0441\u043E \\u200e\u0441\u043E", "[a-z\u0430-\u044F\u0451A-Z]")',
  );
  accepts('javascript', '/a\u0441b/');
  accepts('plaintext', '\u0433I\u0430\u043B\u0430');

  it('names the letter, which can be allowed', () => {
    assert.match(check('\u0421lient', { languageId: 'go' })[0].message, /Cyrillic letter \(U\+0421/);
    assert.deepEqual(check('\u0421lient', { languageId: 'go', allowedCharacters: [0x421] }), []);
  });
});
