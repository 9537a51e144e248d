// Writes the parts of the Encoding Standard's indexes that Node's TextDecoder lacks or has otherwise.
// With --check it writes nothing, and fails if the file is out of date.
import { TextDecoder } from '@exodus/bytes/encoding.js';
import prettier from 'prettier';
import iconv from 'iconv-lite';
import { writeGenerated } from './lib/generated.mjs';
import { inRoot } from './lib/paths.mjs';

const FILE = 'src/core/unicode/code-pages.generated.ts';

/** The first and last sequence of each stretch, as numbers. */
const STRETCHES = {
  'iso-8859-16': [[0x80, 0xff]],
  'koi8-u': [[0xae, 0xbe]],
  'windows-874': [[0xdb, 0xff]],
  'windows-1252': [[0x80, 0x9f]],
  'windows-1253': [[0xaa, 0xaa]],
  'windows-1255': [[0xca, 0xca]],
  shift_jis: [[0x80, 0x80]],
  'euc-kr': [[0xa2e6, 0xa2e7]],
  big5: [
    [0xa3c0, 0xa3e0],
    [0xc6a1, 0xc8fe],
    [0xf9fe, 0xf9fe],
  ],
};

function stretch(name, [first, last]) {
  const characters = Array.from({ length: last - first + 1 }, (_, index) => {
    const bytes = Buffer.from((first + index).toString(16), 'hex');
    return new TextDecoder(name).decode(bytes).codePointAt(0).toString(16);
  });
  return `[0x${first.toString(16)}, '${characters.map((digits) => `\\u{${digits}}`).join('')}']`;
}

const source = `// Written by scripts/generate-code-pages.mjs from the indexes of the WHATWG Encoding Standard.

/** By charset: a byte sequence as a number, and the characters from there on. U+FFFD stands for none. */
export const CORRECTIONS: Readonly<Record<string, readonly (readonly [number, string])[]>> = {
${Object.entries(STRETCHES)
  .map(([name, all]) => `'${name}': [${all.map((each) => stretch(name, each))}],`)
  .join('\n')}
};`;
writeGenerated(
  FILE,
  await prettier.format(source, { ...(await prettier.resolveConfig(inRoot(FILE))), parser: 'typescript' }),
);

const upperHalf = (name) =>
  iconv
    .decode(Buffer.from(Array.from({ length: 0x80 }, (_, index) => 0x80 + index)), name)
    .replace(/./g, (char) => `\\u{${char.charCodeAt(0).toString(16)}}`);

writeGenerated(
  'src/core/unicode/dos-pages.generated.ts',
  `// Written by scripts/generate-code-pages.mjs from the tables of iconv-lite.

/** The characters from the byte 0x80 on, in the code pages of DOS that the Encoding Standard lacks. */
export const DOS_PAGES: Readonly<Record<string, string>> = {
${['cp437', 'cp850'].map((name) => `  ${name}: '${upperHalf(name)}',\n`).join('')}};
`,
);
