// Checks many small files on all cores. Each thread takes the next batch that no other has taken.
import os from 'node:os';
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { causeOf, type Located, readText, type TextFile } from '../files';
import { nodeHost, openFile } from '../files/node';
import { tuneForManyFiles } from './engine';
import type { Input } from './inputs';
import { fileProblemsJob } from './problems';
import { FileProject, type ProjectSource } from './projects';
import { startThread, type Thread } from './thread';

const BATCH = 64;
/** A thread takes about as long to start and warm up as so many files take to check. */
const FILES_FOR_A_THREAD = 1500;
const MAX_THREADS = 8;
/** A batch holds no more problems than this. */
const MAX_PROBLEMS = 5000;

/** The problems, or why it was skipped. Undefined for what the main thread has to stream, as too much to hold. */
export type Outcome = Located[] | string | undefined;

/** Lists of strings cross to another thread several times as fast as objects. */
interface Work {
  /** With an empty one for each file that is left to the main thread. */
  readonly paths: string[];
  readonly projects: ProjectSource[];
  readonly languageId?: string;
  /** How many batches have been taken. */
  readonly taken: Int32Array;
}

const isPlainFile = ({ path, skip, stream }: Input): boolean => path !== '' && skip === undefined && !stream;

async function outcomeOf(input: Input, room: number): Promise<Outcome> {
  if (!isPlainFile(input)) return undefined;
  let bytes, file: TextFile;
  try {
    bytes = openFile(input.path);
    if (!bytes.isInMemory) return void bytes.close();
    file = await readText(nodeHost, bytes, input);
  } catch (error) {
    return causeOf(error);
  }
  const problems: Located[] = [];
  const job = fileProblemsJob(file, (problem) => problems.push(problem));
  while (!job.next().done) if (problems.length > room) return undefined;
  return problems;
}

async function checkBatch(inputs: readonly Input[], index: number): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  let room = MAX_PROBLEMS;
  for (const input of inputs.slice(index * BATCH, (index + 1) * BATCH)) {
    const outcome = await outcomeOf(input, room);
    if (Array.isArray(outcome)) room -= outcome.length;
    outcomes.push(outcome);
  }
  return outcomes;
}

/** What a thread other than the main one does. */
export async function checkBatches(
  port: MessagePort,
  { paths, projects, languageId, taken }: Work,
): Promise<void> {
  const made = new Map([...new Set(projects)].map((source) => [source, new FileProject(source)]));
  const inputs = paths.map((path, at) => ({
    path,
    project: made.get(projects[at] as ProjectSource) as FileProject,
    languageId,
  }));
  for (let index; (index = Atomics.add(taken, 0, 1)) * BATCH < inputs.length;)
    port.postMessage([index, await checkBatch(inputs, index)]);
}

export class Threads {
  private readonly threads: Thread[] = [];
  private readonly cores = Math.min(MAX_THREADS, os.availableParallelism());

  /** Starts as many threads as are worth it for so many files. */
  prepareFor(count: number): void {
    while (this.threads.length < Math.min(this.cores - 1, Math.floor(count / FILES_FOR_A_THREAD))) {
      tuneForManyFiles();
      this.threads.push(startThread('batches'));
    }
  }

  /** The outcomes of the batches, in order. */
  async *check(inputs: readonly Input[]): AsyncGenerator<Outcome[]> {
    const taken = new Int32Array(new SharedArrayBuffer(4));
    for (const { port } of this.threads) {
      const paths = inputs.map((input) => (isPlainFile(input) ? input.path : ''));
      const projects = inputs.map(({ project }) => project.source);
      port.postMessage({ paths, projects, languageId: inputs[0]?.languageId, taken } satisfies Work);
    }
    const ready = new Map<number, Outcome[]>();
    for (let next = 0; next * BATCH < inputs.length;) {
      for (const { port, failure } of this.threads) {
        if (failure) throw failure;
        for (let received; (received = receiveMessageOnPort(port));)
          ready.set(...(received.message as [number, Outcome[]]));
      }
      const outcomes = ready.get(next);
      if (outcomes) {
        ready.delete(next++);
        yield outcomes;
        continue;
      }
      const index = Atomics.add(taken, 0, 1);
      if (index * BATCH < inputs.length) ready.set(index, await checkBatch(inputs, index));
      else await new Promise((resolve) => setTimeout(resolve, 1));
    }
  }
}
