// Standard output and standard error. Writes wait for the reader, so that output never piles up in memory.
import fs from 'node:fs';
import { type Job, lazy } from '../core/text';
import { inBoundedMemory } from './engine';
import { Failure } from './failure';
import { inert } from './inert';

const [STDOUT, STDERR] = [1, 2];
const BUFFERED = 32_768;
const PROGRESS_DELAY_MILLISECONDS = 1000;

/** Thrown when the reader has had enough, as `head` soon has. */
export class ReaderGone extends Error {}

function writeTo(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length;) {
    try {
      at += fs.writeSync(descriptor, bytes, at);
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === 'EAGAIN') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      else if (descriptor === STDERR) return;
      else throw code === 'EPIPE' ? new ReaderGone() : new Failure(`The output cannot be written (${code}).`);
    }
  }
}

/** Making Node's stream takes time, so a pipe or a file is ruled out first. */
const isatty = (descriptor: number): boolean =>
  fs.fstatSync(descriptor).isCharacterDevice() &&
  (descriptor === STDOUT ? process.stdout : process.stderr).isTTY === true;

let pending = '';
let isProgressShown = false;
let nextProgress = PROGRESS_DELAY_MILLISECONDS;

function clearProgress(): void {
  if (isProgressShown) writeTo(STDERR, '\r\x1B[K');
  isProgressShown = false;
}

export function flush(): void {
  const text = pending;
  pending = '';
  clearProgress();
  writeTo(STDOUT, text);
}

export function print(data: string | Uint8Array): void {
  if (typeof data === 'string' && (pending += data).length < BUFFERED) return;
  flush();
  if (typeof data !== 'string') writeTo(STDOUT, data);
}

/** A line for a person, on standard error. */
export function say(message: string): void {
  flush();
  writeTo(STDERR, `${inert(message)}\n`);
}

export const printsToTerminal = (): boolean => isatty(STDOUT);

/** Once the work has taken a while: in one line on a terminal, and now and then in a log. */
export function showProgress(what: string, share: number): void {
  if (performance.now() < nextProgress) return;
  const isTerminal = isatty(STDERR) && process.env.TERM !== 'dumb';
  const isFirst = nextProgress === PROGRESS_DELAY_MILLISECONDS;
  nextProgress = performance.now() + (isTerminal ? 100 : isFirst ? 4000 : 10_000);
  const percent = `${Math.floor(share * 100)}%`;
  if (!isTerminal) return isFirst ? undefined : say(`${what}: ${percent}`);
  flush();
  writeTo(STDERR, `${percent} ${inert(what).slice(0, (process.stderr.columns || 80) - 6)}`);
  isProgressShown = true;
}

export function runWithProgress<T>(what: string, job: Job<T>): T {
  for (const steps = inBoundedMemory(job); ;) {
    const step = steps.next();
    if (step.done) return step.value;
    showProgress(what, step.value);
  }
}

const STYLES = { bold: 1, dim: 2, inverse: 7, red: 31, green: 32, yellow: 33, cyan: 36 };
export type Style = keyof typeof STYLES;

export const hasColour = lazy(() => {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : !NO_COLOR && TERM !== 'dumb' && printsToTerminal();
});

export const styled = (style: Style, text: string): string =>
  hasColour() && text !== '' ? `\x1B[${STYLES[style]}m${text}\x1B[0m` : text;
