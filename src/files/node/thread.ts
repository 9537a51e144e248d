// The entry of the thread in which the editor has local files walked, read and written.
import { type MessagePort, parentPort } from 'node:worker_threads';
import { Channel, type Message } from '../service/channel';
import { callService, FileService, type Runner } from '../service/service';
import { type FileBytes, newSpool } from './bytes';
import { nodeHost } from './host';
import { writeFileJob } from './write';

const REPORT_MILLISECONDS = 100;

/** The editor's paths are those of URIs, which have a slash before a drive. */
const onDisk = (path: string): string =>
  process.platform === 'win32' ? path.replace(/^\/([a-z]:)\/?/i, '$1/') : path;

const service = new FileService({
  list: (folder) => nodeHost.list(onDisk(folder)),
  open: (path) => nodeHost.open(onDisk(path)),
  decodeUtf8: nodeHost.decodeUtf8,
  // The editor is asked, so that a file is read as it is when it is open.
  decodeLegacy: (bytes, encoding) => channel.call('decodeLegacy', bytes, encoding),
  guessEncoding: (path) => channel.call('guessEncoding', path),
  newSpool,
  write: (run, path, content, original) =>
    run(writeFileJob(onDisk(path), content, original as FileBytes | undefined)),
});

/** Now and then it reports the progress of a call, and hears whether that is still wanted. */
function runnerFor(ticket: unknown): Runner {
  let due = performance.now() + REPORT_MILLISECONDS;
  return async (job) => {
    for (let step = job.next(); ; step = job.next()) {
      if (step.done) return step.value;
      if (performance.now() < due) continue;
      if (!(await channel.call('goesOn', ticket, step.value))) {
        job.return(undefined as never);
        throw new Error('The work was cancelled.');
      }
      due = performance.now() + REPORT_MILLISECONDS;
    }
  };
}

const port = parentPort as MessagePort;
const channel: Channel = new Channel(
  (message) => port.postMessage(message),
  (name, [ticket, ...args]) => callService(service, name, runnerFor(ticket), args),
);
port.on('message', (message: Message) => void channel.receive(message));
