import { type Language, languageOf } from '../syntax/languages';
import { readDeclaration, type XmlDeclaration } from '../syntax/xml-declaration';
import type { TextSource } from '../text/source';
import type { CheckOptions, Severity } from './finding';
import { type RuleId, RULES } from './rules';

/** What holds for the whole of one document while it is checked. */
export interface Plan {
  readonly options: CheckOptions;
  readonly language: Language;
  /** Present exactly if the document is XML. */
  readonly xml?: XmlDeclaration;
  readonly allowed: ReadonlySet<number>;
}

export function planFor(source: TextSource, options: CheckOptions): Plan {
  const language = languageOf(options.languageId);
  const xml = language.isXml ? readDeclaration(source) : undefined;
  return { options, language, xml, allowed: new Set(options.allowedCharacters) };
}

export const severityOf = (plan: Plan, rule: RuleId): Severity | 'off' =>
  plan.options.severities?.[rule] ?? RULES[rule].severity;
