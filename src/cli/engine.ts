// Tunes V8 to the two kinds of long work. Node's module for that takes time to load, so short work goes without.
import type { Job } from '../core/text';

const v8 = (): typeof import('node:v8') => process.getBuiltinModule('node:v8');

/** Over many small files, compiling with inlining takes more time than the faster code saves. */
export const tuneForManyFiles = (): void => v8().setFlagsFromString('--no-turbo-inlining');

const YOUNG_BYTES = 8 * 1024 * 1024;
const STEPS_BETWEEN_LOOKS = 64;

/** A thread that starts later gets that much from the start: in less, its blocks of text would live to be old. */
export function tuneForTwoStreams(): void {
  // Each part leaves a few old blocks behind, and V8 would let the heap grow fourfold before it looks for them.
  v8().setFlagsFromString('--heap-growing-percent=30');
  // With the cores busy, the collector's own helpers only wait for each other.
  v8().setFlagsFromString('--no-parallel-scavenge');
  for (const bound of ['min', 'max'])
    v8().setFlagsFromString(`--${bound}-semi-space-size=${YOUNG_BYTES / 2 ** 21}`);
}

let isYoungLimited = false;

/** Streaming makes V8 grow its space for young objects to 32 MB, and as much again waits for it to be collected. */
export function* inBoundedMemory<T>(job: Job<T>): Job<T> {
  for (let count = 1; !isYoungLimited; count++) {
    const step = job.next();
    if (step.done) return step.value;
    yield step.value;
    if (count % STEPS_BETWEEN_LOOKS !== 0) continue;
    const spaces = v8().getHeapSpaceStatistics();
    isYoungLimited = spaces.some(
      (space) => space.space_name === 'new_space' && space.space_size >= YOUNG_BYTES,
    );
    if (isYoungLimited) v8().setFlagsFromString('--semi-space-growth-factor=1');
  }
  return yield* job;
}
