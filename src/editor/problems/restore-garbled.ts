// "Restore Garbled Text…": the readings that the mojibake rule cannot be certain of, for a person to choose from.
import * as vscode from 'vscode';
import { firstLoss } from '../../core/convert';
import { type Rereading, rereadingsJob } from '../../core/rules';
import type { Edit, Job } from '../../core/text';
import { visible } from '../../core/unicode';
import { commandAction, editorCommand, type Result } from '../shared/commands';
import { ANY_DOCUMENT, spanOf } from '../shared/documents';
import { editDocument, editingAction } from '../shared/edits';
import { runForUser, runJob, unlessCancelled } from '../shared/jobs';
import { refuse, succeed, withoutIcons } from '../shared/messages';
import { reveal, type Selected, selectedWith } from '../shared/snapshots';
import { sourceOf } from '../shared/sources';
import { storageOf } from '../shared/storage';

const TITLE = 'Restore Garbled Text';
const KIND = vscode.CodeActionKind.QuickFix;
const MAX_READINGS = 12;
/** More would hold up the extension host. */
const MAX_LENGTH = 200_000;

const cause = ({ written, readAs }: Rereading): string => `${written} read as ${readAs}`;

/** The selections, or else the lines of the cursors, in order and each once. Undefined if they are too long. */
function piecesOf({ document, selections }: Selected): Edit[] | undefined {
  const chosen = selections.filter(({ isEmpty }) => !isEmpty);
  const lines = [...new Set(selections.map(({ active }) => active.line))];
  const ranges = chosen.length > 0 ? chosen : lines.map((line) => document.lineAt(line).range);
  const spans = ranges.map((range) => spanOf(document, range)).sort((a, b) => a.start - b.start);
  if (spans.reduce((sum, { start, end }) => sum + end - start, 0) > MAX_LENGTH) return undefined;
  return spans.map((span) => ({ ...span, text: sourceOf(document).slice(span.start, span.end) }));
}

const readingsOf = (pieces: Edit[]): Job<Rereading[]> =>
  rereadingsJob(pieces.map(({ text }) => text).join('\n'));

async function restore(selected: Selected, pieces: Edit[], reading: Rereading): Result {
  const storage = await storageOf(selected.document);
  const edits: Edit[] = [];
  for (const piece of pieces) {
    const text = reading.restore(piece.text);
    if (text === undefined)
      return refuse(`Not all of the selection is ${cause(reading)}, so nothing was changed. Select less.`);
    const loss = firstLoss(storage, text, piece.text);
    if (loss)
      return refuse(
        `The result has ${loss}. Reopen the file as ${reading.written}, or save it as UTF-8 first.`,
      );
    edits.push({ ...piece, text });
  }
  await reveal(selected.document);
  const refusal = await editDocument(selected, edits);
  if (refusal) return refusal;
  return succeed(`restored ${cause(reading)}`);
}

async function chooseAndRestore(selected: Selected): Result {
  const pieces = piecesOf(selected);
  if (!pieces)
    return refuse('The selection is too long. Select less, or reopen the file with another encoding.');
  const items = (await runForUser(TITLE, selected, readingsOf(pieces)))
    .slice(0, MAX_READINGS)
    .map((reading) => ({
      label: withoutIcons(visible(reading.preview.trim(), 50)),
      description: cause(reading),
      reading,
    }));
  if (items.length === 0)
    return refuse('This text has no other reading. Select just the part that is garbled, and try again.');
  const item = await vscode.window.showQuickPick(items, {
    title: TITLE,
    placeHolder: 'Choose what the text should say. The likeliest comes first',
    matchOnDescription: true,
  });
  return item && restore(selected, pieces, item.reading);
}

/** Correct text has other readings too, so there is an offer only if the first is likely. */
async function provide(
  document: vscode.TextDocument,
  range: vscode.Range,
  token: vscode.CancellationToken,
): Promise<vscode.CodeAction[]> {
  const selected = selectedWith(document, range);
  const pieces = piecesOf(selected) ?? [];
  const isVoid = (): boolean => selected.isStale() || token.isCancellationRequested;
  const [best] = await runJob(readingsOf(pieces), { isVoid });
  if (!best?.isLikely) return [];
  const title = `Restore as "${visible(best.preview.trim(), 30)}" (${cause(best)})`;
  return [
    editingAction(title, KIND, () => restore(selected, pieces, best)),
    commandAction(`${TITLE}\u2026`, KIND, 'restoreGarbled', selected),
  ];
}

export const registerRestoreGarbled = (): vscode.Disposable =>
  vscode.Disposable.from(
    editorCommand('restoreGarbled', chooseAndRestore),
    vscode.languages.registerCodeActionsProvider(
      ANY_DOCUMENT,
      {
        provideCodeActions: (document, range, _, token) =>
          range.isEmpty ? [] : unlessCancelled(provide(document, range, token)),
      },
      { providedCodeActionKinds: [KIND] },
    ),
  );
