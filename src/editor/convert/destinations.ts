// Where results go: back into the document, to the clipboard, or to the view.
import * as vscode from 'vscode';
import { type Conversion, escapesTwice, type Results, type Storage } from '../../core/convert';
import { hasParameters, layoutJob } from '../../core/reading';
import { showInView } from '../reading/view';
import type { Result } from '../shared/commands';
import { editDocument, selectSpans } from '../shared/edits';
import { runForUser } from '../shared/jobs';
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

export const VIEW: Destination = {
  isInPlace: false,
  storageFor: () => ({ name: 'the view', holdsLoneCr: false, holdsSurrogates: false }),
  async deliver({ edits }, { snapshot, conversion, summary }) {
    // Once a whole URL is decoded, nothing tells which "&" was part of a value.
    const listsUrls = !conversion.place.targets.some(({ text }) => hasParameters(text.trim()));
    const layouts = [];
    for (const { text } of edits)
      layouts.push(await runForUser('Formatting', snapshot, layoutJob(text, undefined, listsUrls)));
    await showInView(layouts);
    return succeed(summary);
  },
};
