// What lies around a run: other runs of its page, and strays, which are not ASCII and in no run.
import type { Page } from './code-pages';
import { type Run, runIn, startsSequence } from './runs';
import { isForeign, lettersBefore } from './weight';

interface Surroundings {
  readonly runs: Run[];
  /** The offsets of what is in no run. */
  readonly strays: number[];
}

/** How far to look on each side: so many units, so many of them not ASCII, and up to one of `stops`. */
interface Reach {
  readonly units: number;
  readonly foreign: number;
  readonly stops: string;
}

export const WORD: Reach = { units: 80, foreign: 80, stops: ' \t\r\n<>"' };
export const LINE: Reach = { units: 80, foreign: 10, stops: '\r\n' };
export const WIDE: Reach = { units: 300, foreign: 10, stops: '' };

/** How many units lie within reach, from `first` on in a direction. */
function extent(text: string, first: number, step: 1 | -1, { units, foreign, stops }: Reach): number {
  let length = 0;
  for (let at = first; length < units && foreign > 0 && at >= 0 && at < text.length; at += step, length++) {
    const unit = text.charCodeAt(at);
    if (isForeign(unit)) foreign--;
    else if (unit < 0x40 && stops.includes(text.charAt(at))) break;
  }
  return length;
}

/** What else is not ASCII around a run. */
export function around(text: string, run: Run, reach: Reach): Surroundings {
  const found: Surroundings = { runs: [], strays: [] };
  const look = (from: number, to: number): void => {
    for (let at = from; at < to; at++) {
      if (!isForeign(text.charCodeAt(at))) continue;
      const other = runIn(run.page, text, at);
      // A space alone makes no run of a correct letter.
      if (other && (other.intact > 0 || mayStandAlone(text, other))) found.runs.push(other);
      else found.strays.push(at);
      at = (other?.end ?? at + 1) - 1;
    }
  };
  const from = run.start - extent(text, run.start - 1, -1, reach);
  look(isForeign(text.charCodeAt(from)) ? sequenceStart(text, from, run.page) : from, run.start);
  look(run.end, run.end + extent(text, run.end, 1, reach));
  return found;
}

const sequenceStart = (text: string, at: number, page: Page): number =>
  [at, at - 1, at - 2, at - 3].find((start) => startsSequence(text, start, page)) ?? at;

/** Of the runs that rest on a lost no-break space alone, those that are seen in practice. */
export function mayStandAlone(text: string, { start, end, decoded }: Run): boolean {
  if (/^\u0160/.test(decoded)) return !lettersBefore(text, start) && /[a-z]/.test(text.charAt(end));
  return /^[\xA0\xE0\u0800-\uFFFF]/.test(decoded);
}
