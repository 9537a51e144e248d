// What commands tell the user. Text from a document is always shown as text.
import * as vscode from 'vscode';

/** What a command resolves to; undefined if it was cancelled. */
export interface Outcome {
  readonly done: boolean;
  readonly message: string;
}

const STATUS_MILLISECONDS = 8000;

/** For pickers and the status bar, which would show `$(name)` as an icon. */
export const withoutIcons = (text: string): string => text.replace(/\$\((?=[\w~-]+\))/g, '\\$(');

/** For notifications, which would show `[a](command:b)` as a link. A hair space keeps the two parts apart. */
const withoutLinks = (text: string): string => text.replaceAll('](', ']\u200A(');

/** For hovers. */
export const withoutMarkdown = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Success makes no pop-up. */
export function succeed(message: string): Outcome {
  vscode.window.setStatusBarMessage(`Escapade: ${withoutIcons(message)}`, STATUS_MILLISECONDS);
  return { done: true, message };
}

export type Choices = Record<string, () => unknown>;

/** Shows a notification, and does not wait for it. */
function notify(
  show: (message: string, ...items: string[]) => Thenable<string | undefined>,
  message: string,
  choices: Choices,
): void {
  void show(withoutLinks(message), ...Object.keys(choices)).then((title) => title && choices[title]?.());
}

export function refuse(message: string, choices: Choices = {}): Outcome {
  notify(vscode.window.showWarningMessage, message, choices);
  return { done: false, message };
}

/** For work that is done, but leaves something to look at. */
export function inform(message: string, choices: Choices = {}): Outcome {
  notify(vscode.window.showInformationMessage, message, choices);
  return { done: true, message };
}

export const refuseStale = (): Outcome =>
  refuse('The document has changed in the meantime, so nothing was done.');

export const refuseClosed = (): Outcome => refuse('That document is no longer open.');
