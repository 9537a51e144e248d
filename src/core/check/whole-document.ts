import { type Subject, subjectOf } from '../rules/parts/subject';
import { finish, type Job } from '../text/job';
import type { TextSource } from '../text/source';
import { initialState, type Lexing, scanChunk, type ScanOutcome } from './chunk';
import type { CheckOptions, Finding, Problem } from './finding';
import { byPosition, documentReports, type Report, toFinding, toProblem, type Visitor } from './report';
import { Survey } from './survey';

/** How much is scanned in one step: a few milliseconds' work if every unit is a fault. */
export const CHUNK = 8192;

/** Faultless text goes faster in longer steps. */
const LONG_CHUNK = 4 * CHUNK;

/** Scans chunk by chunk, for what the checks count. It reports nothing. */
function* silentScan(
  source: TextSource,
  subject: Subject,
  lexing: Lexing,
): Generator<[start: number, ScanOutcome]> {
  let state = initialState(subject);
  for (let start = 0; start < source.length; start += CHUNK) {
    const span = { start, end: Math.min(source.length, start + CHUNK) };
    const outcome = scanChunk(source, subject, span, state, new Survey(), () => undefined, lexing);
    yield [start, outcome];
    state = outcome.exit;
  }
}

function* surveyJob(source: TextSource, subject: Subject): Job<Survey> {
  const survey = new Survey();
  for (const [, { census }] of silentScan(source, subject, 'all')) {
    survey.add(census);
    yield 0;
  }
  return survey;
}

/** Most documents have nothing that a check looks into, and need no lexing. Undefined for the others. */
function* skimJob(source: TextSource, subject: Subject): Job<Survey | undefined> {
  const survey = new Survey();
  for (const [start, { census, needsLexer, answers }] of silentScan(source, subject, 'none')) {
    if (needsLexer || answers) return undefined;
    survey.add(census);
    yield start / source.length;
  }
  return survey;
}

/** A stretch of a document. Its source has so many units before and after it, enough for a window, or all there are. */
export interface Part {
  readonly source: TextSource;
  readonly before: number;
  readonly after: number;
}

/** A scan from the start of a document to its end. The whole is read once more if a check asks about all of it. */
export class DocumentScan {
  readonly counted = new Survey();

  constructor(
    private readonly source: TextSource,
    private readonly subject: Subject,
    public state = initialState(subject),
    private readonly known: { whole?: Survey } = {},
  ) {}

  /** One that goes on from here by itself, and has counted nothing. */
  branch(): DocumentScan {
    return new DocumentScan(this.source, this.subject, this.state, this.known);
  }

  /** The offsets of the reports are in the source of the part. */
  *partJob({ source, before, after }: Part, visit: Visitor): Job<void> {
    const { subject, known } = this;
    for (let start = before, size = CHUNK; start < source.length - after;) {
      const reports: Report[] = [];
      const span = { start, end: Math.min(source.length - after, start + size) };
      const { exit, census, answers } = scanChunk(
        source,
        subject,
        span,
        this.state,
        known.whole ?? new Survey(),
        (report) => reports.push(report),
        subject.xml || span.end < source.length ? 'all' : 'needed',
      );
      if (answers && !known.whole) {
        known.whole = yield* surveyJob(this.source, subject);
        continue;
      }
      this.counted.add(census);
      reports.sort(byPosition).forEach(visit);
      [this.state, start, size] = [exit, span.end, reports.length > 0 ? CHUNK : LONG_CHUNK];
      yield start / source.length;
    }
  }

  finish(visit: Visitor): void {
    documentReports(this.subject, this.counted.totals).forEach(visit);
  }
}

/**
 * Passes every report in the document to `visit`, nearly in text order. The document is read again as far as
 * the first place that needs the lexer.
 */
export function* scanAll(source: TextSource, subject: Subject, visit: Visitor): Job<void> {
  // In XML the lexer itself finds faults, and a single chunk is lexed only as far as is needed.
  const skimmed = subject.xml || source.length <= CHUNK ? undefined : yield* skimJob(source, subject);
  if (skimmed) return documentReports(subject, skimmed.totals).forEach(visit);
  const scan = new DocumentScan(source, subject);
  yield* scan.partJob({ source, before: 0, after: 0 }, visit);
  scan.finish(visit);
}

/** The same as problems, which take less work than findings. */
export const problemsJob = (
  source: TextSource,
  options: CheckOptions,
  visit: (problem: Problem) => unknown,
): Job<void> => scanAll(source, subjectOf(source, options), (report) => visit(toProblem(report, 0)));

/** Every finding in the text, in text order. */
export function check(text: string, options: CheckOptions): Finding[] {
  const subject = subjectOf(text, options);
  const findings: Finding[] = [];
  finish(scanAll(text, subject, (report) => findings.push(toFinding(report))));
  return findings.sort(byPosition);
}
