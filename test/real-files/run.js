// Runs Fix All over real files, as they are and with seeded faults, and has real parsers look for harm.
// Arguments: [--rules] [--changes] [FOLDER...]. See docs/development.md.
import { parseArgs } from 'node:util';
import { filesIn, installedFiles, readText } from './files';
import { difference, judge, repair } from './judge';
import { languageOf, LANGUAGES } from './languages';
import { hasFault, sample, seedFaults } from './seed';

const FILES_PER_PACKAGE = 2000;
const SEEDED_FILES = Number(process.env.RUNS ?? 100);
const MAX_SEEDED_LENGTH = 40000;

/** What a run on the installed files must reach, so that it cannot pass on nothing. */
const LEAST = { files: 4000, literals: 50, changed: 20 };
/** No installed package has more than a file of it. */
const SCARCE = ['typescriptreact'];

const { values: flags, positionals: folders } = parseArgs({
  options: { rules: { type: 'boolean' }, changes: { type: 'boolean' } },
  allowPositionals: true,
});
const isInstalled = folders.length === 0;
const failures = [];

const isChanged = ({ text, fixed }) => fixed !== text;

function demand(what, count, least) {
  if (isInstalled && count < least) failures.push(`Only ${count} ${what}; ${least} are needed.`);
}

function noteHarm(verdicts, label) {
  for (const { fileName, harm } of verdicts) if (harm) failures.push(`${fileName}${label}: ${harm}`);
}

function printRules(repairs) {
  const rows = {};
  for (const { rule, fixes } of repairs.flatMap(({ findings }) => findings)) {
    rows[rule] ??= { found: 0, fixed: 0, saved: 0 };
    rows[rule].found++;
    if (fixes.some((fix) => fix.preferred)) rows[rule].fixed++;
    if (fixes.some((fix) => fix.lossless)) rows[rule].saved++;
  }
  for (const [rule, { found, fixed, saved }] of Object.entries(rows))
    console.log(`  ${rule}: ${fixed} of ${found} fixed, ${saved} on save`);
}

function printChanges({ fileName, text, fixed }) {
  const after = fixed.split('\n');
  text.split('\n').forEach((line, index) => {
    if (line !== after[index])
      console.log(`  ${fileName}:${index + 1}: ${difference(line, after[index] ?? '')}`);
  });
}

function repairFiles(origin, names) {
  const repairs = names.flatMap((fileName) => {
    const text = readText(fileName);
    return text ? [repair(text, { fileName, languageId: languageOf(fileName)?.id })] : [];
  });
  const changed = repairs.filter(isChanged);
  console.log(`${origin}: ${changed.length} of ${repairs.length} files changed`);
  if (flags.rules) printRules(repairs);
  if (flags.changes) changed.forEach(printChanges);
  return repairs;
}

/** Every other file has only its name to tell its language. */
function repairSeeded(names, language) {
  const files = sample(names, SEEDED_FILES * 3)
    .map((fileName) => ({ fileName, text: readText(fileName) }))
    .filter(({ text }) => text?.length < MAX_SEEDED_LENGTH)
    .slice(0, SEEDED_FILES);
  return language.parse(files.map(({ text }) => text)).flatMap((literals, index) => {
    if (!literals) return [];
    const { fileName, text } = files[index];
    const options = index % 2 ? { fileName } : { fileName, languageId: language.id };
    return [repair(seedFaults(text, literals, language), options)];
  });
}

const origins = isInstalled
  ? installedFiles()
  : Object.fromEntries(folders.map((name) => [name, filesIn(name)]));
const repairs = Object.entries(origins).flatMap(([origin, names]) =>
  repairFiles(origin, isInstalled ? sample(names, FILES_PER_PACKAGE) : names),
);
demand('files', repairs.length, LEAST.files);

const table = {};
const allNames = Object.values(origins).flat();
for (const language of LANGUAGES) {
  const isOwn = (fileName) => languageOf(fileName) === language;
  const own = repairs.filter(({ fileName }) => isOwn(fileName));
  const real = judge(own.filter(isChanged), language);
  const seeded = judge(repairSeeded(allNames.filter(isOwn), language), language);
  noteHarm(real, '');
  noteHarm(seeded, ' (seeded)');
  const literals = seeded.flatMap((one) => one.literals).filter(({ value }) => hasFault(value)).length;
  const changed = seeded.filter(isChanged).length;
  table[language.id] = {
    files: own.length,
    'changed and judged': real.length,
    'seeded files': seeded.length,
    'seeded literals': literals,
    'seeded and changed': changed,
    harmed: [...real, ...seeded].filter(({ harm }) => harm).length,
  };
  if (SCARCE.includes(language.id)) continue;
  demand(`seeded literals in ${language.id}`, literals, LEAST.literals);
  demand(`seeded files that changed in ${language.id}`, changed, LEAST.changed);
}
console.table(table);
for (const failure of failures) console.error(failure);
process.exitCode = failures.length > 0 ? 1 : 0;
