// Which spans a command works on.
import type { Language } from '../languages/parts/language';
import { type Lexed, lexedAfter } from '../syntax/lexed';
import type { Context } from '../syntax/lexer';
import { contextAt, quotedInLine, regionAt } from '../syntax/place';
import type { Job } from '../text/job';
import { readJob, type TextSource } from '../text/source';
import type { Span } from '../text/span';
import type { Defaults } from './steps';

export interface Selection extends Span {
  /** The line that it starts in. */
  readonly line: Span;
}

export interface Target extends Span {
  readonly text: string;
  /** The context where it starts. Text that is not escaped yet may well upset the syntax after that. */
  readonly context: Context;
  /** The cursors that it stands for; none if it was selected. */
  readonly cursors: readonly number[];
}

/** Where a conversion happens. */
export interface Place {
  readonly lexed: Lexed;
  readonly language: Language;
  /** At least one, in text order. */
  readonly targets: readonly Target[];
  readonly defaults: Defaults;
}

/** What an empty selection stands for. */
export type Reach = 'nothing' | 'region' | 'region or line';

/** Whether only an end of the file bounds the region, and no delimiter or line break would. */
function isOpen(lexed: Lexed, { start, end }: Span): boolean {
  if (start === 0) return true;
  if (end < lexed.source.length) return false;
  return contextAt(lexedAfter(lexed, { start: end, end, text: '\n' }), end + 1) === contextAt(lexed, end);
}

function* around(lexed: Lexed, language: Language, { start, line }: Selection, reach: Reach): Job<Span> {
  if (!language.hasGrammar) {
    const quoted = quotedInLine(lexed.source.slice(line.start, line.end), start - line.start);
    return quoted ? { start: line.start + quoted.start, end: line.start + quoted.end } : line;
  }
  const region = yield* regionAt(lexed, start);
  if (!region) return line;
  // A region that is open at one end may be most of the file.
  const span = isOpen(lexed, region)
    ? { start: Math.max(region.start, line.start), end: Math.min(region.end, line.end) }
    : region;
  const isBetweenTags =
    contextAt(lexed, span.start).kind === 'text' &&
    span.end - span.start < 1000 &&
    lexed.source.slice(span.start, span.end).trim() === '';
  return isBetweenTags && reach === 'region or line' ? line : span;
}

type Reached = Span & { cursors: number[] };

/** Spans that overlap become one: two cursors may be in one string. */
function united(spans: readonly Reached[]): Reached[] {
  const result: Reached[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && (span.start < last.end || span.start === last.start)) {
      last.end = Math.max(last.end, span.end);
      last.cursors.push(...span.cursors);
    } else {
      result.push(span);
    }
  }
  return result;
}

/** The selections, in text order; if all are empty, what `reach` says. */
export function* targetsJob(
  lexed: Lexed,
  language: Language,
  selections: readonly Selection[],
  reach: Reach,
): Job<Target[]> {
  const spans = selections
    .filter(({ start, end }) => reach === 'nothing' || start < end)
    .map(({ start, end }): Reached => ({ start, end, cursors: [] }));
  for (const cursor of spans.length === 0 ? selections : [])
    spans.push({ ...(yield* around(lexed, language, cursor, reach)), cursors: [cursor.start] });
  const targets = [];
  for (const span of united(spans)) {
    const text = yield* readJob(lexed.source, span.start, span.end);
    targets.push({ ...span, text, context: contextAt(lexed, span.start) });
    yield targets.length / spans.length;
  }
  return targets;
}

/** The quote that stands right before the span and right after it, if any. */
export function quoteAround(source: TextSource, { start, end }: Span): string | undefined {
  const before = start > 0 && end < source.length ? source.slice(start - 1, start) : '';
  return /["'`]/.test(before) && before === source.slice(end, end + 1) ? before : undefined;
}
