// The text that a command works on.
import * as vscode from 'vscode';
import { type Context, contextAt, type Lexed, quotedInLine, regionAt } from '../../core/syntax';
import { type Job, readJob, type Span } from '../../core/text';
import { analysisOf } from '../shared/analyses';
import { languageOf, spanOf } from '../shared/documents';
import { runForUser } from '../shared/jobs';
import type { Selected } from '../shared/snapshots';

export interface Target extends Span {
  readonly text: string;
  /** The context where it starts. Text that is not escaped yet may well upset the syntax after that. */
  readonly context: Context;
}

/** What an empty selection stands for. */
export type Reach = 'nothing' | 'region' | 'region or line';

function* around(
  document: vscode.TextDocument,
  lexed: Lexed,
  cursor: vscode.Position,
  reach: Reach,
): Job<Span> {
  const { range, text } = document.lineAt(cursor);
  const line = spanOf(document, range);
  const language = languageOf(document);
  if (!language.hasGrammar) {
    const quoted = quotedInLine(text, cursor.character);
    return quoted ? { start: line.start + quoted.start, end: line.start + quoted.end } : line;
  }
  const region = yield* regionAt(lexed, line.start + cursor.character);
  if (!region) return line;
  // A region that is open at one end may be most of the file.
  const isOpen = (region.start === 0 || region.end === lexed.source.length) && language.id !== 'properties';
  const span = isOpen
    ? { start: Math.max(region.start, line.start), end: Math.min(region.end, line.end) }
    : region;
  const isBetweenTags =
    contextAt(lexed, span.start).kind === 'text' &&
    span.end - span.start < 1000 &&
    lexed.source.slice(span.start, span.end).trim() === '';
  return isBetweenTags && reach === 'region or line' ? line : span;
}

/** Spans that overlap become one: two cursors may be in one string. */
function united(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && (span.start < last.end || span.start === last.start)) last.end = Math.max(last.end, span.end);
    else result.push(span);
  }
  return result;
}

/** The selections, in text order; if all are empty, what `reach` says. */
export async function targetsOf(selected: Selected, reach: Reach): Promise<Target[]> {
  const { document, selections } = selected;
  const check = await analysisOf(document);
  const filled = selections.filter((selection) => !selection.isEmpty);
  const isImplicit = filled.length === 0 && reach !== 'nothing';
  function* job(): Job<Target[]> {
    const spans = (reach === 'nothing' ? selections : filled).map((selection) => spanOf(document, selection));
    yield* check.update(isImplicit ? Infinity : spans.reduce((last, span) => Math.max(last, span.start), 0));
    for (const { start } of isImplicit ? selections : [])
      spans.push(yield* around(document, check, start, reach));
    const targets = [];
    for (const span of united(spans)) {
      targets.push({
        ...span,
        text: yield* readJob(check.source, span.start, span.end),
        context: contextAt(check, span.start),
      });
      yield targets.length / spans.length;
    }
    return targets;
  }
  return runForUser('Reading the selection', selected, job());
}
