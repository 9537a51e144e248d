import assert from 'node:assert/strict';
import { escape, unescape } from '../../../src/core';
import { peelLayers, suggestFormats, suggestions } from '../../../src/core/convert/suggest';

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
    ['caf=C3=A9 cr=C3=A8me', 'quoted-printable'],
    ['Re: =?UTF-8?Q?caf=C3=A9?=', 'mime-header'],
    ['a_x000D_b', 'ooxml'],
    ['48 65 6c 6c 6f', 'hex'],
    ['48656c6c6f', 'hex'],
    ['snake\\_case', 'markdown'],
    ['?width=20&state=CA&q=a%20b', 'uri-component'],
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

const results = (text) => suggestions(text).map(({ format, options }) => unescape(format.id, text, options));

describe('the first suggestion', () => {
  for (const [text, expected] of [
    ['var%20n%3Da+1%3B', 'var n=a+1;'],
    ['1+1%20%3D%202', '1+1 = 2'],
    ['https://a.example/a+b/caf%C3%A9', 'https://a.example/a+b/caf\xE9'],
    ['https://a.example/?q=a+caf%C3%A9', 'https://a.example/?q=a caf\xE9'],
    ['{\\x22city\\x22:\\x22Li\\xC3\\xA8ge\\x22}', '{"city":"Li\xE8ge"}'],
    ["b'entr\\xc3\\xa9e'", "b'entr\xE9e'"],
    ["it\\'s \\xe2\\x82\\xac5\\n", "it's \u20AC5\n"],
    ['caf\\303\\251', 'caf\xE9'],
    ['caf\\xe9', 'caf\xE9'],
    ['RwBlAHQALQBEAGEAdABlAA==', 'Get-Date'],
    ['AEcAZQB0AC0ARABhAHQAZQ==', 'Get-Date'],
    ['q=%CC%EC%C6%F8', 'q=\u5929\u6C14'],
    ['%u5929%u6C14', '\u5929\u6C14'],
    ['caf%E9%20%u20AC', 'caf\xE9 \u20AC'],
    ['caf=E9 cr=E8me', 'caf\xE9 cr\xE8me'],
    ['"{\\"a\\":1}"', '{"a":1}'],
  ]) {
    it(`for ${text}`, () => assert.equal(results(text)[0], expected));
  }

  for (const [charset, text] of [
    ['windows-1252', 'Gr\xFC\xDFe aus K\xF6ln'],
    ['windows-1251', '\u0414\u043E\u0431\u0440\u043E\u0435 \u0443\u0442\u0440\u043E'],
    ['koi8-r', '\u0414\u043E\u0431\u0440\u043E\u0435 \u0443\u0442\u0440\u043E'],
    ['gbk', '\u4ECA\u5929\u5929\u6C14\u5F88\u597D'],
    ['big5', '\u4ECA\u5929\u5929\u6C23\u5F88\u597D'],
    ['shift_jis', '\u4ECA\u65E5\u306F\u3044\u3044\u5929\u6C17'],
    ['euc-jp', '\u4ECA\u65E5\u306F\u3044\u3044\u5929\u6C17'],
    ['euc-kr', '\uC548\uB155\uD558\uC138\uC694'],
    ['utf-16le', 'Write-Host "\u041F\u0440\u0438\u0432\u0435\u0442"'],
  ]) {
    for (const id of ['uri-component', 'base64']) {
      for (const whole of [text, `${text} `.repeat(400)]) {
        it(`for ${whole.length} characters of ${charset} in ${id}`, () =>
          assert.equal(results(escape(id, whole, { charset }))[0], whole));
      }
    }
  }

  it('is none for names, numbers and hashes', () => {
    const texts =
      'XMLHttpRequest RecyclerView unitSystem Property SC2046 getElementById 20242025 deadbeef width=20 d41d8cd98f00b204e9800998ecf8427e';
    for (const text of texts.split(' ')) assert.deepEqual(results(text), [], text);
  });
});

describe('peeling stops before it damages', () => {
  const url = encodeURIComponent;
  for (const text of [
    'C:\\temp',
    'dir\\temp\\new',
    '\\\\server\\temp',
    'say "C:\\new"',
    '{"path":"C:\\\\temp","a":"{\\"b\\":1}"}',
    'INFO {"a":"{\\"b\\":1}"}',
    '{"a":"x%22y"}',
    '["a &quot;b&quot;"]',
    "'a & b'",
    '100%ef',
  ]) {
    it(text, () => {
      assert.equal(peelLayers(url(url(text))).at(-1).text, text);
      assert.equal(peelLayers(JSON.stringify(text)).at(-1)?.text ?? text, text);
    });
  }

  it('leaves a JSON document whole', () =>
    assert.deepEqual(peelLayers('{"a":"{\\"b\\":\\"x\\\\ny\\"}"}'), []));

  it('goes on through what is escaped throughout', () => {
    const text = '{"a":"C:\\\\temp"}';
    assert.equal(peelLayers(btoa(url(JSON.stringify(JSON.stringify(text))))).at(-1).text, text);
  });
});
