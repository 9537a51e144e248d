// Which characters a cursor or a pointer stands for.
import type { Finding } from '../check/finding';
import type { IncrementalCheck } from '../check/incremental';
import type { TextSource } from '../text/source';
import type { Span } from '../text/span';
import { graphemeAt } from '../unicode/graphemes';
import { isZeroWidth } from '../unicode/visible';
import { inspectAt, type PlacedInspection } from './inspect-at';

export const isPlainAscii = (text: string): boolean => /^[\t -~]*$/.test(text);

const REACH = 1024;

/** The grapheme after the cursor; the one before it at the end of a line, or if only that one is hard to see. */
export function graphemeNear(source: TextSource, line: Span, cursor: number): Span {
  const offset = Math.min(cursor - line.start, REACH);
  const base = cursor - offset;
  const text = source.slice(base, Math.min(line.end, cursor + REACH));
  const [before, after] = [offset - 1, offset].map((at) =>
    at >= 0 && at < text.length ? graphemeAt(text, at) : undefined,
  );
  const isBeforeHidden =
    before &&
    after &&
    isZeroWidth(text.slice(before.start, before.end)) &&
    isPlainAscii(text.slice(after.start, after.end));
  const { start, end } = (isBeforeHidden ? before : (after ?? before)) ?? { start: offset, end: offset };
  return { start: base + start, end: base + end };
}

function deservesHover(
  mode: unknown,
  check: IncrementalCheck,
  { start, end, text, escape }: PlacedInspection,
): boolean {
  if (/^[\r\n]+$/.test(text) && !escape) return false;
  const isPlain = !escape && isPlainAscii(text);
  if (mode === 'all' || (mode !== 'problems' && !isPlain)) return true;
  // Of a finding that spans plain words, only the first character is worth explaining.
  const isAtFault = (finding: Finding): boolean =>
    isPlain ? finding.start === start : finding.start < end && finding.end > start;
  return check.findingsIn(start, end, 8).some(isAtFault);
}

/** What a hover explains. `mode` is the value of the setting. */
export function hoveredAt(check: IncrementalCheck, offset: number, mode: unknown): PlacedInspection[] {
  const here = inspectAt(check, offset);
  // The pointer cannot rest on a zero-width character, so its neighbours show it.
  const neighbour = (at: number): PlacedInspection | undefined => {
    const found = inspectAt(check, at);
    return found && !found.escape && isZeroWidth(found.text) ? found : undefined;
  };
  return [
    neighbour((here?.start ?? offset) - 1),
    here,
    here && !/^[\r\n]/.test(here.text) ? neighbour(here.end) : undefined,
  ]
    .filter((each) => each !== undefined)
    .filter((each) => deservesHover(mode, check, each));
}
