import vm from 'node:vm';
import { parse as parseVue } from '@vue/compiler-dom';
import { parse } from 'parse5';
import { parse as parseSvelte } from 'svelte/compiler';
import { cssValues } from '../../support/css';
import { nodesOf } from '../../support/trees';
import { parseXml } from '../../support/xml';
import { eachWith, readsBack } from './pasting';

const element = (source, name) => nodesOf(parse(source)).find(({ tagName }) => tagName === name);
const only = (list) => (list.length === 1 ? list[0] : undefined);
const textIn = (name) => (source) =>
  element(source, name)
    .childNodes.map(({ value }) => value ?? '\0')
    .join('');
const attribute = (source) => only(element(source, 'a').attrs).value;
const run = (script) => vm.runInNewContext(script, { f: (value) => value });
const urlOf = (source) => new URL(attribute(source), 'https://example.com/');

const pieces = [
  '</script>',
  '</style>',
  '</textarea>',
  '<!--',
  '&amp',
  '&#',
  '{%',
  '%}',
  '}}',
  '<?',
  '[%',
  '%41',
  '+',
];
const reads = (title, document, samples, parser, more) =>
  readsBack(title, document, { samples, read: eachWith(parser), pieces, ...more });

describe('parse5 reads back', () => {
  reads(
    'text',
    'html',
    ['<p>\u27E6a &amp;&notit;&#x80\r\n& <\u27E7</p>', '<p>\u27E6\u27E7</p>', '<p>{{ a }}\u27E6x{\u27E7</p>'],
    textIn('p'),
  );
  reads(
    'pre',
    'html',
    ['<pre>\u27E6a\nb\u27E7</pre>', '<pre>\u27E6\n\na\u27E7</pre>', '<pre>\u27E6\u27E7</pre>'],
    textIn('pre'),
  );
  reads('textarea', 'html', ['<textarea>\u27E6\n<b>&lt;</t\u27E7</textarea>'], textIn('textarea'));
  reads('title', 'html', ['<title>\u27E6<!--a\u27E7</title>'], textIn('title'));
  reads(
    'attribute values',
    'html',
    [
      '<a b="\u27E6\'&copy=&quot;\n\u27E7">',
      "<a b='\u27E6\"\u27E7'>",
      '<a b=\u27E6x&lt;/\u27E7>',
      '<a b=\u27E6\u27E7>',
    ],
    attribute,
  );
  reads(
    'a query',
    'html',
    ['<a href="/s?a=1&amp;q=\u27E6a+%C3%A9%\u27E7&z#f">', '<a href=?q=\u27E6\u27E7>'],
    (source) => urlOf(source).searchParams.get('q'),
  );
  reads('a fragment', 'html', ['<a href="/s?a#\u27E6a+%20\u27E7">'], (source) =>
    decodeURIComponent(urlOf(source).hash.slice(1)),
  );
  reads(
    'an event handler',
    'html',
    ["<a onclick=\"f('\u27E6a\\'&amp;\u27E7')\">", '<a onclick="f(&quot;\u27E6a\u27E7&quot;)">'],
    (source) => run(attribute(source)),
  );
  reads('a script in a URL', 'html', ['<a href="javascript:f(\'\u27E6a%20\u27E7\')">'], (source) =>
    run(decodeURIComponent(urlOf(source).href.slice('javascript:'.length))),
  );
  reads(
    'a style attribute',
    'html',
    ['<a style="b:\'\u27E6a\\41 \u27E7\'">', '<a style="b:url(\u27E6a\u27E7)">'],
    (source) => only(cssValues(`a{${attribute(source)}}`)).value,
  );
  reads(
    'a script',
    'html',
    ['<script>f("\u27E6</scrip<!-\u27E7")</script>', '<script>f(`\u27E6<\u27E7`)</script>'],
    (source) => run(textIn('script')(source)),
  );
  reads(
    'JSON',
    'html',
    ['<script type="application/ld+json">["\u27E6</scrip<!-\u27E7"]</script>'],
    (source) => only(JSON.parse(textIn('script')(source))),
  );
  reads(
    'a style',
    'html',
    ['<style>a{b:"\u27E6</styl\u27E7"}</style>'],
    (source) => only(cssValues(textIn('style')(source))).value,
  );
});

describe('saxes reads back', () => {
  const fileName = 'a.svg';
  reads('a query', { fileName }, ['<a href="?q=\u27E6a%20\u27E7&amp;b"/>'], (source) =>
    new URLSearchParams(parseXml(source).attributes[0]).get('q'),
  );
  reads(
    'a script',
    { fileName },
    ['<script><![CDATA[f("\u27E6]]\u27E7")]]></script>', '<script>f("\u27E6&lt;\u27E7")</script>'],
    (source) => run(parseXml(source).text),
  );
});

describe('the compiler of Vue reads back', () => {
  const root = (source) => parseVue(source, { whitespace: 'preserve' }).children[0];
  reads(
    'text',
    'vue',
    ['<p>x{{ a }}\u27E6b&lt;{\u27E7c</p>'],
    (source) => root(source).children.length === 3 && root(source).children[2].content,
  );
  reads(
    'a directive',
    'vue',
    ['<a @click="f(\'\u27E6a&amp;\u27E7\')"/>', '<a :b=\'"\u27E6\u27E7"\'/>'],
    (source) => run(only(root(source).props).exp.content),
  );
  reads('an interpolation', 'vue', ["<p>{{ f('\u27E6a}&lt;\u27E7') }}</p>"], (source) =>
    run(only(root(source).children).content.content),
  );
});

describe('the compiler of Svelte reads back', () => {
  const root = (source) => parseSvelte(source, { modern: true }).fragment.nodes[0];

  reads(
    'text',
    'svelte',
    ['<p>{a}\u27E6b&lt;\u27E7c</p>'],
    (source) => only(root(source).fragment.nodes.slice(1)).data,
  );
  reads(
    'attribute values',
    'svelte',
    ['<a b="{a}\u27E6b&lt;\u27E7c"></a>'],
    (source) => only(only(root(source).attributes).value.slice(1)).data,
  );
  reads(
    'expressions',
    'svelte',
    ['<a b={"\u27E6&lt;}\u27E7"}></a>'],
    (source) => only(root(source).attributes).value.expression.value,
  );
});
