// Runs Make Readable and Make ASCII on the files below some folders, in memory, and has real parsers compare the values.
import { isDeepStrictEqual } from 'node:util';
import { respelled } from '../support/respelling';
import { DOCUMENTS } from './documents';
import { filesIn, readText } from './files';
import { difference } from './judge';

const MOST = Number(process.env.MOST ?? 100);
const names = process.argv.slice(2).flatMap(filesIn);

for (const { name, read } of DOCUMENTS) {
  const files = names
    .filter((fileName) => name.test(fileName))
    .map((fileName) => ({ fileName, text: readText(fileName) ?? '' }))
    .filter(({ text }) => /[^\0-~]|\\[ux]|&#/.test(text));
  const trials = files
    .filter((_, index) => index % Math.ceil(files.length / MOST) === 0)
    .map(({ fileName, text }) => {
      const [readable, ascii] = ['readable', 'ascii'].map((goal) => respelled(goal, text, fileName).text);
      return { fileName, texts: [text, readable, ascii, respelled('readable', ascii, fileName).text] };
    })
    .filter(({ texts }) => new Set(texts).size > 1);
  const meanings = trials.length > 0 ? read(trials.flatMap(({ texts }) => texts)) : [];
  let [judged, harmed] = [0, 0];
  trials.forEach(({ fileName }, index) => {
    const own = meanings.slice(4 * index, 4 * index + 4);
    if (!own[0]) return;
    judged++;
    const other = own.find((meaning) => !isDeepStrictEqual(meaning, own[0]));
    if (other === undefined) return;
    harmed++;
    console.log(`  ${fileName}: ${difference(JSON.stringify(own[0]), JSON.stringify(other))}`);
  });
  console.log(`${name.source}: ${judged} changed files parse, ${harmed} with another value`);
  if (harmed > 0) process.exitCode = 1;
}
