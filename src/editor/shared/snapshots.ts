// What an edit is made for: one document, as it was at one moment.
import * as vscode from 'vscode';

/** Take it before reading the document. Offsets that were read after it are good until it is stale. */
export class Snapshot {
  readonly version: number;

  constructor(readonly document: vscode.TextDocument) {
    this.version = document.version;
  }

  /** Whether the document has changed or closed since. */
  readonly isStale = (): boolean => this.document.isClosed || this.document.version !== this.version;
}

/** What a command works on. It outlives its editor, which VS Code disposes when the user visits another tab. */
export class Selected extends Snapshot {
  constructor(
    document: vscode.TextDocument,
    readonly selections: readonly vscode.Selection[],
  ) {
    super(document);
  }
}

/** The editor that shows the document now, if any. The commit message box has none. */
export const editorOf = (document: vscode.TextDocument): vscode.TextEditor | undefined =>
  [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].find(
    (editor) => editor?.document === document,
  );

/** Brings a hidden tab of the document to the front, so that the user sees the edit, and a read-only editor can refuse it. */
export async function reveal(document: vscode.TextDocument): Promise<void> {
  const tab = vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .find(
      ({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === document.uri.toString(),
    );
  if (tab && !editorOf(document)) await vscode.window.showTextDocument(document, tab.group.viewColumn);
}

/** A provider hears of the first selection alone. The others are added if an editor has that one. */
export function selectedWith(document: vscode.TextDocument, range: vscode.Range): Selected {
  const editor = editorOf(document);
  return new Selected(
    document,
    editor?.selection.isEqual(range) ? editor.selections : [new vscode.Selection(range.start, range.end)],
  );
}
