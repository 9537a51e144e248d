// What a check sees of the text, and how it reports. Offsets are in the window.
//
// A check may look MAX_TOKEN units back and NEAR units ahead of the place that triggered it, and no further:
// that is what lets an edit be rechecked without the rest of the document.
import type { Context } from '../../syntax/lexer';
import type { XmlListener } from '../../syntax/xml/lexer';
import type { Lookahead } from '../../text/matching';
import type { Details, Rule } from './rule';
import type { Subject } from './subject';

export interface Scan {
  readonly text: string;
  /** The document offset of the window. */
  readonly base: number;
  readonly subject: Subject;
  readonly ahead: Lookahead;
  /** Lets the check look up to REACH units ahead. Edits that far away then have the chunk scanned again. */
  lookFar(): void;
  /** The context at the place that triggered the check. */
  contextAt(at: number): Context;
  /** Whether that place is the second half of a token, as an escaped backslash is. */
  isInsideToken(at: number): boolean;
  /** `details` runs later, and only for the findings that somebody looks at. */
  report(rule: Rule, start: number, end: number, details: () => Details, character?: number): void;
  /** Adds to the census. What is counted must not depend on an answer to `ask`. */
  count(what: string, amount?: number): void;
  /** Answers a question about the census of the whole document. Pass the same function each time. */
  ask<Answer extends Verdict>(question: (census: Census) => Answer): Answer;
  /** Whether this is the first call with this name in the document. */
  isFirst(what: string): boolean;
}

/** What the checks have counted. */
export type Census = ReadonlyMap<string, number>;
export type Verdict = boolean | number | string | undefined;

export type CodePointRange = readonly [first: number, last: number];

export interface CharacterCheck {
  /** The code points at which the check runs. For those above U+FFFF, it may run at neighbours too. */
  triggers(subject: Subject): readonly CodePointRange[];
  /** Whether it finds something only next to a Latin letter, so that other text need not pay for it. */
  readonly isBesideLatin?: boolean;
  /** Returns the end of what it has dealt with, which no other check then sees; or undefined. */
  check(scan: Scan, at: number, value: number): number | undefined;
}

export const isLatinLetter = (unit: number): boolean =>
  unit < 0x80 ? ((unit | 0x20) - 0x61) >>> 0 < 26 : unit >= 0xc0 && unit <= 0x24f;

export const only = (...values: number[]): CodePointRange[] => values.map((value) => [value, value]);

/** A rule, or a close family of them, with all that detects them. */
export interface RuleFamily {
  readonly rules: readonly Rule[];
  readonly checks?: readonly CharacterCheck[];
  /** Hears what the XML lexer comes across. */
  readonly inXml?: (scan: Scan) => Partial<XmlListener>;
  /** Runs once the whole document is scanned. Its offsets are in the document. */
  readonly inDocument?: (subject: Subject, census: Census, report: Scan['report']) => void;
}
