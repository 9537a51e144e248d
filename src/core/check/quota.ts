// How the room for problems is shared out when there are more than the editor shows.
import { SEVERITIES } from '../rules/parts/rule';
import type { Report } from './report';

/** A number for each severity, in the order of SEVERITIES. */
export type Counts = number[];

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

export const noCounts = (): Counts => SEVERITIES.map(() => 0);

export const tally = (counts: Counts, { severity }: Report): number =>
  ++(counts[SEVERITIES.indexOf(severity)] as number);

/** As many of `totals` as fit in `room`, the most serious first. */
export const mostSerious = (totals: Counts, room: number): Counts =>
  totals.map((total, index) => Math.max(0, Math.min(total, room - sum(totals.slice(0, index)))));

/** Takes as much of `wanted` out of the budget as that has left, and returns it. */
export function spend(budget: Counts, wanted: Counts): Counts {
  return wanted.map((count, index) => {
    const granted = Math.min(count, budget[index] as number);
    budget[index] = (budget[index] as number) - granted;
    return granted;
  });
}
