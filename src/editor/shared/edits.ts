// Every edit goes through here, because the obvious ways lose text:
// - An edit lands on whatever is there by then. Here it needs the snapshot that it was made for.
// - A plain WorkspaceEdit is diffed by UTF-16 unit, which can leave half an emoji. Metadata turns that off.
// - A range that starts or ends after a high surrogate grows by a unit, even if the surrogate is unpaired.
// - Thousands of separate edits freeze the window.
import * as vscode from 'vscode';
import { type Edit, joinEdits, mergeEdits, type Span, type TextSource } from '../../core/text';
import { isHighSurrogate } from '../../core/unicode';
import { command, commandAction, type Result } from './commands';
import { rangeOf } from './documents';
import { type Outcome, refuse, refuseStale } from './messages';
import { editorOf, type Snapshot } from './snapshots';
import { sourceOf } from './sources';

const MAX_EDITS = 500;

/** Widens each edit until neither end follows a high surrogate, and puts back what it then covers. */
function clearOfSurrogates(source: TextSource, edits: readonly Edit[]): Edit[] {
  const followsHigh = (at: number): boolean =>
    at > 0 && isHighSurrogate(source.slice(at - 1, at).charCodeAt(0));
  const groups: (Span & { edits: Edit[] })[] = [];
  for (const edit of edits) {
    const last = groups.at(-1);
    let { start } = edit;
    while (start > (last?.end ?? 0) && followsHigh(start)) start--;
    let end = Math.max(edit.end, last?.end ?? 0);
    // At the end of a line a range does not grow.
    while (followsHigh(end) && /^[^\r\n]/.test(source.slice(end, end + 1))) end++;
    if (last && start <= last.end) {
      last.end = end;
      last.edits.push(edit);
    } else {
      groups.push({ start, end, edits: [edit] });
    }
  }
  return groups.map((group) => joinEdits(group, source.slice(group.start, group.end), group.edits));
}

const safeEdits = (source: TextSource, edits: readonly Edit[]): Edit[] =>
  clearOfSurrogates(source, mergeEdits(source, edits, MAX_EDITS));

function toWorkspaceEdit(document: vscode.TextDocument, safe: Edit[], label: string): vscode.WorkspaceEdit {
  const result = new vscode.WorkspaceEdit();
  for (const edit of safe)
    result.replace(document.uri, rangeOf(document, edit), edit.text, { label, needsConfirmation: false });
  return result;
}

const refuseReadOnly = (): Outcome => refuse('This editor is read-only, so nothing was changed.');

type Applied = 'applied' | 'stale' | 'read-only';

/** Both routes send the version along, and fail if the window has a later one. */
async function send(snapshot: Snapshot, safe: Edit[]): Promise<Applied> {
  const { document, version, isStale } = snapshot;
  // Only an editor knows whether it is read-only. It rejects the edit if it has just been hidden.
  const byEditor = await editorOf(document)
    ?.edit((builder) => {
      for (const edit of safe) builder.replace(rangeOf(document, edit), edit.text);
    })
    .then(undefined, () => undefined);
  const isApplied =
    byEditor ??
    (!isStale() && (await vscode.workspace.applyEdit(toWorkspaceEdit(document, safe, 'Escapade'))));
  // A read-only editor ignores the edit, and may still report success.
  if (!document.isClosed && document.version === version) return 'read-only';
  return isApplied ? 'applied' : 'stale';
}

/** Applies the edits as one undo step, unless the snapshot is stale. `source` may be the document's text, if that is at hand. */
export const tryEdits = async (
  snapshot: Snapshot,
  edits: readonly Edit[],
  source = sourceOf(snapshot.document),
): Promise<Applied> => (snapshot.isStale() ? 'stale' : send(snapshot, safeEdits(source, edits)));

/** The same for a command: if it could not, it tells the user, and returns that refusal. */
export async function editDocument(...args: Parameters<typeof tryEdits>): Result {
  const result = await tryEdits(...args);
  if (result === 'read-only') return refuseReadOnly();
  return result === 'stale' ? refuseStale() : undefined;
}

/** An edit cannot remove a CR: VS Code has one line ending for the whole of a document. */
export async function useLineFeeds({ document, version, isStale }: Snapshot): Result {
  if (isStale()) return refuseStale();
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, [vscode.TextEdit.setEndOfLine(vscode.EndOfLine.LF)]);
  await (editorOf(document)?.edit((builder) => builder.setEndOfLine(vscode.EndOfLine.LF)) ??
    vscode.workspace.applyEdit(edit));
  return document.version === version ? refuseReadOnly() : undefined;
}

/** A code action that changes text. Its `edit` would carry no version, so it has a command that calls `apply`. */
export const editingAction = (
  title: string,
  kind: vscode.CodeActionKind,
  apply: () => Result,
): vscode.CodeAction => commandAction(title, kind, 'applyFix', apply);

/** The document that the latest offers under Paste As were made for. */
let pasteTarget: vscode.TextDocument | undefined;

/** An offer under Paste As can have neither a command nor a version, so a change of the text closes the list. */
export function pasteOffer(
  title: string,
  kind: vscode.DocumentDropOrPasteEditKind,
  { document, isStale }: Snapshot,
  edits: readonly Edit[],
): vscode.DocumentPasteEdit {
  if (isStale()) throw new vscode.CancellationError();
  pasteTarget = document;
  // Text given to the paste itself would be inserted as a snippet, which changes its indentation.
  const offer = new vscode.DocumentPasteEdit('', title, kind);
  offer.additionalEdit = toWorkspaceEdit(document, safeEdits(sourceOf(document), edits), title);
  return offer;
}

function withdrawOffers({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
  if (document !== pasteTarget || contentChanges.length === 0) return;
  pasteTarget = undefined;
  void vscode.commands.executeCommand('workbench.action.closeQuickOpen');
}

export const registerEdits = (): vscode.Disposable =>
  vscode.Disposable.from(
    command('applyFix', (apply) => (typeof apply === 'function' ? (apply as () => Result)() : undefined)),
    vscode.workspace.onDidChangeTextDocument(withdrawOffers),
  );

/** Selects the spans, or puts the cursor after each. `version` is that of the text that they are in. */
export function selectSpans(
  document: vscode.TextDocument,
  version: number,
  spans: readonly Span[],
  what: 'text' | 'end',
): void {
  const editor = editorOf(document);
  if (!editor || document.version !== version) return;
  editor.selections = spans.map((span) => {
    const range = rangeOf(document, span);
    return new vscode.Selection(what === 'text' ? range.start : range.end, range.end);
  });
}
