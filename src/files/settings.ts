// What the settings mean, wherever they come from. A value is unknown, since a settings file can hold anything.
import type { CheckOptions } from '../core/check';
import { RULE_IDS, SEVERITIES } from '../core/rules';
import { parseCodePoint } from '../core/unicode';

/** The value of a setting, by its full name, as VS Code would give it for a language or for none. */
export type Settings = (name: string, languageId?: string) => unknown;

export type CheckSettings = Pick<CheckOptions, 'severities' | 'allowedCharacters'>;

export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const asRecord = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});

export function checkSettingsFor(settings: Settings, languageId: string): CheckSettings {
  const rules = asRecord(settings('escapade.rules', languageId));
  const levels: unknown[] = [...SEVERITIES, 'off'];
  return {
    severities: Object.fromEntries(
      RULE_IDS.filter((rule) => levels.includes(rules[rule])).map((rule) => [rule, rules[rule]]),
    ),
    allowedCharacters: asList(settings('escapade.allowedCharacters', languageId)).flatMap(
      (entry) => parseCodePoint(String(entry)) ?? [],
    ),
  };
}
