// The faults of a file of any size, as text to read.
import type { Tally } from '../../core/check';
import { identify } from '../../core/languages';
import type { Job } from '../../core/text';
import { visible } from '../../core/unicode';
import { checkJob, type Located } from '../check';
import type { TextFile } from '../read/text-file';

export interface Listing {
  /** An entry for each of the first faults. */
  readonly text: string;
  readonly listed: number;
  /** All faults. */
  readonly found: Tally;
  readonly isXml: boolean;
}

/** Spells out what cannot be seen, but for tabs and line ends. */
export const spelledOut = (text: string): string =>
  text.replace(/[^\t\r\n -~]+/g, (run) => visible(run, Infinity));

function entryOf({ from, severity, message, excerpt: [before, fault, after] }: Located): string {
  const line = spelledOut(`${before.trimStart()}\u25B6${fault}\u25C0${after}`);
  return `Line ${from.line + 1}, column ${from.column + 1}, ${severity}: ${message}\n    ${line}\n`;
}

export function* listingJob({ text, options }: TextFile, limit: number): Job<Listing> {
  const entries: string[] = [];
  const found: Tally = new Map();
  yield* checkJob(text, options, (problem) => {
    found.set(problem.rule, (found.get(problem.rule) ?? 0) + 1);
    if (entries.length < limit) entries.push(entryOf(problem));
  });
  const isXml = identify(options, text).isXml === true;
  return { text: entries.join('\n'), listed: entries.length, found, isXml };
}
