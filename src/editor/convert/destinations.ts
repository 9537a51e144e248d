// Where results go: back into the document, to the clipboard, or to a new editor.
import * as vscode from 'vscode';
import { type Conversion, escapesTwice, type Results, type Storage } from '../../core/convert';
import type { Result } from '../shared/commands';
import { editDocument, selectSpans } from '../shared/edits';
import { inform, succeed } from '../shared/messages';
import type { Snapshot } from '../shared/snapshots';
import { storageOf } from '../shared/storage';

export interface Delivery {
  readonly snapshot: Snapshot;
  readonly conversion: Conversion;
  /** Says what was done, if the recipe does not. */
  readonly summary?: string;
}

export interface Destination {
  readonly isInPlace: boolean;
  storageFor(document: vscode.TextDocument): Storage | Promise<Storage>;
  deliver(results: Results, delivery: Required<Delivery>): Result;
}

/** Replaces the targets. What was converted stays selected; after what was inserted comes the cursor. */
export const inPlace = (select: 'text' | 'end' = 'text'): Destination => ({
  isInPlace: true,
  storageFor: storageOf,
  async deliver({ edits, spans }, { snapshot, conversion, summary }) {
    const { document, version } = snapshot;
    const isChanged = edits.length > 0;
    const refusal = isChanged ? await editDocument(snapshot, edits) : undefined;
    if (refusal) return refusal;
    // Even if nothing changes, the code in a selection leaves it, or the next command would take it for text.
    if (isChanged || conversion.place.targets[0]?.cursors.length === 0)
      selectSpans(document, version + Number(isChanged), spans, select);
    if (!isChanged) return succeed(`nothing changes when ${summary}`);
    const outcome = succeed(summary);
    return escapesTwice(conversion)
      ? inform('This looked escaped already: it is now escaped twice.')
      : outcome;
  },
});

const asLines = ({ edits }: Results): string => edits.map(({ text }) => text).join('\n');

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
