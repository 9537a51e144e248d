import { subjectOf } from '../rules/parts/subject';
import type { RuleId } from '../rules/registry';
import { applyEdits, composeEdits, type Edit } from '../text/edits';
import { finish, type Job } from '../text/job';
import type { TextSource } from '../text/source';
import type { CheckOptions, Fix } from './finding';
import { toFinding } from './report';
import { scanAll } from './whole-document';

/** One fix can lay bare the next, as in text that was garbled twice. Real text needs two or three passes. */
const MAX_PASSES = 16;

export type Tally = Map<RuleId, number>;

export interface Repair {
  /** The edits to the original text, and the text that they give. */
  readonly edits: readonly Edit[];
  readonly text: string;
  readonly fixed: Tally;
  readonly left: Tally;
}

/** Picks the fix to apply for a finding, if any. */
export type Chooser = (rule: RuleId, fixes: Fix[]) => Fix | undefined;

export const preferredFix: Chooser = (_, fixes) => fixes.find((fix) => fix.preferred);

const count = (tally: Tally, rule: RuleId): void => void tally.set(rule, (tally.get(rule) ?? 0) + 1);

/** What a pass adds to. */
export interface PassResults {
  readonly edits: Edit[];
  readonly fixed: Tally;
  readonly left: Tally;
}

/** One pass of Fix All, counted from 0. Its edits come in text order, and may be taken away after any step. */
export function* fixPassJob(
  source: TextSource,
  options: CheckOptions,
  choose: Chooser,
  pass: number,
  { edits, fixed, left }: PassResults,
): Job<void> {
  let end = 0;
  yield* scanAll(source, subjectOf(source, options), (report) => {
    const fix = pass < MAX_PASSES ? choose(report.rule, toFinding(report).fixes) : undefined;
    // A fix that overlaps the one before it waits for the next pass.
    const fits = fix?.edits[0] !== undefined && fix.edits[0].start >= end;
    if (fits) {
      edits.push(...fix.edits);
      ({ end } = edits.at(-1) as Edit);
    }
    count(fits ? fixed : left, report.rule);
  });
  yield 1;
}

/** Fixes and rescans until nothing more can be fixed, so that a second run changes nothing. */
export function* repairJob(original: string, options: CheckOptions, choose = preferredFix): Job<Repair> {
  const fixed: Tally = new Map();
  let text = original;
  let edits: Edit[] = [];
  for (let pass = 0; ; pass++) {
    const left: Tally = new Map();
    const found: Edit[] = [];
    yield* fixPassJob(text, options, choose, pass, { edits: found, fixed, left });
    if (found.length === 0) return { edits, text, fixed, left };
    text = applyEdits(text, found);
    yield 1;
    edits = pass === 0 ? found : composeEdits(edits, found, text);
  }
}

/** The text with every preferred fix applied. */
export const fixAll = (text: string, options: CheckOptions): string => finish(repairJob(text, options)).text;
