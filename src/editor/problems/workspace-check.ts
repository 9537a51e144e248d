// The commands that check a workspace or a folder, and what they report.
import * as vscode from 'vscode';
import { lazy } from '../../core/text';
import { command, type Result } from '../shared/commands';
import { type Control, unlessCancelled, withProgress } from '../shared/jobs';
import { inform, plural, refuse, succeed } from '../shared/messages';
import type { LiveCheck } from './live-check';
import type { WorkspaceFile } from './workspace-files';
import { WorkspaceResults } from './workspace-results';

interface Tally {
  checked: number;
  faulty: number;
  problems: number;
  readonly skipped: { readonly uri: vscode.Uri; readonly skip: string }[];
}

/** Each read is a round trip to the window, and takes far longer than checking a small file. */
const FILES_AT_ONCE = 32;

function record(tally: Tally, { uri }: WorkspaceFile, result: number | string): void {
  if (typeof result === 'string') {
    tally.skipped.push({ uri, skip: result });
  } else {
    tally.checked++;
    tally.faulty += Math.sign(result);
    tally.problems += result;
  }
}

async function checkFolders(
  results: WorkspaceResults,
  folders: vscode.Uri[],
  tally: Tally,
  control: Control,
): Promise<true> {
  const entries: WorkspaceFile[] = [];
  for await (const entry of results.filesIn(folders)) {
    if (control.isVoid()) throw new vscode.CancellationError();
    entries.push(entry);
  }
  let next = 0;
  async function work(): Promise<void> {
    for (let entry; (entry = entries[next++]);) {
      control.onProgress?.(next / entries.length);
      record(tally, entry, await results.check(entry, control));
    }
  }
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, work));
  return true;
}

export function registerWorkspaceCheck(live: LiveCheck): vscode.Disposable {
  const disposables: vscode.Disposable[] = [];
  const log = lazy(() => {
    const channel = vscode.window.createOutputChannel('Escapade');
    disposables.push(channel);
    return channel;
  });
  let results: WorkspaceResults | undefined;

  function clear(): undefined {
    results?.dispose();
    results = undefined;
  }

  async function check(argument: unknown): Result {
    const isForFolder = argument instanceof vscode.Uri;
    const folders = isForFolder
      ? [argument]
      : (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri);
    if (folders.length === 0) return refuse('There is no folder to check. Open one first.');
    if (!isForFolder) clear();
    const current = (results ??= new WorkspaceResults(live));
    const tally: Tally = { checked: 0, faulty: 0, problems: 0, skipped: [] };
    const isComplete = await unlessCancelled(
      withProgress('Checking files', (control) => checkFolders(current, folders, tally, control)),
    );

    const { checked, faulty, problems, skipped } = tally;
    const found =
      problems > 0 ? `${plural(problems, 'problem')} in ${plural(faulty, 'file')}` : 'no problems';
    const summary = `${isComplete ? 'Checked' : 'Stopped after'} ${plural(checked, 'file')}: ${found}.`;
    if (problems > 0) void vscode.commands.executeCommand('workbench.panel.markers.view.focus');
    if (skipped.length === 0) return isComplete ? succeed(summary) : inform(summary);
    const lines = skipped.map(({ uri, skip }) => `${vscode.workspace.asRelativePath(uri)}: ${skip}`).sort();
    log().replace(`${summary}\nSkipped:\n${lines.join('\n')}\n`);
    const examples = lines.slice(0, 3).join('; ') + (lines.length > 3 ? '; \u2026' : '');
    return inform(`${summary} Skipped ${plural(skipped.length, 'file')} (${examples}).`, {
      'Show Skipped Files': () => log().show(),
    });
  }

  disposables.push(
    command('checkWorkspace', check),
    command('checkFolder', check),
    command('clearWorkspaceResults', clear),
    { dispose: clear },
  );
  return new vscode.Disposable(() => void vscode.Disposable.from(...disposables).dispose());
}
