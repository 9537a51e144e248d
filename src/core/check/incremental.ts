// Keeps the check of a changing document up to date. The document is cut into chunks, and each remembers the
// state that it was scanned from. An edit spoils the chunks that could see it; after those, scanning goes on
// only until the state is again what the next chunk remembers.
import type { Language } from '../languages/parts/language';
import { SEVERITIES } from '../rules/parts/rule';
import { isSameSubject, type Subject, subjectOf } from '../rules/parts/subject';
import type { Checkpoint, Lexed } from '../syntax/lexed';
import type { Syntax } from '../syntax/lexer';
import { BEHIND } from '../syntax/window';
import type { Job } from '../text/job';
import { HEAD_LENGTH, type TextSource } from '../text/source';
import { initialState, sameState, scanChunk } from './chunk';
import { type Chunk, ChunkList, type Scanned } from './chunk-list';
import type { CheckOptions, Finding, Problem } from './finding';
import { type Counts, mostSerious, noCounts, spend, sum, tally } from './quota';
import { byPosition, documentReports, type Report, toFinding, toProblem } from './report';
import { Survey } from './survey';
import { CHUNK } from './whole-document';

export interface Summary {
  /** In text order. If there are too many, the most serious. */
  readonly problems: Problem[];
  readonly total: number;
}

export class IncrementalCheck implements Lexed {
  private subject: Subject;
  private chunks: ChunkList;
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
    this.chunks = new ChunkList(source.length);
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
    this.chunks.edit(start, removed, inserted);
    this.isHeadEdited ||= start <= HEAD_LENGTH;
  }

  /** Scans what is out of date, as far as `upTo`. The other methods need this to have finished. */
  *update(upTo = Infinity): Job<void> {
    if (this.isHeadEdited) this.reidentify();
    yield* this.scan(upTo);
    const { chunks } = this;
    if (upTo + BEHIND < this.source.length || !chunks.takeCensusChange()) return;
    this.census = new Survey(chunks.all.map(({ scanned }) => scanned?.census));
    for (const each of chunks.between(0, Infinity))
      if (!this.census.agreesWith(each.chunk.scanned?.answers)) chunks.spoil(each);
    yield* this.scan(upTo);
  }

  private *scan(upTo: number): Job<void> {
    const { chunks, subject, source } = this;
    for (let next; (next = chunks.firstInDoubt(upTo + BEHIND));) {
      const { chunk, index, start } = next;
      const entry = chunks.all[index - 1]?.scanned?.exit ?? initialState(subject);
      if (chunk.scanned && sameState(subject, chunk.scanned.entry, entry)) {
        chunks.settle(next);
        continue;
      }
      if (chunk.length > this.chunkLength * 1.5) chunks.shorten(next, this.chunkLength);
      const counts = noCounts();
      const span = { start, end: start + chunk.length };
      const outcome = scanChunk(source, subject, span, entry, this.census, (report) => tally(counts, report));
      chunks.settle(next, { entry, ...outcome, total: sum(counts), counts });
      yield start / source.length;
    }
  }

  private reidentify(): void {
    this.isHeadEdited = false;
    const subject = subjectOf(this.source, this.subject.options);
    if (isSameSubject(subject, this.subject)) return;
    this.subject = subject;
    this.chunks = new ChunkList(this.source.length);
    this.census = new Survey();
  }

  /** Updates, and gives at most `limit` problems. The others are only counted. */
  *summary(limit: number): Job<Summary> {
    yield* this.update();
    const problems = this.documentReports().map((report) => toProblem(report, 0));
    const faulty = this.chunks
      .withFaults()
      .map(({ start, chunk }) => [start, chunk, chunk.scanned as Scanned] as const);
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
    for (const { chunk, start } of this.chunks.between(from - BEHIND - 1, end + BEHIND))
      if (touching.length < limit && chunk.scanned?.total)
        touching.push(...this.rescan(start, chunk, touches));
    return touching
      .sort(byPosition)
      .slice(0, limit)
      .map((report) => toFinding(report));
  }

  checkpointAt(offset: number): Checkpoint {
    const {
      chunk: { length, scanned },
      start,
    } = this.chunks.at(offset);
    const { entry } = scanned as Scanned;
    return { start, end: start + length, skip: entry.lexerSkip, state: entry.lexer };
  }
}
