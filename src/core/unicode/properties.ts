// Properties come from tables rather than \p{…}, so that they match the names in every host,
// whatever Unicode version its JavaScript engine has.
import { lazy } from '../text/lazy';
import { blockTable, categoryTable, normalizationTable, scriptTable } from './properties.generated';

export interface Run<T> {
  first: number;
  last: number;
  value: T;
}

function unpack<T>(table: { values: T[]; runs: string }): Run<T>[] {
  let next = 0;
  return table.runs.split(' ').map((run) => {
    const [length = 0, index = 0] = run.split('.').map((digits) => parseInt(digits, 36));
    const first = next;
    next += length;
    return { first, last: next - 1, value: table.values[index] as T };
  });
}

function lookup<T>(table: () => { values: T[]; runs: string }): (codePoint: number) => T {
  const allRuns = lazy(() => unpack(table()));
  return (codePoint) => {
    const runs = allRuns();
    let low = 0;
    for (let high = runs.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if ((runs[middle] as Run<T>).last < codePoint) low = middle + 1;
      else high = middle;
    }
    return (runs[low] as Run<T>).value;
  };
}

export const categoryOf = lookup(categoryTable);
export const scriptOf = lookup(scriptTable);
export const blockOf = lookup(blockTable);

/** Normalization flag: the character may combine or change places with what precedes it. */
export const ATTACHES = 1;
/** Normalization flag: NFC_Quick_Check is No or Maybe (UAX #15). */
export const UNSTABLE = 2;

/** The runs of code points that have a normalization flag. */
export const normalizationRuns = lazy(() => unpack(normalizationTable()).filter((run) => run.value !== 0));

const flagTable = lazy(() => {
  const runs = normalizationRuns();
  const table = new Uint8Array((runs.at(-1)?.last ?? 0) + 1);
  for (const { first, last, value } of runs) table.fill(value, first, last + 1);
  return table;
});

export const normalizationFlags = (codePoint: number): number => flagTable()[codePoint] ?? 0;
