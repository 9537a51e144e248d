// Intl.Segmenter takes quadratic time over one long string, so it only ever sees short windows.
import { lazy } from '../text/lazy';
import type { Span } from '../text/span';
import { codePointBefore, cutBefore, splitsPair } from './code-points';

const WINDOW = 128;

const segmenter = lazy(() => new Intl.Segmenter('en', { granularity: 'grapheme' }));

const isRegionalIndicator = (value: number): boolean => value >= 0x1f1e6 && value <= 0x1f1ff;

/** Moves back to the start of a code point and, in a row of flags, to the start of a flag. */
function alignedStart(text: string, offset: number): number {
  const start = cutBefore(text, offset);
  let rowStart = start;
  while (isRegionalIndicator(codePointBefore(text, rowStart))) rowStart -= 2;
  return start - ((start - rowStart) % 4);
}

const alignedEnd = (text: string, offset: number): number =>
  Math.min(text.length, splitsPair(text, offset) ? offset + 1 : offset);

function segmentAt(segments: Intl.Segments, index: number): Span {
  const found = segments.containing(index) as Intl.SegmentData;
  return { start: found.index, end: found.index + found.segment.length };
}

/** The extended grapheme cluster (UAX #29) that holds the unit at `offset`, which must be in the text. */
export function graphemeAt(text: string, offset: number): Span {
  for (let reach = WINDOW; ; reach *= 4) {
    const from = alignedStart(text, Math.max(0, offset - reach));
    const to = alignedEnd(text, offset + reach);
    const segments = segmenter().segment(text.slice(from, to));
    const { start, end } = segmentAt(segments, offset - from);
    // The first boundary in a window may depend on what lies before the window.
    const startIsSure = from === 0 || start > segmentAt(segments, 0).end;
    if (startIsSure && (from + end < to || to === text.length))
      return { start: from + start, end: from + end };
  }
}

/** The clusters from `start`, which must be a boundary, to the end of the text. */
export function* graphemes(text: string, start = 0): Generator<Span> {
  while (start < text.length) {
    // Between two ASCII characters there is always a boundary, except in CRLF.
    const unit = text.charCodeAt(start);
    if (unit < 0x80 && unit !== 0x0d && !(text.charCodeAt(start + 1) >= 0x80)) {
      yield { start, end: ++start };
      continue;
    }
    const from = start;
    const to = alignedEnd(text, from + WINDOW);
    for (const { segment } of segmenter().segment(text.slice(from, to))) {
      if (start + segment.length === to && to < text.length) break;
      yield { start, end: (start += segment.length) };
    }
    if (start === from) yield { start, end: (start += graphemeAt(text.slice(from), 0).end) };
  }
}
