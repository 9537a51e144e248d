// Correct text can decode by chance: a word that ends in an accented capital, then a closing quote. So a run is weighed
// by itself, then with the rest of its line, and only then, if nothing near it is correct text, by the whole document.
import { isWestern } from './code-pages';
import { type Run, runsAt } from './runs';
import { around, LINE, mayStandAlone, WIDE } from './surroundings';
import { weightOf } from './weight';

const CERTAIN = 3;

/** "certain" needs no more. "likely" is so because of a certain neighbour. "open" is for the document to decide. */
export type Judgement = 'certain' | 'likely' | 'open' | 'clean';

const isCertain = (text: string, run: Run): boolean =>
  weightOf(text, run) >= CERTAIN + Number(!isWestern(run.page));

/** The readings of the longest run that starts here, the heaviest first. */
export const rankedRunsAt = (text: string, start: number): Run[] =>
  runsAt(text, start).sort((a, b) => weightOf(text, b) - weightOf(text, a));

const MARGIN = 8;

/**
 * The run, and then what it decodes to for as long as all of that is garbled too: for certain, or in the same page
 * or the commonest, with the consent of `isDeeper`.
 */
export function layersOf(text: string, run: Run, isDeeper?: (depth: number) => boolean, depth = 1): Run[] {
  if (run.count < 2) return [run];
  const before = text.slice(Math.max(0, run.start - MARGIN), run.start);
  const once = before + run.decoded + text.slice(run.end, run.end + MARGIN);
  const whole = rankedRunsAt(once, before.length).filter(
    ({ end }) => end === before.length + run.decoded.length,
  );
  const inner = whole.find(({ page }) => page === run.page) ?? whole[0];
  const isGarbled =
    inner &&
    (isCertain(once, inner) || ((inner.page === run.page || isWestern(inner.page)) && isDeeper?.(depth)));
  return isGarbled ? [run, ...layersOf(once, inner, isDeeper, depth + 1)] : [run];
}

export function judge(text: string, run: Run): Judgement {
  if (run.intact === 0 && !mayStandAlone(text, run)) return 'clean';
  if (isCertain(text, run)) return 'certain';
  const weight = weightOf(text, run);
  if (run.intact === 0 && weight < 0 && run.decoded < '\u0800') return 'clean';
  const { runs, strays } = around(text, run, LINE);
  if (strays.length > 0) {
    const isOutweighed = weight < (runs.length > strays.length ? 0 : 1);
    return !isOutweighed && runs.some((other) => isCertain(text, other)) ? 'likely' : 'clean';
  }
  if (weight >= 0) {
    if (runs.some((other) => isCertain(text, other))) return 'likely';
    const distinct = new Map([run, ...runs].map((each) => [each.decoded, each]));
    const each = [...distinct.values()].map((other) => weightOf(text, other));
    const total = each.reduce((sum, one) => sum + one + Number(one > 0), -1);
    if (total >= CERTAIN && run.intact > 0) return 'certain';
  }
  // So many on its line say more than a wider look would.
  if (runs.length >= WIDE.foreign) return 'open';
  const wide = around(text, run, WIDE);
  return wide.strays.length > (weight > 0 ? wide.runs.length : 0) ? 'clean' : 'open';
}
