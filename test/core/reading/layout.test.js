import assert from 'node:assert/strict';
import fc from 'fast-check';
import { layoutJob } from '../../../src/core/reading/layout';
import { finish } from '../../../src/core/text/job';
import { forAll } from '../../support/random';
import { shown } from '../../support/text';

const laidOut = (text, cursor) => finish(layoutJob(text, cursor)).text;
const lays = (text, ...lines) => it(shown(text), () => assert.equal(laidOut(text), lines.join('\n') || text));

describe('the layout of Open Unescaped', () => {
  it('indents as JSON.stringify does, at any depth of strings', () =>
    forAll([fc.array(fc.jsonValue()), fc.nat(2)], (value, layers) => {
      fc.pre(
        !/[[{]/.test(
          JSON.stringify(value)
            .match(/"(?:[^"\\]|\\.)*"/g)
            ?.join('') ?? '',
        ),
      );
      let nested = JSON.stringify(value);
      while (layers-- > 0) nested = JSON.stringify(nested);
      assert.equal(laidOut(JSON.stringify({ nested })), JSON.stringify({ nested: value }, null, 2));
    }));

  lays('{"a":12345678901234567890,"a":1.0e400}', '{', '  "a": 12345678901234567890,', '  "a": 1.0e400', '}');
  lays('["\\u00e9\\u200b","[1","12","{}x"]', '[', '  "\xE9\\u200B",', '  "[1",', '  "12",', '  "{}x"', ']');
  lays(
    `INFO [1] b=${JSON.stringify(JSON.stringify({ p: 'C:\\temp' }))} ok`,
    'INFO [1] b={',
    '  "p": "C:\\\\temp"',
    '} ok',
  );
  lays('GET /a?b=c {"a":"[1]"} {"b"', 'GET /a?b=c {', '  "a": [', '    1', '  ]', '} {"b"');
  lays('C:\\temp {"a":} "{b}"');
  lays('const a = ["b"];');

  const inner = `https://b.example/c?d=${encodeURIComponent('1&2')}&e=%2B`;
  lays(
    `https://a.example/?q=caf%C3%A9+x&next=${encodeURIComponent(inner)}&s=%7B%22a%22%3A1%7D&flag&t=%FF+%0A#/r?u=1`,
    ...[
      'https://a.example/',
      '  q = caf\xE9 x',
      '  next =',
      '    https://b.example/c',
      '      d = 1&2',
      '      e = +',
    ],
    ...['  s =', '    {', '      "a": 1', '    }', '  flag', '  t = %FF \u21B5', '  #/r', '    u = 1'],
  );
  lays('a=1&b=100%2525', 'a = 1', 'b = 100%25');
  lays('mailto:a@b.example?subject=1+1', 'mailto:a@b.example', '  subject = 1+1');

  it('lists the URL at the cursor in a line', () =>
    assert.equal(laidOut('"GET /s?q=a%20b HTTP/1.1" 200', 8), '/s\n  q = a b'));
});
