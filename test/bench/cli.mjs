// Usage: npm run bench:cli -- [TREE] [--megabytes=200,2000] [--rounds=5] [--xml=FOLDER]
// Whole processes side by side. It needs ripgrep, xmllint and GNU time, and room for three times the largest size.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { inRoot, removeFolder, scratchFolder } from '../../scripts/lib/paths.mjs';
import { machine, median, printTable, ratio } from './measure.mjs';
import { workloads } from './workloads.mjs';

const { values, positionals } = parseArgs({
  options: {
    xml: { type: 'string' },
    megabytes: { type: 'string', default: '200' },
    rounds: { type: 'string', default: '5' },
  },
  allowPositionals: true,
});
const scratch = scratchFolder('bench');
const fromCaller = (folder) => path.resolve(process.env.INIT_CWD ?? '.', folder);
const escapade = (...args) => [process.execPath, inRoot('dist/cli.js'), ...args];

/** An exit code of 1 is for findings, or for none. */
function measure(command, cwd, highestCode) {
  const figures = path.join(scratch, 'figures');
  const start = performance.now();
  const { status, error } = spawnSync('time', ['-q', '-o', figures, '-f', '%U %S %M', ...command], {
    cwd,
    stdio: 'ignore',
  });
  const seconds = (performance.now() - start) / 1000;
  if (error || status > highestCode) throw error ?? new Error(`${command.join(' ')} ended with ${status}.`);
  const [user, system, kilobytes] = fs.readFileSync(figures, 'utf8').split(' ').map(Number);
  return { seconds, cpu: user + system, megabytes: (kilobytes * 1024) / 1e6 };
}

/** The medians for each command. They take turns. */
function compare(commands, cwd, rounds, highestCode = 0) {
  const runs = Array.from({ length: rounds }, () =>
    commands.map((command) => measure(command, cwd, highestCode)),
  );
  return commands.map((_, at) =>
    Object.fromEntries(
      ['seconds', 'cpu', 'megabytes'].map((key) => [key, median(runs.map((run) => run[at][key]))]),
    ),
  );
}

const seconds = ({ seconds }) => `${seconds.toFixed(2)} s`;
const memory = ({ megabytes }) => `${Math.round(megabytes)} MB`;

function compareOnTree(tree) {
  // With its output thrown away and no --stats, ripgrep would stop at its first match.
  const ripgrep = [
    'rg',
    '--hidden',
    '--glob=!.git',
    '--stats',
    '[\\x00-\\x08\\u200B-\\u200F\\u202A-\\u202E]',
    '.',
  ];
  measure(ripgrep, tree, 1);
  const [ours, theirs] = compare([escapade('check'), ripgrep], tree, Number(values.rounds), 1);
  printTable('check on a tree (to reach: at most 5\xD7 the time)', [
    ['check', 'ripgrep', 'time', 'CPU time', 'memory'],
    [
      seconds(ours),
      seconds(theirs),
      ratio(ours.seconds / theirs.seconds),
      ratio(ours.cpu / theirs.cpu),
      memory(ours),
    ],
  ]);
}

/** Repeats a document inside one root. */
function writeLarge(file, text, megabytes) {
  const piece = Buffer.from(text);
  const descriptor = fs.openSync(file, 'w');
  fs.writeSync(descriptor, '<all>');
  for (let size = 0; size < megabytes * 1e6; size += piece.length) fs.writeFileSync(descriptor, piece);
  fs.writeSync(descriptor, '</all>');
  fs.closeSync(descriptor);
}

function compareOnLarge(sizes) {
  const [dense, multilingual] = workloads(values.xml && fromCaller(values.xml)).map(({ text }) => text);
  const texts = {
    'dense markup': dense,
    multilingual,
    'multilingual, one line': multilingual.replaceAll('\n', ' '),
  };
  const file = path.join(scratch, 'large.xml');
  const rows = sizes.flatMap((megabytes) =>
    Object.entries(texts).map(([name, text]) => {
      writeLarge(file, text, megabytes);
      const rounds = megabytes > 500 ? 1 : Number(values.rounds);
      const [ours, theirs] = compare(
        [escapade('check', file), ['xmllint', '--stream', '--noout', file]],
        scratch,
        rounds,
      );
      writeLarge(file, text.replace('<root>', '<root>Q&A'), megabytes);
      const fixing = measure(escapade('fix', file), scratch, 0);
      const speeds = [theirs.seconds / ours.seconds, theirs.cpu / ours.cpu].map(ratio);
      return [
        `${name}, ${megabytes} MB`,
        seconds(ours),
        seconds(theirs),
        ...speeds,
        memory(ours),
        seconds(fixing),
        memory(fixing),
      ];
    }),
  );
  printTable('check and fix on XML (to reach: 1.3\xD7 the speed, within 150 MB)', [
    ['file', 'check', 'xmllint', 'speed', 'by CPU time', 'memory', 'fix', 'its memory'],
    ...rows,
  ]);
}

try {
  console.log(machine());
  if (positionals[0]) compareOnTree(fromCaller(positionals[0]));
  const sizes = values.megabytes.split(',').map(Number).filter(Boolean);
  if (sizes.length > 0) compareOnLarge(sizes);
} finally {
  removeFolder(scratch);
}
