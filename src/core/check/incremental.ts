// Keeps the check of a changing document up to date. The document is cut into chunks, and each remembers the
// state that it was scanned from. An edit spoils the chunks that could see it; after those, scanning goes on
// only until the state is again what the next chunk remembers.
import type { Language } from '../languages/parts/language';
import type { Census } from '../rules/parts/detection';
import { SEVERITIES } from '../rules/parts/rule';
import { isSameSubject, type Subject, subjectOf } from '../rules/parts/subject';
import type { Checkpoint, Lexed } from '../syntax/lexed';
import type { Syntax } from '../syntax/lexer';
import { AHEAD, BEHIND } from '../syntax/window';
import type { Job } from '../text/job';
import { HEAD_LENGTH, type TextSource } from '../text/source';
import { initialState, sameState, scanChunk, type ScanState } from './chunk';
import type { CheckOptions, Finding, Problem } from './finding';
import { type Counts, mostSerious, noCounts, spend, sum, tally } from './quota';
import { byPosition, documentReports, type Report, toFinding, toProblem } from './report';
import { type Answers, Survey } from './survey';
import { CHUNK } from './whole-document';

interface Scanned {
  entry: ScanState;
  readonly exit: ScanState;
  readonly census?: Census;
  readonly answers?: Answers;
  readonly total: number;
  readonly counts: Counts;
  /** The problems that were last shown from this chunk, with offsets from its start. */
  shown?: { readonly quota: string; readonly problems: Problem[] };
}

interface Chunk {
  length: number;
  scanned?: Scanned;
}

export interface Summary {
  /** In text order. If there are too many, the most serious. */
  readonly problems: Problem[];
  readonly total: number;
}

export class IncrementalCheck implements Lexed {
  private subject: Subject;
  private chunks: Chunk[];
  private isHeadEdited = false;
  /** As of the last complete update. */
  private census = new Survey();

  /** `source` must always give the current text. */
  constructor(
    readonly source: TextSource,
    options: CheckOptions,
    private readonly chunkLength = CHUNK,
  ) {
    this.subject = subjectOf(source, options);
    this.chunks = [{ length: source.length }];
  }

  /** As of the last update. */
  get language(): Language {
    return this.subject.language;
  }

  get syntax(): Syntax {
    return this.subject.language.syntax();
  }

  /** Records that `removed` units at `start` gave way to `inserted` ones. Jobs that are under way are void. */
  edit(start: number, removed: number, inserted: number): void {
    const { chunks } = this;
    let [first, offset] = [0, 0];
    while (first < chunks.length - 1 && offset + (chunks[first] as Chunk).length + AHEAD < start)
      offset += (chunks[first++] as Chunk).length;
    let [next, end] = [first, offset];
    while (next < chunks.length && end - BEHIND <= start + removed) end += (chunks[next++] as Chunk).length;
    chunks.splice(first, next - first, { length: end - offset - removed + inserted });
    this.isHeadEdited ||= start <= HEAD_LENGTH;
  }

  /** Scans what is out of date, as far as `upTo`. The other methods need this to have finished. */
  *update(upTo = Infinity): Job<void> {
    if (this.isHeadEdited) this.reidentify();
    yield* this.scan(upTo);
    if (upTo + BEHIND < this.source.length) return;
    this.census = new Survey(this.chunks.map(({ scanned }) => scanned?.census));
    const misled = this.chunks.filter(({ scanned }) => !this.census.agreesWith(scanned?.answers));
    for (const chunk of misled) chunk.scanned = undefined;
    if (misled.length > 0) yield* this.scan(upTo);
  }

  private *scan(upTo: number): Job<void> {
    const { chunks, subject, source } = this;
    let state = initialState(subject);
    for (let index = 0, start = 0; index < chunks.length && start <= upTo + BEHIND; index++) {
      const chunk = chunks[index] as Chunk;
      if (
        chunk.scanned &&
        (chunk.scanned.entry === state || sameState(subject, chunk.scanned.entry, state))
      ) {
        chunk.scanned.entry = state;
      } else {
        if (chunk.length > this.chunkLength * 1.5) {
          chunks.splice(index + 1, 0, { length: chunk.length - this.chunkLength });
          chunk.length = this.chunkLength;
        }
        const counts = noCounts();
        const span = { start, end: start + chunk.length };
        const outcome = scanChunk(source, subject, span, state, this.census, (report) =>
          tally(counts, report),
        );
        chunk.scanned = { entry: state, ...outcome, total: sum(counts), counts };
        yield start / source.length;
      }
      state = chunk.scanned.exit;
      start += chunk.length;
    }
  }

  private reidentify(): void {
    this.isHeadEdited = false;
    const subject = subjectOf(this.source, this.subject.options);
    if (isSameSubject(subject, this.subject)) return;
    this.subject = subject;
    this.chunks = [{ length: this.source.length }];
  }

  /** Updates, and gives at most `limit` problems. The others are only counted. */
  *summary(limit: number): Job<Summary> {
    yield* this.update();
    const problems = this.documentReports().map((report) => toProblem(report, 0));
    const faulty: [start: number, chunk: Chunk, scanned: Scanned][] = [];
    let start = 0;
    for (const chunk of this.chunks) {
      if (chunk.scanned?.total) faulty.push([start, chunk, chunk.scanned]);
      start += chunk.length;
    }
    const totals = SEVERITIES.map((_, severity) =>
      sum(faulty.map(([, , { counts }]) => counts[severity] as number)),
    );
    const total = problems.length + sum(totals);
    const budget = mostSerious(totals, limit - problems.length);
    for (const [start, chunk, scanned] of faulty) {
      const quota = spend(budget, scanned.counts);
      const isKnown = scanned.shown?.quota === quota.join();
      const shown = isKnown
        ? scanned.shown
        : { quota: quota.join(), problems: this.pick(start, chunk, quota) };
      scanned.shown = shown;
      for (const each of shown?.problems ?? [])
        problems.push({ ...each, start: start + each.start, end: start + each.end });
      if (!isKnown) yield 1;
    }
    return { problems: problems.sort(byPosition), total };
  }

  /** The first problems of each severity in a chunk, as many as the quota says. */
  private pick(start: number, chunk: Chunk, quota: Counts): Problem[] {
    if (sum(quota) === 0) return [];
    const reports = this.rescan(
      start,
      chunk,
      (report) => quota[SEVERITIES.indexOf(report.severity)] !== 0,
    ).sort(byPosition);
    return SEVERITIES.flatMap((severity, index) =>
      reports.filter((report) => report.severity === severity).slice(0, quota[index]),
    ).map((report) => toProblem(report, start));
  }

  private rescan(start: number, { length, scanned }: Chunk, isWanted: (report: Report) => boolean): Report[] {
    const reports: Report[] = [];
    const visit = (report: Report): unknown => isWanted(report) && reports.push(report);
    scanChunk(
      this.source,
      this.subject,
      { start, end: start + length },
      (scanned as Scanned).entry,
      this.census,
      visit,
    );
    return reports;
  }

  private documentReports(): Report[] {
    return documentReports(this.subject, this.census.totals);
  }

  /** The first `limit` findings that touch a span, with their fixes. Of a long span, only the start is searched. */
  findingsIn(from: number, to: number, limit: number): Finding[] {
    const end = Math.min(to, from + CHUNK);
    const touches = (report: Report): boolean => report.start <= end && report.end >= from;
    const touching = this.documentReports().filter(touches);
    let start = 0;
    for (const chunk of this.chunks) {
      if (start - BEHIND > end || touching.length >= limit) break;
      if (start + chunk.length + BEHIND >= from && chunk.scanned?.total)
        touching.push(...this.rescan(start, chunk, touches));
      start += chunk.length;
    }
    return touching
      .sort(byPosition)
      .slice(0, limit)
      .map((report) => toFinding(report));
  }

  checkpointAt(offset: number): Checkpoint {
    let [index, start] = [0, 0];
    while (index < this.chunks.length - 1 && start + (this.chunks[index] as Chunk).length <= offset)
      start += (this.chunks[index++] as Chunk).length;
    const { length, scanned } = this.chunks[index] as Chunk;
    const { entry } = scanned as Scanned;
    return { start, end: start + length, skip: entry.lexerSkip, state: entry.lexer };
  }
}
