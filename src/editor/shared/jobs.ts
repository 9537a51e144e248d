// Runs the core's jobs in slices, so that the extension host, which all extensions share, stays free.
import * as vscode from 'vscode';
import type { Job } from '../../core/text';
import { refuseStale } from './messages';
import type { Snapshot } from './snapshots';

const SLICE_MILLISECONDS = 8;
/** Work that is over sooner than this shows no progress. */
const PROGRESS_DELAY_MILLISECONDS = 500;

export interface Control {
  /** Asked after each pause. */
  readonly isVoid: () => boolean;
  readonly onProgress?: (share: number) => void;
}

let sliceEnd = 0;
let lastTurn: Promise<unknown> = Promise.resolve();

const tick = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, 0));

/** Pauses until the next slice. Jobs take turns, so that their slices do not add up. */
async function breathe(): Promise<void> {
  // The first tick ends with the slice of the job before; the second leaves the host time for other work.
  await (lastTurn = lastTurn.then(tick).then(tick));
  sliceEnd = performance.now() + SLICE_MILLISECONDS;
}

/** Throws a CancellationError if the job becomes void. */
export async function runJob<T>(job: Job<T>, { isVoid, onProgress }: Control): Promise<T> {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    if (performance.now() < sliceEnd) continue;
    onProgress?.(step.value);
    await breathe();
    if (isVoid()) throw new vscode.CancellationError();
  }
}

/** Turns a cancellation into undefined. */
export async function unlessCancelled<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof vscode.CancellationError) return undefined;
    throw error;
  }
}

/** Runs `work`, and shows its progress once it turns out to be long. In a notification, it can be cancelled. */
export async function withProgress<T>(
  title: string,
  work: (control: Control) => Promise<T>,
  location = vscode.ProgressLocation.Notification,
): Promise<T> {
  let isCancelled = false;
  let report: ((share: number) => void) | undefined;
  const result = work({ isVoid: () => isCancelled, onProgress: (share) => report?.(share) });
  const timer = setTimeout(() => {
    void vscode.window.withProgress({ title, location, cancellable: true }, (progress, token) => {
      let shown = 0;
      token.onCancellationRequested(() => (isCancelled = true));
      report = (share) => {
        if (share - shown < 0.01) return;
        progress.report({ increment: (share - shown) * 100 });
        shown = share;
      };
      return Promise.allSettled([result]);
    });
  }, PROGRESS_DELAY_MILLISECONDS);
  try {
    return await result;
  } finally {
    clearTimeout(timer);
  }
}

/** Runs a job that the user asked for. It is dropped, with a message, if the snapshot is or becomes stale. */
export async function runForUser<T>(title: string, { isStale }: Snapshot, job: Job<T>): Promise<T> {
  try {
    if (isStale()) throw new vscode.CancellationError();
    return await withProgress(title, ({ isVoid, onProgress }) =>
      runJob(job, { onProgress, isVoid: () => isVoid() || isStale() }),
    );
  } catch (error) {
    if (isStale()) refuseStale();
    throw error;
  }
}
