import type { Job } from '../text/job';
import { codePointAt, unitCount } from '../unicode/code-points';
import { graphemes } from '../unicode/graphemes';

export interface Totals {
  graphemes: number;
  codePoints: number;
  utf16Units: number;
  /** An unpaired surrogate counts as the three bytes of the U+FFFD that it is saved as. */
  utf8Bytes: number;
}

const GRAPHEMES_PER_STEP = 2048;

export function* totalsJob(text: string): Job<Totals> {
  const totals = { graphemes: 0, codePoints: 0, utf16Units: text.length, utf8Bytes: 0 };
  for (const { start, end } of graphemes(text)) {
    for (let at = start, value; at < end; at += unitCount(value)) {
      value = codePointAt(text, at);
      totals.codePoints++;
      totals.utf8Bytes += value < 0x80 ? 1 : value < 0x800 ? 2 : value <= 0xffff ? 3 : 4;
    }
    if (++totals.graphemes % GRAPHEMES_PER_STEP === 0) yield end / text.length;
  }
  return totals;
}
