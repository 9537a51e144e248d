// Every edit goes through here, because the obvious ways lose text:
// - A plain WorkspaceEdit is diffed by UTF-16 unit, which can leave half an emoji. Metadata turns that off.
// - A range that starts or ends after a high surrogate grows by a unit, even if the surrogate is unpaired.
// - Thousands of separate edits freeze the window.
import * as vscode from 'vscode';
import { applyEdits, type Edit, growthOf, mergeEdits } from '../../core/text/edits';
import type { TextSource } from '../../core/text/source';
import { isHighSurrogate } from '../../core/unicode/code-points';
import type { Span } from '../../core/unicode/graphemes';
import { command, type Result } from './commands';
import { rangeOf } from './documents';
import { staleness } from './jobs';
import { type Outcome, refuse, refuseStale } from './messages';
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
  return groups.map(({ start, end, edits: inner }) => {
    const shifted = inner.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    return { start, end, text: applyEdits(source.slice(start, end), shifted) };
  });
}

const safeEdits = (source: TextSource, edits: readonly Edit[]): Edit[] =>
  clearOfSurrogates(source, mergeEdits(source, edits, MAX_EDITS));

function toWorkspaceEdit(document: vscode.TextDocument, safe: Edit[], label: string): vscode.WorkspaceEdit {
  const result = new vscode.WorkspaceEdit();
  for (const edit of safe)
    result.replace(document.uri, rangeOf(document, edit), edit.text, { label, needsConfirmation: false });
  return result;
}

export const workspaceEdit = (
  document: vscode.TextDocument,
  edits: readonly Edit[],
  label: string,
): vscode.WorkspaceEdit => toWorkspaceEdit(document, safeEdits(sourceOf(document), edits), label);

const SURROGATE = /[\uD800-\uDFFF]/;

/** Makes the action apply the edits. `source` may be the document's text, if that is at hand. */
export function withEdits(
  action: vscode.CodeAction,
  document: vscode.TextDocument,
  edits: readonly Edit[],
  source = sourceOf(document),
): vscode.CodeAction {
  const safe = safeEdits(source, edits);
  const edit = toWorkspaceEdit(document, safe, action.title);
  if (!safe.some(({ start, end, text }) => SURROGATE.test(text) || SURROGATE.test(source.slice(start, end))))
    return Object.assign(action, { edit });
  // Another extension that asks for our actions gets their edits without the metadata, so this one stays with us.
  const isStale = staleness(document);
  const apply = async (): Result =>
    !isStale() && (await vscode.workspace.applyEdit(edit)) ? undefined : refuseStale();
  return Object.assign(action, {
    command: { title: action.title, command: 'escapade.applyFix', arguments: [apply] },
  });
}

export const registerEdits = (): vscode.Disposable =>
  command('applyFix', (apply) => (typeof apply === 'function' ? (apply as () => Result)() : undefined));

/** Applies the edits as one undo step. Returns the refusal, if it could not. */
export async function editDocument(
  editor: vscode.TextEditor,
  edits: readonly Edit[],
  source = sourceOf(editor.document),
): Promise<Outcome | undefined> {
  const { document } = editor;
  const { version } = document;
  const isApplied = await editor.edit((builder) => {
    for (const edit of safeEdits(source, edits)) builder.replace(rangeOf(document, edit), edit.text);
  });
  // A read-only editor ignores the edit, and may still report success.
  if (document.version === version) return refuse('This editor is read-only, so nothing was changed.');
  return isApplied ? undefined : refuseStale();
}

/** Gives line breaks the document's line ending, as the editor would, so that lengths can be relied on. */
export const withLineEnding = (document: vscode.TextDocument, text: string): string =>
  document.eol === vscode.EndOfLine.CRLF ? text.replace(/\r?\n/g, '\r\n') : text.replaceAll('\r\n', '\n');

/** Selects the text that the edits have put in, or puts the cursor after it. */
export function selectResults(editor: vscode.TextEditor, edits: readonly Edit[], what: 'text' | 'end'): void {
  let shift = 0;
  editor.selections = edits.map((edit) => {
    const start = edit.start + shift;
    shift += growthOf(edit);
    const range = rangeOf(editor.document, { start, end: start + edit.text.length });
    return new vscode.Selection(what === 'text' ? range.start : range.end, range.end);
  });
}
