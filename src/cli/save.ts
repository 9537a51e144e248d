// Writes files so that Ctrl+C leaves no draft behind.
import fs from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { type Bytes, causeOf, piecesOf } from '../files';
import { type FileBytes, writeFileJob } from '../files/node';
import { Failure } from './failure';
import { relative } from './projects';
import { print, showProgress } from './terminal';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Throws a Skip if the file is not written. */
export async function save(file: string, content: Bytes, original?: FileBytes): Promise<void> {
  let received: string | undefined;
  const hold = (signal: string): void => void (received = signal);
  for (const signal of SIGNALS) process.on(signal, hold);
  const job = writeFileJob(file, content, original);
  try {
    for (let step; !received && !(step = job.next()).done; await setImmediate())
      showProgress(`Writing ${relative(file)}`, step.value);
  } finally {
    job.return();
    // A signal is heard between two turns of the event loop.
    await setImmediate().then(() => setImmediate());
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}

/** Writes to the file that `--output` names, or else to standard output. */
export async function deliver(content: Bytes, output = '-', original?: FileBytes): Promise<void> {
  if (output === '-') {
    for (const piece of piecesOf(content)) print(piece);
    return;
  }
  try {
    const stats = fs.statSync(output, { throwIfNoEntry: false });
    const isOriginal = stats?.ino === original?.stats.ino && stats?.dev === original?.stats.dev;
    await save(output, content, isOriginal ? original : undefined);
  } catch (error) {
    throw new Failure(`Nothing was saved to ${output}: ${causeOf(error)}.`);
  }
}
