import type { Edit } from '../text/edits';
import type { RuleId } from './rules';

/** From the most to the least serious. */
export const SEVERITIES = ['error', 'warning', 'information', 'hint'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Fix {
  title: string;
  /** Whether Fix All applies it. A finding has at most one such fix. */
  preferred?: boolean;
  /** Whether it is an XML repair that loses nothing and guesses nothing, and so may run on save. */
  lossless?: boolean;
  /** For a fix with no edits: the encoding to reopen the file in, or "ask". */
  reopen?: string;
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

export interface CheckOptions {
  /** A VS Code language id. */
  languageId: string;
  severities?: Partial<Record<RuleId, Severity | 'off'>>;
  /** Code points that are never reported. */
  allowedCharacters?: readonly number[];
  /** The VS Code id of the encoding that the text was read with, if it came from a file. */
  encoding?: string;
  /** Whether that encoding can hold a code point. Leave it out for Unicode encodings. */
  canSave?: (codePoint: number) => boolean;
}
