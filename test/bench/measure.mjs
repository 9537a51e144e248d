import os from 'node:os';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The milliseconds that `work` takes. Matching a pattern against a string makes V8 flatten it. */
export function time(work) {
  const start = performance.now();
  const result = work();
  if (typeof result === 'string') /^$/.test(result);
  return performance.now() - start;
}

/** The median time of each contender. They take turns, so that a slow spell of the machine hits all alike. */
export function race(contenders, rounds = 31) {
  const times = contenders.map(() => []);
  for (let round = -5; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (turn + round + 5) % contenders.length;
      const elapsed = time(contenders[index]);
      if (round >= 0) times[index].push(elapsed);
    }
  }
  return times.map(median);
}

export const ratio = (value) => `${value.toFixed(2)}\xD7`;

export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  const line = (cells) =>
    `| ${cells.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`;
  console.log(
    `\n${title}\n\n${[rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n')}`,
  );
}

export const machine = () =>
  `${os.cpus()[0].model.trim()}, ${os.availableParallelism()} cores, ${os.type()}, Node.js ${process.versions.node}`;
