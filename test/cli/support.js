// Runs the built command line as a process.
import { spawnSync } from 'node:child_process';
import { inRoot } from '../../scripts/lib/paths.mjs';

export const CLI = inRoot('dist/cli.js');

export function run(cwd, args, input = '', env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...(args.split?.(' ') ?? args)], {
    cwd,
    input,
    env: { PATH: process.env.PATH, ...env },
    maxBuffer: Infinity,
  });
  return { status, bytes: stdout, out: String(stdout), err: String(stderr) };
}

/** Each problem as "file:line:column rule". */
export const placesIn = ({ out }) =>
  JSON.parse(out).map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`);
