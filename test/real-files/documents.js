// Real parsers of whole documents. Each takes texts, and gives for each all that it means, or null if it does not parse.
import { HtmlRenderer, Parser } from 'commonmark';
import { parse as parseHtml } from 'parse5';
import { parse as parseToml } from 'smol-toml';
import { cssValues } from '../support/css';
import { load } from '../places/tokenizers/properties';
import { LANGUAGES } from './languages';
import { each } from './parsers';

/** Scripts and style sheets are not compared as text: their literals may be spelled in another way. */
const nodesOf = ({ nodeName, value, attrs = [], childNodes = [], content }) => [
  nodeName,
  value,
  attrs.filter(({ name }) => !/^(?:on|style$)/.test(name)),
  ['script', 'style'].includes(nodeName) ? [] : (content?.childNodes ?? childNodes).map(nodesOf),
];

const page = (text) => nodesOf(parseHtml(text));

export const DOCUMENTS = [
  ...LANGUAGES.map(({ name, parse }) => ({
    name,
    read: (texts) => parse(texts).map((literals) => literals && literals.map(({ value }) => value)),
  })),
  { name: /\.properties$/, read: load },
  { name: /\.toml$/, read: each(parseToml) },
  { name: /\.css$/, read: each((text) => cssValues(text).map(({ value }) => value)) },
  { name: /\.html$/, read: each(page) },
  { name: /\.md$/, read: each((text) => page(new HtmlRenderer().render(new Parser().parse(text)))) },
];
