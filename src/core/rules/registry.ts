// Every rule. The settings and docs/rules.md are generated from this list.
import { androidApostrophe } from './android-apostrophe';
import { bidiControl } from './bidi-control';
import { brokenStrings } from './broken-strings';
import { checkLimit } from './check-limit';
import { controlCharacters } from './controls';
import { encodingFaults } from './encoding-mismatch';
import { fileStart } from './file-start';
import { htmlReference } from './html-reference';
import { invisibleCharacter } from './invisible-character';
import { lookalikePunctuation } from './lookalike-punctuation';
import { mixedScript } from './mixed-script';
import { garbledText } from './mojibake';
import { notNfc } from './not-nfc';
import type { RuleFamily } from './parts/detection';
import { type Rule, SEVERITIES } from './parts/rule';
import { unpairedSurrogates } from './surrogates';
import { writtenFaults } from './written-faults';
import { xmlDelimiters } from './xml-delimiters';
import { xmlReferences } from './xml-references';

/** In the order in which they get to see a character. */
const IN_ORDER = [
  unpairedSurrogates,
  encodingFaults,
  garbledText,
  brokenStrings,
  androidApostrophe,
  controlCharacters,
  bidiControl,
  invisibleCharacter,
  lookalikePunctuation,
  notNfc,
  mixedScript,
  writtenFaults,
  htmlReference,
  fileStart,
  xmlReferences,
  xmlDelimiters,
  checkLimit,
] as const;

export type RuleId = (typeof IN_ORDER)[number]['rules'][number]['id'];

export const FAMILIES: readonly RuleFamily[] = IN_ORDER;

/** The most serious first. */
export const RULES = (FAMILIES.flatMap(({ rules }) => rules) as Rule<RuleId>[]).sort(
  (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
);

/** What a person calls so many findings of a rule. */
export function ruleName(id: RuleId, count: number): string {
  const { name } = RULES.find((rule) => rule.id === id) as Rule;
  return name[count === 1 ? 0 : 1];
}

export const RULE_IDS = RULES.map(({ id }) => id);
