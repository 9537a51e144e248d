// Keeps the check of a changing document up to date. The document is cut into chunks, and each remembers the
// state that it was scanned from. An edit spoils the chunks that could see it; after those, scanning goes on
// only until the state is again what the next chunk remembers.
import { AHEAD, BEHIND, type Syntax } from '../syntax/lexer';
import type { Checkpoint, Lexed } from '../syntax/place';
import { DECLARATION_LENGTH } from '../syntax/xml-declaration';
import type { Job } from '../text/job';
import type { TextSource } from '../text/source';
import { CHUNK } from './check';
import { type Counts, mostSerious, noCounts, spend, sum, tally } from './counts';
import { type CheckOptions, type Finding, type Problem, SEVERITIES } from './finding';
import { type Plan, planFor } from './plan';
import { byPosition, documentReports, type Report, toFinding, toProblem } from './report';
import { initialState, sameState, scanChunk, type ScanState } from './scanner';

interface Scanned {
  entry: ScanState;
  readonly exit: ScanState;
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
  private plan: Plan;
  private chunks: Chunk[];
  private isDeclarationEdited = false;

  /** `source` must always give the current text. */
  constructor(
    readonly source: TextSource,
    options: CheckOptions,
    private readonly chunkLength = CHUNK,
  ) {
    this.plan = planFor(source, options);
    this.chunks = [{ length: source.length }];
  }

  get syntax(): Syntax {
    return this.plan.language.syntax;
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
    this.isDeclarationEdited ||= start <= DECLARATION_LENGTH;
  }

  /** Scans what is out of date, as far as `upTo`. The other methods need this to have finished. */
  *update(upTo = Infinity): Job<void> {
    if (this.isDeclarationEdited) this.replan();
    const { chunks, plan, source } = this;
    let state = initialState(plan);
    for (let index = 0, start = 0; index < chunks.length && start <= upTo + BEHIND; index++) {
      const chunk = chunks[index] as Chunk;
      if (chunk.scanned && (chunk.scanned.entry === state || sameState(plan, chunk.scanned.entry, state))) {
        chunk.scanned.entry = state;
      } else {
        if (chunk.length > this.chunkLength * 1.5) {
          chunks.splice(index + 1, 0, { length: chunk.length - this.chunkLength });
          chunk.length = this.chunkLength;
        }
        const counts = noCounts();
        const exit = scanChunk(source, plan, { start, end: start + chunk.length }, state, (report) =>
          tally(counts, report),
        );
        chunk.scanned = { entry: state, exit, total: sum(counts), counts };
        yield start / source.length;
      }
      state = chunk.scanned.exit;
      start += chunk.length;
    }
  }

  private replan(): void {
    this.isDeclarationEdited = false;
    const plan = planFor(this.source, this.plan.options);
    if (JSON.stringify(plan.xml) === JSON.stringify(this.plan.xml)) return;
    this.plan = plan;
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
    scanChunk(this.source, this.plan, { start, end: start + length }, (scanned as Scanned).entry, visit);
    return reports;
  }

  private documentReports(): Report[] {
    const last = this.chunks.at(-1)?.scanned;
    return last ? documentReports(this.plan, last.exit.facts) : [];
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
      .map((report) => toFinding(this.plan, report));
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
