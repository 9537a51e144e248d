import { accepts, flags } from '../../support/findings';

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
