/**
 * Long work in short steps. Each step yields the share that is done, from 0 to 1. Whoever runs the job
 * may pause between steps, or drop it.
 */
export type Job<T> = Generator<number, T, void>;

/** Runs a job to its end without pausing. */
export function finish<T>(job: Job<T>): T {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}

/** A job that has its result already. */
export function* instantly<T>(result: T): Job<T> {
  yield 1;
  return result;
}
