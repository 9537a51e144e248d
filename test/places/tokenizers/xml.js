import { SaxesParser } from 'saxes';

/** saxes tells where it has read to: just past the "<" after a text, and past the end of anything else. */
function placesOf({ text }) {
  const places = [];
  const parser = new SaxesParser();
  parser.on(
    'text',
    (value) => text[parser.position - 1] === '<' && places.push({ offset: parser.position - 1, value }),
  );
  parser.on('attribute', ({ value }) => places.push({ offset: parser.position - 1, value }));
  parser.on('cdata', (value) => places.push({ offset: parser.position - 3, value }));
  parser.on('comment', () => places.push({ offset: parser.position - 3 }));
  try {
    parser.write(text).close();
    return places;
  } catch {
    return undefined;
  }
}

export const tokenizers = [
  {
    name: 'XML',
    judge: 'saxes',
    files: /(?<!\/res\/values[^/]*\/[^/]*)\.(?:xml|svg|xsl|csproj|resx)$/,
    placesIn: (files) => files.map(placesOf),
  },
];
