import type { Safety, Severity, Storage } from '../rules/parts/rule';
import type { ScanOptions } from '../rules/parts/subject';
import type { RuleId } from '../rules/registry';
import type { Edit } from '../text/edits';

export interface Fix {
  title: string;
  /** What may apply it. At most one fix of a finding is more than "manual". */
  safety: Safety;
  /** Whether Fix All applies it. */
  preferred?: boolean;
  /** Whether saving does too. */
  lossless?: boolean;
  /** For a fix with no edits: the encoding to reopen the file in, or "ask". */
  reopen?: string;
  /** How the file has to be stored. Where the text shows what is in the way, the edits remove it. */
  storage?: Storage;
  edits: Edit[];
}

export interface Problem {
  rule: RuleId;
  severity: Severity;
  start: number;
  end: number;
  message: string;
}

export interface Finding extends Problem {
  fixes: Fix[];
  /** The code point at fault, if it is one that `allowedCharacters` could allow. */
  character?: number;
}

export type CheckOptions = ScanOptions<RuleId>;
