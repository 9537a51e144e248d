// Checks one large file of XML on two cores; a third thread would take too much memory. Each takes the next part
// that the other has not taken.
import type fs from 'node:fs';
import os from 'node:os';
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { PartwiseCheck, type Problem, type Trial } from '../core/check';
import { identify } from '../core/languages';
import { finish, type Job } from '../core/text';
import { readText, type Scanner, type TextFile } from '../files';
import { type FileBytes, nodeHost, openFile } from '../files/node';
import { tuneForTwoStreams } from './engine';
import type { Input } from './inputs';
import { Parts } from './parts';
import { FileProject, type ProjectSource } from './projects';
import { startThread } from './thread';

const PART_BYTES = 4 * 1024 * 1024;
/** A smaller file is done before a thread is of any help. */
const LARGE = 8 * PART_BYTES;

interface Work {
  readonly path: string;
  readonly project: ProjectSource;
  readonly languageId?: string;
  readonly version: string;
  /** How many parts have been taken. */
  readonly taken: Int32Array;
}

type Tried = [index: number, trial: Trial | undefined];

const versionOf = ({ dev, ino, size, ctimeMs }: fs.Stats): string => [dev, ino, size, ctimeMs].join();

/** What the second thread does. */
export async function tryParts(port: MessagePort, work: Work): Promise<void> {
  const { path, project, languageId, version, taken } = work;
  const bytes = openFile(path);
  if (versionOf(bytes.stats) !== version) return;
  const { text, options } = await readText(nodeHost, bytes, {
    path,
    project: new FileProject(project),
    languageId,
  });
  const parts = new Parts(text, PART_BYTES);
  const check = new PartwiseCheck(text, options, () => undefined);
  finish(check.readJob(parts.at(0)));
  for (let index; (index = Atomics.add(taken, 0, 1)) < parts.count;)
    port.postMessage([index, finish(check.trialJob(parts.at(index)))] satisfies Tried);
}

/** With the progress of the whole file. */
function* at<T>(share: number, job: Job<T>): Job<T> {
  for (let step = job.next(); ; step = job.next()) {
    if (step.done) return step.value;
    yield share;
  }
}

/** It never waits: what the other thread has not delivered by the time that all is taken, it reads itself. */
function* shareJob(
  { text, options }: TextFile,
  given: Omit<Work, 'taken'>,
  visit: (problem: Problem) => unknown,
): Job<void> {
  const taken = new Int32Array(new SharedArrayBuffer(4)).fill(1);
  tuneForTwoStreams();
  const { worker, port } = startThread('parts');
  port.postMessage({ ...given, taken } satisfies Work);
  const parts = new Parts(text, PART_BYTES);
  const check = new PartwiseCheck(text, options, visit);
  const tried = new Map<number, Trial | undefined>([[0, undefined]]);
  try {
    for (let next = 0; next < parts.count;) {
      for (let received; (received = receiveMessageOnPort(port));) tried.set(...(received.message as Tried));
      const share = next / parts.count;
      const index = tried.has(next) ? next : Atomics.add(taken, 0, 1);
      if (index > next && index < parts.count) {
        tried.set(index, yield* at(share, check.trialJob(parts.at(index))));
        continue;
      }
      const trial = tried.get(next);
      if (trial && check.adopt(trial)) yield share;
      else yield* at(share, check.readJob(parts.at(next)));
      tried.delete(next++);
    }
    check.finish();
  } finally {
    void worker.terminate();
  }
}

/** Undefined for a file that is better checked in one go. */
export function sharedScanner(input: Input, file: TextFile): Scanner | undefined {
  const { text, options } = file;
  if (input.stream || text.bytes.size < LARGE || os.availableParallelism() < 2) return undefined;
  if (!options.encoding?.startsWith('utf8') || !identify(options, text).isXml) return undefined;
  const { path, project, languageId } = input;
  const version = versionOf((text.bytes as FileBytes).stats);
  return (visit) => shareJob(file, { path, project: project.source, languageId, version }, visit);
}
