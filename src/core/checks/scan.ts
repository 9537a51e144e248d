// What a check sees of the text, and how it reports. Offsets are in the window.
//
// A check may look MAX_TOKEN units back and REACH units ahead of the place that triggered it, and no further:
// that is what lets an edit be rechecked without the rest of the document.
import type { Context } from '../syntax/lexer';
import type { Lookahead } from '../text/search';
import type { Fix } from './finding';
import type { Plan } from './plan';
import type { RuleId } from './rules';

export interface Details {
  message: string;
  fixes: Fix[];
}

export interface Scan {
  readonly text: string;
  /** The document offset of the window. */
  readonly base: number;
  readonly plan: Plan;
  readonly ahead: Lookahead;
  /** The context at the place that triggered the check. */
  contextAt(at: number): Context;
  /** Whether that place is the second half of a token, as an escaped backslash is. */
  isInsideToken(at: number): boolean;
  /** `details` runs later, and only for the findings that somebody looks at. */
  report(rule: RuleId, start: number, end: number, details: () => Details, character?: number): void;
  /** Records a fact about the document as a whole: see `documentReports`. */
  note(fact: number): void;
}

export type CodePointRange = readonly [first: number, last: number];

export interface CharacterCheck {
  /** The code points at which the check runs. For those above U+FFFF, it may run at neighbours too. */
  triggers(plan: Plan): readonly CodePointRange[];
  /** Returns the end of what it has dealt with, which no other check then sees; or undefined. */
  check(scan: Scan, at: number, value: number): number | undefined;
}

export const only = (...values: number[]): CodePointRange[] => values.map((value) => [value, value]);
