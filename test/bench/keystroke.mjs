import { createRequire } from 'node:module';
import esbuild from 'esbuild';
import { inRoot } from '../../scripts/lib/paths.mjs';
import { printTable, race, ratio } from './measure.mjs';
import { flat, generated } from './workloads.mjs';

/** The incremental check is no part of the public API, so it is bundled here. */
function loadInternals() {
  const outfile = inRoot('out/bench/internals.js');
  const contents = "export * from './check/incremental'; export * from './text/job';";
  esbuild.buildSync({
    stdin: { contents, resolveDir: inRoot('src/core') },
    outfile,
    bundle: true,
    platform: 'node',
  });
  return createRequire(import.meta.url)(outfile);
}

/** One line of each kind of lexer, to repeat. */
const LINES = {
  json: '{"name": "type caf\\u00E9", "n": [1, 2]},\n',
  typescriptreact: 'const a = f("type", <b c="d">e {g / 2}</b>); // h\n',
  python: 'a = f"type {b!r}" + c[1]  # d\n',
  html: '<p class="a">type <a href="/b?c=d">e</a></p>\n',
  php: '<?php echo "type $a"; ?><b>c</b>\n',
  yaml: '- name: type a\n  with: { b: "c" }\n',
  shellscript: 'echo "type $a" | grep -v b # c\n',
  markdown: 'Some *type* and `code`, with a [link](a.md).\n\n',
  csv: 'type,"a, b",12\n',
};

const textIn = (languageId, size) =>
  languageId === 'xml'
    ? generated('multilingual XML', size)
    : flat(LINES[languageId].repeat(size / LINES[languageId].length));

/** Each call types over one letter in the middle, and rechecks. */
function typist({ IncrementalCheck, finish }, languageId, text) {
  const checker = new IncrementalCheck(text, { languageId });
  const middle = text.indexOf('type', text.length >> 1);
  finish(checker.summary(999));
  return () => {
    checker.edit(middle, 1, 1);
    finish(checker.summary(999));
  };
}

export function compareKeystrokes() {
  const internals = loadInternals();
  const rows = ['xml', ...Object.keys(LINES)].map((languageId) => {
    const typists = [200_000, 20_000_000].map((size) =>
      typist(internals, languageId, textIn(languageId, size)),
    );
    const [small, large] = race(typists, 101);
    return [languageId, `${small.toFixed(2)} ms`, `${large.toFixed(2)} ms`, ratio(large / small)];
  });
  printTable('A recheck after a keystroke (target: at most 2\xD7)', [
    ['Language', '200 KB', '20 MB', 'Ratio'],
    ...rows,
  ]);
}
