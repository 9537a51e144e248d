import { finish, type Job } from '../text/job';
import type { TextSource } from '../text/source';
import type { CheckOptions, Finding } from './finding';
import { type Plan, planFor } from './plan';
import { byPosition, documentReports, type Report, toFinding, type Visitor } from './report';
import { initialState, scanChunk } from './scanner';

/** How much is scanned in one step: a few milliseconds' work if every unit is a fault. */
export const CHUNK = 8192;

/** Passes every report in the document to `visit`, nearly in text order. */
export function* scanAll(source: TextSource, plan: Plan, visit: Visitor): Job<void> {
  let state = initialState(plan);
  for (let start = 0; start < source.length; start += CHUNK) {
    const reports: Report[] = [];
    const span = { start, end: Math.min(source.length, start + CHUNK) };
    state = scanChunk(source, plan, span, state, (report) => reports.push(report));
    reports.sort(byPosition).forEach(visit);
    yield start / source.length;
  }
  documentReports(plan, state.facts).forEach(visit);
}

/** Every finding in the text, in text order. */
export function check(text: string, options: CheckOptions): Finding[] {
  const plan = planFor(text, options);
  const findings: Finding[] = [];
  finish(scanAll(text, plan, (report) => findings.push(toFinding(plan, report))));
  return findings.sort(byPosition);
}
