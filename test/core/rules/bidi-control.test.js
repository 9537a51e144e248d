import { accepts, flags } from '../../support/findings';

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
