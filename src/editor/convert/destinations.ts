// Where results go: back into the document, to the clipboard, or to a new editor.
import * as vscode from 'vscode';
import type { Conversion, Storage } from '../../core/convert';
import type { Edit } from '../../core/text';
import type { Result } from '../shared/commands';
import { editDocument, selectResults, withLineEnding } from '../shared/edits';
import { succeed } from '../shared/messages';
import type { Snapshot } from '../shared/snapshots';
import { storageOf } from '../shared/storage';

export interface Delivery {
  readonly snapshot: Snapshot;
  readonly conversion: Conversion;
  /** Says what was done: "escaped as JSON string". */
  readonly summary: string;
}

export interface Destination {
  readonly isInPlace: boolean;
  storageFor(document: vscode.TextDocument): Storage | Promise<Storage>;
  deliver(results: readonly Edit[], delivery: Delivery): Result;
}

/** Replaces the targets. What was converted stays selected; after what was inserted comes the cursor. */
export const inPlace = (select: 'text' | 'end' = 'text'): Destination => ({
  isInPlace: true,
  storageFor: storageOf,
  async deliver(results, { snapshot, conversion, summary }) {
    const edits = results.map((edit) => ({ ...edit, text: withLineEnding(snapshot.document, edit.text) }));
    const changes = edits.filter((edit, index) => edit.text !== conversion.place.targets[index]?.text);
    if (changes.length === 0) return succeed(`nothing changes when ${summary}`);
    const refusal = await editDocument(snapshot, changes);
    if (!refusal) selectResults(snapshot, edits, select);
    return refusal ?? succeed(summary);
  },
});

const asLines = (results: readonly Edit[]): string => results.map(({ text }) => text).join('\n');

export const CLIPBOARD: Destination = {
  isInPlace: false,
  storageFor: () => ({ name: 'the clipboard', holdsLoneCr: true, holdsSurrogates: false }),
  async deliver(results, { summary }) {
    await vscode.env.clipboard.writeText(asLines(results));
    return succeed(`copied, ${summary}`);
  },
};

export const NEW_EDITOR: Destination = {
  isInPlace: false,
  storageFor: () => ({ name: 'a new editor', holdsLoneCr: false, holdsSurrogates: false }),
  async deliver(results, { summary }) {
    const content = asLines(results);
    const language = /^\s*(?:\{\s*"|\[\s*["{[\d])/.test(content)
      ? 'json'
      : /^\s*<[?A-Za-z]/.test(content)
        ? 'xml'
        : undefined;
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ content, language }),
      vscode.ViewColumn.Beside,
    );
    return succeed(summary);
  },
};
