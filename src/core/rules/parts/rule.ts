// What a rule says of itself, and of each fault that it finds.
import type { Edit } from '../../text/edits';

/** From the most to the least serious. */
export const SEVERITIES = ['error', 'warning', 'information', 'hint'] as const;
export type Severity = (typeof SEVERITIES)[number];

/**
 * What may apply a fix, each taking in those after it. "on-save" is for the repair of something that cannot be
 * working and has one reading. "manual" leaves the choice to a person.
 */
export const SAFETIES = ['on-save', 'fix-all', 'manual'] as const;
export type Safety = (typeof SAFETIES)[number];

export interface Rule<Id extends string = string> {
  readonly id: Id;
  /** What summaries call a finding. Each follows a number. */
  readonly name: readonly [one: string, many: string];
  readonly severity: Severity;
  /** No fix of the rule is applied more readily than this. */
  readonly safety: Safety;
  /** Whether Fix All may change a literal of a program: because no parser reads it as it is, or it is garbled. */
  readonly mendsLiterals?: boolean;
  /** The settings cannot make a finding more serious than this. */
  readonly ceiling?: Severity;
  readonly what: string;
  readonly why: string;
  /** Invisible characters are shown as <U+XXXX>. */
  readonly example: string;
  readonly fix: string;
}

export const defineRule = <const Id extends string>(rule: Rule<Id>): Rule<Id> => rule;

/** The rule, for those of its findings that may well be right as they are. */
export const atMost = (ceiling: Severity, rule: Rule): Rule => ({ ...rule, ceiling });

/** With line feeds alone, or with no byte order mark. */
export type Storage = 'lf' | 'no-mark';

/** A fix as a rule proposes it. The place may still make it manual: see check/safety.ts. */
export interface Remedy {
  title: string;
  safety: Safety;
  /** Whether a parser reads the same value after it as before. */
  keepsValue?: boolean;
  /** For a fix with no edits: the encoding to reopen the file in, or "ask". */
  reopen?: string;
  /** How the file has to be stored, which an editor cannot bring about by edits. */
  storage?: Storage;
  edits: Edit[];
}

export interface Details {
  /** It starts with what goes wrong for the user. Code points come after. */
  message: string;
  /** At most one is more than "manual". */
  fixes: Remedy[];
}
