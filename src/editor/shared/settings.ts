// Settings are stored format version 1: their names and values keep their meaning in every later release.
import * as vscode from 'vscode';
import { asList, type CheckSettings, checkSettingsFor, type Settings } from '../../files';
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

export const listSetting = (scope: Scope, name: string): unknown[] => asList(setting(scope, name));

/** The settings of a file or a folder. */
export const settingsAt =
  (uri: vscode.Uri): Settings =>
  (name, languageId) =>
    vscode.workspace
      .getConfiguration(undefined, languageId === undefined ? uri : { uri, languageId })
      .get(name);

export const checkSettings = ({ uri, languageId }: Scope): CheckSettings =>
  checkSettingsFor(settingsAt(fileOf(uri)), languageId);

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
