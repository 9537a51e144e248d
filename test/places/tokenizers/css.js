import { string, tokenize, tokenTypes, url } from 'css-tree';
import less from 'less';
import scssTokenizer from 'postcss-scss/lib/scss-tokenize';

function cssPlaces({ text }) {
  const places = [];
  tokenize(text, (type, start, end) => {
    const source = text.slice(start, end);
    if (type === tokenTypes.String) places.push({ offset: start + 1, value: string.decode(source) });
    if (type === tokenTypes.Url)
      places.push({ offset: start + /^url\(\s*/i.exec(source)[0].length, value: url.decode(source) });
    if (type === tokenTypes.Comment || type === tokenTypes.LeftCurlyBracket)
      places.push({ offset: start + 1 });
  });
  return places;
}

/** These two only find the strings. Their escapes are those of CSS. */
function scssPlaces({ text }) {
  const places = [];
  const tokens = scssTokenizer({ css: text }, { ignoreErrors: true });
  while (!tokens.endOfFile()) {
    const [type, source, start] = tokens.nextToken();
    if (type === 'string') places.push({ offset: start + 1, value: string.decode(source) });
    if (type === 'comment') places.push({ offset: start + 2 });
  }
  return places;
}

async function lessPlaces({ text }) {
  const root =
    !text.includes('\r') &&
    !text.includes('@plugin') &&
    (await less.parse(text, { processImports: false }).catch(() => undefined));
  if (!root) return undefined;
  const places = [];
  const visitQuoted = ({ quote, value, escaped, _index }) =>
    void (
      quote &&
      text.startsWith(escaped ? '~' : quote, _index) &&
      places.push({ offset: _index + 1 + Number(escaped), value: string.decode(quote + value + quote) })
    );
  new less.visitors.Visitor({ visitQuoted }).visit(root);
  return places;
}

export const tokenizers = [
  { name: 'CSS', judge: 'css-tree', files: /\.css$/, placesIn: (files) => files.map(cssPlaces) },
  { name: 'SCSS', judge: 'postcss-scss', files: /\.scss$/, placesIn: (files) => files.map(scssPlaces) },
  { name: 'Less', judge: 'less', files: /\.less$/, placesIn: (files) => Promise.all(files.map(lessPlaces)) },
];
