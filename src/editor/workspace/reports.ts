// How the work on many files is told.
import * as vscode from 'vscode';
import { BINARY } from '../../files';
import { type Choices, inform, type Outcome, plural, succeed } from '../shared/messages';

/** A file that was left out, with a clause that says why. */
export type Omission = readonly [uri: vscode.Uri, cause: string];

export const XML_NOTE = 'Only characters and escapes are checked: XML tags are not matched.';

const EXAMPLES = 3;

export class Reporter implements vscode.Disposable {
  private log?: vscode.OutputChannel;

  /** Names the first few omissions after the summary, and offers all. With none, and no choice, there is no pop-up. */
  tell(summary: string, verb: 'Skipped' | 'Left', omissions: Omission[], choices: Choices = {}): Outcome {
    if (omissions.length === 0)
      return Object.keys(choices).length > 0 ? inform(summary, choices) : succeed(summary);
    const lineOf = ([uri, cause]: Omission): string => `${vscode.workspace.asRelativePath(uri)}: ${cause}`;
    // What is binary is the least likely to be missed.
    const sorted = omissions.toSorted(
      ([a, aCause], [b, bCause]) =>
        Number(aCause === BINARY) - Number(bCause === BINARY) || (a.path < b.path ? -1 : 1),
    );
    const examples = sorted.slice(0, EXAMPLES).map(lineOf).join('; ');
    const more = sorted.length > EXAMPLES ? '; \u2026' : '';
    return inform(`${summary} ${verb} ${plural(sorted.length, 'file')} (${examples}${more}).`, {
      ...choices,
      [`Show ${verb} Files`]: () => {
        this.log ??= vscode.window.createOutputChannel('Escapade');
        this.log.replace(`${summary}\n${verb}:\n${sorted.map(lineOf).join('\n')}\n`);
        this.log.show();
      },
    });
  }

  dispose(): void {
    this.log?.dispose();
  }
}
