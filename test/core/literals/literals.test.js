import assert from 'node:assert/strict';
import { pasteAt, valueAt, withValue } from '../../../src/core';
import { asks, pastes, pastesAs, reads, refuses, rewrites } from '../../support/places';

describe('the value at a place', () => {
  reads('json', '{"a": "x\\n\u2038\\u00E9"}', 'x\n\xE9', 'x\\n\\u00E9');
  reads('json', '{"a": \u2038"x"}', undefined);
  reads('json', '"C:\\Users\u2038"', undefined);
  reads('json', '"not closed\u2038\n', undefined);
  reads('xml', '<a>x &co; \u2038&amp; y</a>', ' & y', ' &amp; y');
  reads('xml', '<a>&c\u2038o;</a>', undefined);
  reads('xml', '<a b="{{ c }}\u2038&lt;{{ d }}"/>', '<', '&lt;');
  reads('go', '`a\r\n\u2038b`', 'a\nb');
});

describe('pasting', () => {
  pastes('xml', "<a b='\u2038'/>", '"it\'s"', '"it&apos;s"');
  pastes('xml', '<a b="{{ c }}\u2038"/>', '"\'', "&quot;'");
  pastes('xml', '<a>\r\n\u2038</a>', 'a\nb\r', 'a\r\nb&#xD;');
  pastes('json', '"C:\\Users\u2038"', '\\', '\\\\');
  pastesAs('json', '"x\\\u2038ny"', 'B', '"x\\nBy"');
  pastesAs('json', '"\\ud83d\u2038\\ude00"', 'B', '"\\ud83d\\ude00B"');
  pastesAs('xml', '<a><![CDATA[\u2038>]]></a>', ']]', '<a><![CDATA[]]]]><![CDATA[>]]></a>');
  pastesAs('go', 'f(`a\\\u2038`)', '`', 'f("a\\\\`")');
  pastes('json', '"\\ud83d\u2038"', '\uDE00', '\\ude00');
  pastes('json', '"\u2038\\ude00"', '\uD83D', '\\ud83d');
  refuses('xml', '<a>\u2038</a>', '\x01');
  asks('json', '{\u2038}');
  asks('xml', '<a>{{ \u2038 }}</a>');
  asks('plaintext', '"\u2038"');

  it('gives the place in the pasted text of what cannot be written', () =>
    assert.throws(() => pasteAt('<a>long text</a>', 7, 'ab\0', { languageId: 'xml' }), {
      offset: 2,
      length: 1,
    }));
});

describe('changing a value', () => {
  rewrites('json', '"\u2038a\\u00E9\\/b\\r\\nc"', 'X\xE9/b\r\nY"', '"X\\u00E9\\/b\\r\\nY\\""');
  rewrites('json', '"\u2038\\ud83d\\ude00"', '\u{1F601}', '"\u{1F601}"');
  rewrites('xml', '<a>\u2038&#60;b&#62;</a>', '<bb>', '<a>&#60;bb&#62;</a>');
  rewrites('xml', '<a>\u2038&#60;</a>', '<', '<a>&#60;</a>');
  rewrites('xml', '<a>\u2038x&co;y</a>', '', '<a>&co;y</a>');

  it('works across the stretches of a long document', () => {
    const [lines, json] = ['"a\\u00E9",\n'.repeat(5000), { languageId: 'json' }];
    const text = `[${lines}"${'\\/x'.repeat(20_000)}",${lines}1]`;
    const { start, value } = valueAt(text, text.length >> 1, json);
    assert.equal(value, '/x'.repeat(20_000));
    assert.equal(
      withValue(text, start, `"${value}\n`, json),
      `[${lines}"\\"${'\\/x'.repeat(20_000)}\\n",${lines}1]`,
    );
  });
});
