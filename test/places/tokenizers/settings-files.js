// These parsers give no offsets, so each is given one entry at a time.
import { parse as parseDotenv } from 'dotenv';
import { parse as parseIni } from 'ini';

const KEY = String.raw`^([ \t]*(?:export )?[\w.-]+[ \t]*=[ \t]*['"]?)`;
/** In dotenv, a value in quotes can go on over lines. */
const QUOTED = String.raw`(?:(?<=")(?:\\"|[^"])*"|(?<=')[^']*')?`;

const byEntry = (parse, value) => (files) =>
  files.map(({ text }) =>
    [...text.matchAll(new RegExp(`${KEY}${value}.*`, 'gm'))].map((line) => ({
      offset: line.index + line[1].length,
      value: String(Object.values(parse(line[0]))[0]),
    })),
  );

export const tokenizers = [
  {
    name: 'dotenv',
    judge: 'dotenv',
    files: /\.env(?:\.(?:example|sample|local|test|dist))?$/,
    placesIn: byEntry(parseDotenv, QUOTED),
  },
  { name: 'INI', judge: 'ini', files: /\.(?:ini|cfg|editorconfig|npmrc)$/, placesIn: byEntry(parseIni, '') },
];
