// The two places where the file service runs: a thread for local files, and the extension host for all others.
import * as vscode from 'vscode';
import { callService, Channel, FileService, type Message, type Store } from '../../files';
import { type Control, runJob } from '../shared/jobs';

export interface Service extends vscode.Disposable {
  call(control: Control, name: string, args: unknown[]): Promise<unknown>;
  /** How many files one call should check, and how many calls should be under way. */
  readonly batch: number;
  readonly lanes: number;
  /** Starts as many more of its kind as are worth it for so many files. */
  helpersFor(count: number): Service[];
}

/** A thread takes about as long to start and warm up as so many files take to check. */
const FILES_FOR_A_THREAD = 4000;
const MAX_THREADS = 4;

/** Each read is a round trip to the window, and takes far longer than checking a small file. */
export function serviceInHost(store: Store): Service {
  const service = new FileService(store);
  return {
    call: async (control, name, args) =>
      await callService(service, name, (job) => runJob(job, control), args),
    batch: 1,
    lanes: 32,
    helpersFor: () => [],
    dispose: () => undefined,
  };
}

/** Undefined in a web worker. `store` answers the thread's questions about encodings. */
export function serviceInThread(extension: vscode.Uri, store: Store): Service | undefined {
  const node = globalThis.process as NodeJS.Process | undefined;
  if (!node?.getBuiltinModule) return undefined;
  const { Worker } = node.getBuiltinModule('node:worker_threads');
  const worker = new Worker(vscode.Uri.joinPath(extension, 'dist/file-thread.js').fsPath);
  const controls = new Map<number, Control>();
  let tickets = 0;

  function answer(name: string, [first, second]: unknown[]): unknown {
    if (name === 'decodeLegacy') return store.decodeLegacy(first as Uint8Array, second as string);
    if (name === 'guessEncoding') return store.guessEncoding(first as string, new Uint8Array());
    const control = controls.get(first as number);
    control?.onProgress?.(second as number);
    return control?.isVoid() === false;
  }

  const channel = new Channel((message) => worker.postMessage(message), answer);
  worker.on('message', (message: Message) => void channel.receive(message));
  worker.on('error', (error) => channel.close(error));
  return {
    async call(control, name, args) {
      const ticket = tickets++;
      controls.set(ticket, control);
      try {
        return await channel.call(name, ticket, ...args);
      } catch (error) {
        throw control.isVoid() ? new vscode.CancellationError() : error;
      } finally {
        controls.delete(ticket);
      }
    },
    batch: 128,
    lanes: 2,
    helpersFor(count) {
      // One core is left to the window.
      const threads = Math.min(MAX_THREADS, node.getBuiltinModule('node:os').availableParallelism() - 1);
      const length = Math.min(threads - 1, Math.floor(count / FILES_FOR_A_THREAD));
      return Array.from({ length }, () => serviceInThread(extension, store) as Service);
    },
    dispose() {
      channel.close(new vscode.CancellationError());
      void worker.terminate();
    },
  };
}
