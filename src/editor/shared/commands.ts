import * as vscode from 'vscode';
import { ConversionError } from '../../core/text';
import { unlessCancelled } from './jobs';
import { type Outcome, refuse, refuseStale } from './messages';
import { Selected } from './snapshots';

export type Result = Promise<Outcome | undefined>;

/** A cancellation ends the work quietly, and an error of the core becomes a message. */
export async function guarded(work: () => Result | Outcome | undefined): Result {
  try {
    return await unlessCancelled((async () => work())());
  } catch (error) {
    if (error instanceof ConversionError) return refuse(error.message);
    throw error;
  }
}

const finished = new vscode.EventEmitter<{ name: string; outcome: Outcome | undefined }>();
export const onDidFinishCommand = finished.event;

/** Arguments can come from anywhere, a link in a document included, so they start out unknown. */
export const command = (
  name: string,
  run: (argument: unknown) => Result | Outcome | undefined,
): vscode.Disposable =>
  vscode.commands.registerCommand(`escapade.${name}`, async (argument: unknown) => {
    const outcome = await guarded(() => run(argument));
    finished.fire({ name, outcome });
    return outcome;
  });

export const fieldsOf = (argument: unknown): Record<string, unknown> =>
  typeof argument === 'object' && argument !== null ? (argument as Record<string, unknown>) : {};

/** VS Code hides a document from extensions if it is too large, and then has a text tab but no editor. */
export function refuseWithoutEditor(): Outcome {
  const isTextTab = vscode.window.tabGroups.activeTabGroup.activeTab?.input instanceof vscode.TabInputText;
  if (!isTextTab) return refuse('There is no active text editor. Open a file first.');
  return refuse(
    'VS Code does not let extensions read this file: it is too large (over 50 MB), or not open as text.',
    {
      'Check File': () => vscode.commands.executeCommand('escapade.checkFile'),
    },
  );
}

/** A command that works on the selections of the active text editor, or on those that a code action gives it. */
export const editorCommand = (
  name: string,
  run: (selected: Selected, argument: unknown) => Result,
): vscode.Disposable =>
  command(name, (argument) => {
    if (argument instanceof Selected) return argument.isStale() ? refuseStale() : run(argument, undefined);
    const editor = vscode.window.activeTextEditor;
    return editor ? run(new Selected(editor.document, editor.selections), argument) : refuseWithoutEditor();
  });

/** A code action that runs one of our commands. */
export function commandAction(
  title: string,
  kind: vscode.CodeActionKind,
  name: string,
  ...args: unknown[]
): vscode.CodeAction {
  const action = new vscode.CodeAction(title, kind);
  action.command = { title, command: `escapade.${name}`, arguments: args };
  return action;
}
