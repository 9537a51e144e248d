import { spawnSync } from 'node:child_process';
import { inRoot } from '../../scripts/lib/paths.mjs';
import { CASES } from './growth-cases.mjs';
import { printTable, ratio } from './measure.mjs';

const CAP = { seconds: 300, megabytes: 2048 };

function measure(name, size) {
  const args = [
    '--expose-gc',
    `--max-old-space-size=${CAP.megabytes}`,
    inRoot('test/bench/growth-cases.mjs'),
    name,
    size,
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    timeout: CAP.seconds * 1000,
  });
  if (status !== 0)
    throw new Error(
      `${name} at ${size} failed, or went over ${CAP.seconds} s or ${CAP.megabytes} MB.\n${stderr.slice(0, 1000)}`,
    );
  return JSON.parse(stdout);
}

export function compareSizes() {
  const rows = Object.entries(CASES).map(([name, { size }]) => {
    const [small, large] = [size, size * 10].map((each) => measure(name, each));
    return [
      name,
      (size * 10).toLocaleString('en'),
      `${Math.round(large.milliseconds)} ms`,
      ratio(large.milliseconds / small.milliseconds),
      ratio(large.bytes / small.bytes),
    ];
  });
  printTable('Ten times the size (target: at most 13\xD7)', [
    ['Case', 'Larger size', 'Its time', 'Time', 'Memory'],
    ...rows,
  ]);
}
