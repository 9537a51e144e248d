// One measurement of growth, in a process of its own: node growth-cases.mjs CASE SIZE.
import { fileURLToPath } from 'node:url';
import { check, ConversionError, escape, fixAll, formats, inspect, unescape } from '../../dist/core.js';
import { time } from './measure.mjs';
import { flat, generated } from './workloads.mjs';

const XML = { languageId: 'xml' };
const LANGUAGES = [
  'xml',
  'html',
  'typescriptreact',
  'json',
  'python',
  'cpp',
  'csharp',
  'php',
  'markdown',
  'scss',
  'vue',
  'properties',
  'plaintext',
];

function unlessRefused(convert) {
  try {
    /^$/.test(convert());
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
  }
}

function everything(text) {
  for (const { id } of formats) {
    unlessRefused(() => escape(id, text));
    unlessRefused(() => unescape(id, text, { malformed: 'keep' }));
  }
  for (const languageId of LANGUAGES) check(text, { languageId });
  fixAll(text, XML);
  inspect(text, text.length >> 1, XML);
}

const ordinary = (size) => generated('multilingual XML', size);
const flood = (piece, before = '', after = '') => ({
  size: 100_000,
  input: (size) => flat(before + piece.repeat(size) + after),
  work: everything,
});

export const CASES = {
  'XML escape': { size: 2_000_000, input: ordinary, work: (text) => escape('xml-text', text) },
  'XML unescape': {
    size: 2_000_000,
    input: (size) => flat(escape('xml-text', ordinary(size))),
    work: (text) => unescape('xml-text', text),
  },
  'JSON escape to ASCII': {
    size: 2_000_000,
    input: ordinary,
    work: (text) => escape('json', text, { ascii: true }),
  },
  'Full check': { size: 2_000_000, input: ordinary, work: (text) => check(text, XML) },
  'Fix All': {
    size: 2_000_000,
    input: (size) => flat(ordinary(size).replaceAll('</', '&</')),
    work: (text) => fixAll(text, XML),
  },
  'Combining marks': flood('\u0301\u0323', 'a'),
  Ampersands: flood('&'),
  'Comment openers': flood('<!--'),
  'Percent signs': flood('%'),
  Backslashes: flood('\\', '"'),
  'Digits of a reference': flood('1', '&#', ';'),
  'Nothing but faults': flood('\x01'),
  'Direction overrides': flood('\u202E'),
  Flags: flood('\u{1F1E9}\u{1F1EA}'),
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { input, work } = CASES[process.argv[2]];
  work(input(20_000));
  globalThis.gc();
  const before = process.memoryUsage.rss();
  const text = input(Number(process.argv[3]));
  const times = [time(() => work(text))];
  const bytes = process.resourceUsage().maxRSS * 1024 - before;
  while (times.length < 7 && times.length * times[0] < 2000) times.push(time(() => work(text)));
  console.log(
    JSON.stringify({ milliseconds: times.reduce((sum, each) => sum + each) / times.length, bytes }),
  );
}
