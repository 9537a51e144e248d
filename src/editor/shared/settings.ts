// Settings are stored format version 1: their names and values keep their meaning in every later release.
import * as vscode from 'vscode';
import type { CheckOptions } from '../../core/check';
import { RULE_IDS, SEVERITIES } from '../../core/rules';
import { parseCodePoint } from '../../core/unicode';
import { fileOf } from './documents';

/** A document, or a file that is not open. */
export interface Scope {
  readonly uri: vscode.Uri;
  readonly languageId: string;
}

const configuration = ({ uri, languageId }: Scope): vscode.WorkspaceConfiguration =>
  vscode.workspace.getConfiguration('escapade', { uri: fileOf(uri), languageId });

/** The value is unknown, since a settings file can hold anything. */
export const setting = (scope: Scope, name: string): unknown => configuration(scope).get(name);

export function listSetting(scope: Scope, name: string): unknown[] {
  const value = setting(scope, name);
  return Array.isArray(value) ? value : [];
}

export function checkSettings(scope: Scope): Pick<CheckOptions, 'severities' | 'allowedCharacters'> {
  const rules = configuration(scope).get<Record<string, unknown>>('rules') ?? {};
  const levels: unknown[] = [...SEVERITIES, 'off'];
  return {
    severities: Object.fromEntries(
      RULE_IDS.filter((rule) => levels.includes(rules[rule])).map((rule) => [rule, rules[rule]]),
    ),
    allowedCharacters: listSetting(scope, 'allowedCharacters').flatMap(
      (entry) => parseCodePoint(String(entry)) ?? [],
    ),
  };
}

/** Writes a setting where it takes effect: over the value that is in force, or else to `fallback`. */
export async function writeSetting(
  scope: Scope,
  name: string,
  value: unknown,
  fallback: vscode.ConfigurationTarget,
): Promise<void> {
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  const set = configuration(scope).inspect(name);
  const byPrecedence: [unknown, vscode.ConfigurationTarget, boolean][] = [
    [set?.workspaceFolderLanguageValue, WorkspaceFolder, true],
    [set?.workspaceLanguageValue, Workspace, true],
    [set?.globalLanguageValue, Global, true],
    [set?.workspaceFolderValue, WorkspaceFolder, false],
    [set?.workspaceValue, Workspace, false],
  ];
  const [, target, isForLanguage] = byPrecedence.find(([current]) => current !== undefined) ?? [
    undefined,
    fallback,
    false,
  ];
  await configuration(scope).update(name, value, target, isForLanguage);
}
