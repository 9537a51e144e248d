import { createRequire } from 'node:module';
import esbuild from 'esbuild';
import { inRoot } from '../../scripts/lib/paths.mjs';
import { printTable, race, ratio } from './measure.mjs';
import { generated } from './workloads.mjs';

/** The incremental check is no part of the public API, so it is bundled here. */
function loadInternals() {
  const outfile = inRoot('out/bench/internals.js');
  const contents = "export * from './checks/incremental'; export * from './text/job';";
  esbuild.buildSync({
    stdin: { contents, resolveDir: inRoot('src/core') },
    outfile,
    bundle: true,
    platform: 'node',
  });
  return createRequire(import.meta.url)(outfile);
}

/** Each call types over one letter in the middle, and rechecks. */
function typist({ IncrementalCheck, finish }, text) {
  const checker = new IncrementalCheck(text, { languageId: 'xml' });
  const middle = text.indexOf('type=', text.length >> 1);
  finish(checker.summary(999));
  return () => {
    checker.edit(middle, 1, 1);
    finish(checker.summary(999));
  };
}

export function compareKeystrokes() {
  const internals = loadInternals();
  const typists = [200_000, 20_000_000].map((size) => typist(internals, generated('multilingual XML', size)));
  const [small, large] = race(typists, 501);
  printTable('A recheck after a keystroke', [
    ['200 KB', '20 MB', 'Ratio', 'Target'],
    [`${small.toFixed(2)} ms`, `${large.toFixed(2)} ms`, ratio(large / small), 'at most 2\xD7'],
  ]);
}
