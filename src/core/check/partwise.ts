// Checks a document part by part, so that other threads can work ahead. They suppose that a part starts in the state
// that they know of, and their work is taken only if that proves true.
import type { Census } from '../rules/parts/detection';
import { subjectOf } from '../rules/parts/subject';
import type { Job } from '../text/job';
import type { TextSource } from '../text/source';
import type { ScanState } from './chunk';
import type { CheckOptions, Problem } from './finding';
import { toProblem } from './report';
import { DocumentScan, type Part } from './whole-document';

/** What a part holds if it starts in `state`, in which it also ends. It is plain data. */
export interface Trial {
  readonly state: string;
  readonly length: number;
  readonly census: Census;
  /** With offsets in the part. */
  readonly problems: readonly Problem[];
}

/** A part with more is left to the thread that can pass them on as they come. */
const MAX_PROBLEMS = 200;

/** It tells states apart only for XML, whose lexer has a flat one. */
const spelled = (state: ScanState): string => JSON.stringify(state);

const lengthOf = ({ source, before, after }: Part): number => source.length - before - after;

/** For XML. Give it the parts in order, each to `readJob` or to `adopt`, and then call `finish`. */
export class PartwiseCheck {
  private readonly scan: DocumentScan;
  /** Where the next part starts. */
  private offset = 0;

  constructor(
    source: TextSource,
    options: CheckOptions,
    private readonly visit: (problem: Problem) => unknown,
  ) {
    this.scan = new DocumentScan(source, subjectOf(source, options));
  }

  *readJob(part: Part): Job<void> {
    yield* this.scan.partJob(part, (report) => this.visit(toProblem(report, part.before - this.offset)));
    this.offset += lengthOf(part);
  }

  /** Tries a later part from the present state, which stays as it is. */
  *trialJob(part: Part): Job<Trial | undefined> {
    const scan = this.scan.branch();
    const state = spelled(scan.state);
    const problems: Problem[] = [];
    for (const share of scan.partJob(part, (report) => problems.push(toProblem(report, part.before)))) {
      if (problems.length > MAX_PROBLEMS) return undefined;
      yield share;
    }
    if (spelled(scan.state) !== state) return undefined;
    return { state, length: lengthOf(part), census: scan.counted.totals, problems };
  }

  /** Takes a trial of the next part in place of reading it, if it holds. */
  adopt({ state, length, census, problems }: Trial): boolean {
    const { scan, offset } = this;
    if (state !== spelled(scan.state)) return false;
    for (const each of problems) this.visit({ ...each, start: offset + each.start, end: offset + each.end });
    scan.counted.add(census);
    this.offset += length;
    return true;
  }

  finish(): void {
    this.scan.finish((report) => this.visit(toProblem(report, 0)));
  }
}
