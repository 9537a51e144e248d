// A report is a finding whose message and fixes have not been worked out yet. Most never are.
import type { Census } from '../rules/parts/detection';
import { disables } from '../rules/parts/directives';
import type { Details, Remedy, Rule, Severity } from '../rules/parts/rule';
import { severityOf, type Subject } from '../rules/parts/subject';
import { FAMILIES, type RuleId } from '../rules/registry';
import type { Finding, Fix, Problem } from './finding';
import { type ReportPlace, safeFixes } from './safety';

export interface Report {
  readonly rule: RuleId;
  readonly definition: Rule;
  readonly severity: Severity;
  readonly start: number;
  readonly end: number;
  readonly character?: number;
  readonly place: ReportPlace;
  /** The offsets in the details are in the window of the place. Each call makes them anew. */
  readonly details: () => Details;
}

type Placed = Pick<Report, 'start' | 'end' | 'rule'>;

export const byPosition = (a: Placed, b: Placed): number =>
  a.start - b.start || a.end - b.end || (a.rule < b.rule ? -1 : a.rule > b.rule ? 1 : 0);

export type Visitor = (report: Report) => unknown;

/** Passes a report on, unless the settings or a comment at the top silence it. */
export function submit(
  visit: Visitor,
  report: Omit<Report, 'severity' | 'rule' | 'definition'> & { rule: Rule },
): void {
  const { rule: definition, start, end, character, place, details } = report;
  const severity = severityOf(place.subject, definition);
  if (severity === 'off' || (character !== undefined && place.subject.allowed.has(character))) return;
  if (disables(place.subject.disabled, definition.id)) return;
  visit({ rule: definition.id as RuleId, definition, severity, start, end, character, place, details });
}

/** What can be told only once the whole document is scanned. */
export function documentReports(subject: Subject, census: Census): Report[] {
  const reports: Report[] = [];
  const place = { subject, text: '', base: 0, context: subject.language.syntax().initial.context };
  for (const { inDocument } of FAMILIES)
    inDocument?.(subject, census, (rule, start, end, details) =>
      submit((report) => reports.push(report), { rule, place, start, end, details }),
    );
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

function toFix({ title, safety, reopen, storage, edits }: Remedy, base: number): Fix {
  const fix: Fix = {
    title,
    safety,
    edits: edits.map(({ start, end, text }) => ({ start: base + start, end: base + end, text })),
  };
  if (safety !== 'manual') fix.preferred = true;
  if (safety === 'on-save') fix.lossless = true;
  if (reopen !== undefined) fix.reopen = reopen;
  if (storage !== undefined) fix.storage = storage;
  return fix;
}

export function toFinding({
  rule,
  definition,
  severity,
  start,
  end,
  character,
  place,
  details,
}: Report): Finding {
  const { message, fixes: proposed } = details();
  const fixes = safeFixes(definition, place, proposed).map((remedy) => toFix(remedy, place.base));
  const finding: Finding = { rule, severity, start, end, message, fixes };
  if (character !== undefined) finding.character = character;
  return finding;
}
