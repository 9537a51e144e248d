// A report is a finding whose message and fixes have not been worked out yet. Most never are.
import { codePointsOf } from '../unicode/code-points';
import { declarationMismatch } from './encoding';
import type { Finding, Problem, Severity } from './finding';
import { type Plan, severityOf } from './plan';
import type { RuleId } from './rules';
import type { Details } from './scan';

export interface Report {
  readonly rule: RuleId;
  readonly severity: Severity;
  readonly start: number;
  readonly end: number;
  readonly character?: number;
  /** The offsets in the details count from `base`. Each call makes them anew. */
  readonly base: number;
  readonly details: () => Details;
}

type Placed = Pick<Report, 'start' | 'end' | 'rule'>;

export const byPosition = (a: Placed, b: Placed): number =>
  a.start - b.start || a.end - b.end || (a.rule < b.rule ? -1 : a.rule > b.rule ? 1 : 0);

export type Visitor = (report: Report) => unknown;

/** Passes a report on, unless the settings silence it. */
export function submit(plan: Plan, visit: Visitor, report: Omit<Report, 'severity'>): void {
  const { rule, start, end, character, base, details } = report;
  const severity = severityOf(plan, rule);
  if (severity === 'off' || (character !== undefined && plan.allowed.has(character))) return;
  visit({ rule, severity, start, end, character, base, details });
}

/** What can be told only once the whole document is scanned, from the facts that the checks noted. */
export function documentReports(plan: Plan, facts: number): Report[] {
  const reports: Report[] = [];
  const mismatch = declarationMismatch(plan, facts);
  if (mismatch)
    submit(plan, (report) => reports.push(report), { rule: 'encoding-mismatch', base: 0, ...mismatch });
  return reports;
}

/** With offsets that count from `origin`. */
export const toProblem = ({ rule, severity, start, end, details }: Report, origin: number): Problem => ({
  rule,
  severity,
  start: start - origin,
  end: end - origin,
  message: details().message,
});

export function toFinding(
  { options: { canSave } }: Plan,
  { rule, severity, start, end, character, base, details }: Report,
): Finding {
  const { message, fixes } = details();
  for (const fix of fixes) {
    for (const edit of fix.edits) {
      edit.start += base;
      edit.end += base;
      // Fix All must not bring in what saving would destroy.
      if (canSave && !codePointsOf(edit.text).every((value) => value < 0x80 || canSave(value)))
        fix.preferred = false;
    }
  }
  const finding: Finding = { rule, severity, start, end, message, fixes };
  if (character !== undefined) finding.character = character;
  return finding;
}
