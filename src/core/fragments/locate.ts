// Finds a fragment again after its document has changed. It never settles for another one that has taken its place.
import { ConversionError } from '../text/conversion-error';
import type { Job } from '../text/job';
import { readJob, type TextSource } from '../text/source';
import type { Span } from '../text/span';
import { type Anchor, occurrences } from './anchor';
import { type Fragment, type Host, rereadJob, type Way } from './fragment';
import type { Spelling } from './spellings';

const MAX_CANDIDATES = 50;
/** What is typed at an end of a selection belongs to it, up to one of these. */
const SEPARATOR = /[\s"'`<>,;()[\]{}]/;

/** Whether an offset lies between two others, or only white space is in between, which a bare literal leaves out. */
function isNear(source: TextSource, offset: number, low: number, high: number): boolean {
  const nearest = Math.max(low, Math.min(high, offset));
  return source.slice(Math.min(offset, nearest), Math.max(offset, nearest)).trim() === '';
}

function grown(source: TextSource, { start, end }: Span, loose: Span): Span {
  const [before, after] = [source.slice(loose.start, start), source.slice(end, loose.end)];
  return {
    start: start - (before.split(SEPARATOR).at(-1) as string).length,
    end: end + (after.split(SEPARATOR, 1)[0] as string).length,
  };
}

/** Undefined where it cannot be read. */
export function* exactlyAt(host: Host, way: Way, span: Span): Job<Fragment | undefined> {
  try {
    return yield* rereadJob(host, way, span, ({ start, end }) => start === span.start && end === span.end);
  } catch (error) {
    if (error instanceof ConversionError) return undefined;
    throw error;
  }
}

/** The one place where the text that was cut has turned up again, as after Undo, a formatter or a move of its line. */
function* afterCut(host: Host, way: Way, { cut, loose }: Anchor): Job<Fragment | undefined> {
  if (!cut || cut.hadTwin || (cut.text === '' && !way.isLiteral)) return undefined;
  const starts = new Set<number>();
  for (const { start, end } of [loose, ...cut.elsewhere]) {
    if (start === end) continue;
    for (const at of occurrences(yield* readJob(host.lexed.source, start, end), cut.text))
      if (starts.add(start + at).size > MAX_CANDIDATES) return undefined;
  }
  const found = [];
  for (const start of starts)
    found.push(yield* exactlyAt(host, way, { start, end: start + cut.text.length }));
  const [first, second] = found.filter((each) => each !== undefined);
  return second ? undefined : first;
}

/** Undo and Redo of a write that changed the quoting put an earlier spelling in its place, delimiters and all. */
function* asEarlier(
  host: Host,
  way: Way,
  loose: Span,
  spellings: readonly Spelling[],
): Job<Fragment | undefined> {
  const text = yield* readJob(host.lexed.source, loose.start, loose.end);
  const trimmed = text.trim();
  const spelling = trimmed === '' ? undefined : spellings.findLast((each) => each.text.trim() === trimmed);
  if (!spelling) return undefined;
  const base = loose.start + text.indexOf(trimmed) - spelling.text.indexOf(trimmed);
  const span = { start: base + spelling.inner.start, end: base + spelling.inner.end };
  return span.start < 0 || span.end > host.lexed.source.length
    ? undefined
    : yield* exactlyAt(host, way, span);
}

/** Undefined if it is gone, or ends elsewhere. Throws a ConversionError if it is there but cannot be read. */
export function* locateJob(
  host: Host,
  way: Way,
  anchor: Anchor,
  spellings: readonly Spelling[],
): Job<Fragment | undefined> {
  const { source } = host.lexed;
  const { tight, loose } = anchor;
  const found = tight
    ? yield* rereadJob(
        host,
        way,
        way.isLiteral ? tight : grown(source, tight, loose),
        ({ start, end }) =>
          isNear(source, start, loose.start, tight.start) && isNear(source, end, tight.end, loose.end),
      )
    : yield* afterCut(host, way, anchor);
  return found ?? (yield* asEarlier(host, way, loose, spellings));
}
