import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';

/** What a thread is started with. Its work comes as one message. */
export interface Assignment {
  readonly task: 'batches' | 'parts';
  readonly port: MessagePort;
}

export interface Thread {
  readonly worker: Worker;
  readonly port: MessagePort;
  failure?: Error;
}

/** Runs the command line's own file in a thread that does not keep the process alive. */
export function startThread(task: Assignment['task']): Thread {
  const { port1, port2 } = new MessageChannel();
  const workerData: Assignment = { task, port: port2 };
  const worker = new Worker(__filename, { workerData, transferList: [port2] });
  const thread: Thread = { worker, port: port1 };
  worker.on('error', (error) => (thread.failure = error)).unref();
  return thread;
}
