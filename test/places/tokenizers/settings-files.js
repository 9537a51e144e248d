// These parsers give no offsets, so each is given one line at a time.
import { parse as parseDotenv } from 'dotenv';
import { parse as parseIni } from 'ini';

const byLine = (parse) => (files) =>
  files.map(({ text }) =>
    [...text.matchAll(/^([ \t]*(?:export )?[\w.-]+[ \t]*=[ \t]*['"]?).*/gm)].map((line) => ({
      offset: line.index + line[1].length,
      value: String(Object.values(parse(line[0]))[0]),
    })),
  );

export const tokenizers = [
  {
    name: 'dotenv',
    judge: 'dotenv',
    files: /\.env(?:\.(?:example|sample|local|test|dist))?$/,
    placesIn: byLine(parseDotenv),
  },
  { name: 'INI', judge: 'ini', files: /\.(?:ini|cfg|editorconfig|npmrc)$/, placesIn: byLine(parseIni) },
];
