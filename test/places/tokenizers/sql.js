import { cstVisitor, parse } from 'sql-parser-cst';

/** In the first dialect that parses the file. */
function placesOf({ text }) {
  for (const dialect of ['sqlite', 'postgresql', 'mysql']) {
    const places = [];
    const string_literal = ({ text: source, value, range }) =>
      void places.push({ offset: range[0] + /^\$\w*\$|^\w*['"]/.exec(source)[0].length, value });
    const keyword = ({ range }) => void places.push({ offset: range[0] + 1 });
    try {
      cstVisitor({ string_literal, keyword })(parse(text, { dialect, includeRange: true }));
    } catch {
      continue;
    }
    // Keywords would crowd out the strings.
    return places.filter(({ value }, at) => value !== undefined || at % 20 === 0);
  }
  return undefined;
}

export const tokenizers = [
  { name: 'SQL', judge: 'sql-parser-cst', files: /\.sql$/, placesIn: (files) => files.map(placesOf) },
];
