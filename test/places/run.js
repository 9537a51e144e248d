// Measures, against real tokenizers, how many literals in the given folders are read rightly without asking.
// Arguments: folders, --only=NAME,NAME for some languages, --files=N for each at most, and --show=N for examples.
//
// A module in tokenizers/ exports `tokenizers`, each with a `name`, the name of its `judge`, a pattern for its `files`,
// and `placesIn(files)`. That takes `{ path, text }` and gives each file's places, or undefined if it does not parse.
// A place is `{ offset, value }` in a literal or a part of one, or `{ offset }` in code or a comment.
import fs from 'node:fs';
import path from 'node:path';
import { identify } from '../../src/core/languages/identify';
import { isReadable, layersOf, literalAt } from '../../src/core/literals/literal';
import { lexedFromStart } from '../../src/core/syntax/lexed';
import { finish } from '../../src/core/text/job';
import { shown } from '../support/text';

const MAX_BYTES = 200_000;
const PLACES_PER_FILE = 60;

const option = (name) => process.argv.find((each) => each.startsWith(`--${name}=`))?.split('=')[1];
const spread = (list, most) => list.filter((_, at) => at % Math.ceil(list.length / most) === 0);
const percent = (part, whole) => `${((100 * part) / whole).toFixed(2)}%`;

/** The tokenizer knows one layer, and may see no holes where there are some. */
function verdictOn(lexed, { offset, value }) {
  const literal = finish(literalAt(lexed, offset));
  const isHandled = literal !== undefined && isReadable(literal);
  if (value === undefined) return isHandled ? 'wrong' : 'no literal';
  if (!isHandled) return 'asks';
  const agrees = (layer) => (layer.hasHoles ? value.includes(layer.value) : value === layer.value);
  return layersOf(literal).some(agrees) ? 'right' : 'wrong';
}

async function measure({ name, judge, files: pattern, placesIn }, paths) {
  const files = spread(
    paths.filter((each) => pattern.test(each) && fs.statSync(each).size <= MAX_BYTES),
    Number(option('files') ?? 400),
  ).map((each) => ({ path: each, text: fs.readFileSync(each, 'utf8').replace(/^\uFEFF/, '') }));
  const counts = { files: 0, right: 0, asks: 0, wrong: 0, 'no literal': 0 };
  (await placesIn(files)).forEach((places, index) => {
    if (!places) return;
    const { path: fileName, text } = files[index];
    const lexed = lexedFromStart(text, identify({ fileName }, text).syntax());
    counts.files++;
    for (const place of spread(places, PLACES_PER_FILE)) {
      const verdict = verdictOn(lexed, place);
      if (++counts[verdict] > Number(option('show') ?? 0) || verdict === 'right' || verdict === 'no literal')
        continue;
      const near = [
        text.slice(Math.max(0, place.offset - 50), place.offset),
        text.slice(place.offset, place.offset + 40),
      ];
      console.error(
        `${verdict}: ${fileName} ${near.map(shown).join(' ^ ')} is ${shown(String(place.value).slice(0, 60))}`,
      );
    }
  });
  const { right, asks, wrong } = counts;
  const literals = right + asks + wrong;
  return [
    name,
    judge,
    counts.files,
    literals.toLocaleString('en'),
    percent(literals - asks, literals),
    percent(wrong, literals),
  ];
}

async function main() {
  const paths = process.argv
    .slice(2)
    .filter((each) => !each.startsWith('--'))
    .flatMap((folder) => fs.readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort();
  const only = option('only')?.toLowerCase().split(',');
  const folder = path.join(__dirname, 'tokenizers');
  console.log(
    '| Language | Judge | Files | Literals | Handled without asking | Wrong |\n|---|---|---|---|---|---|',
  );
  for (const tokenizer of fs
    .readdirSync(folder)
    .filter((each) => each.endsWith('.js'))
    .flatMap((each) => require(path.join(folder, each)).tokenizers)) {
    if (!only || only.includes(tokenizer.name.toLowerCase()))
      console.log(`| ${(await measure(tokenizer, paths)).join(' | ')} |`);
  }
}

main();
