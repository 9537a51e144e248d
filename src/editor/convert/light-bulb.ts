// Our conversions in the light bulb of a selection.
import * as vscode from 'vscode';
import { lexedBeyond, MAX_JUDGED, type Offer, offersJob, targetsJob } from '../../core/convert';
import type { Job } from '../../core/text';
import { analysisUpTo } from '../shared/analyses';
import { commandAction } from '../shared/commands';
import { ANY_DOCUMENT, spanOf } from '../shared/documents';
import { runJob, unlessCancelled } from '../shared/jobs';
import { selectedWith } from '../shared/snapshots';
import { storageOf } from '../shared/storage';
import { defaultsFor } from './place';

/** Keybindings name this kind. */
const KIND = vscode.CodeActionKind.RefactorRewrite.append('escapade');
const HERE = { escape: 'Escape for Here', unescape: 'Unescape Here' };
const ASK = { escape: 'Escape\u2026', unescape: 'Unescape\u2026' };

async function provide(
  document: vscode.TextDocument,
  range: vscode.Range,
  token: vscode.CancellationToken,
): Promise<vscode.CodeAction[]> {
  // The document may not be the active editor's, as in the commit message box.
  const selected = selectedWith(document, range);
  const { start, end } = spanOf(document, range);
  const judged = { start, end: Math.min(end, start + MAX_JUDGED) };
  const [check, storage] = [await analysisUpTo(document, start, token), await storageOf(document)];
  function* job(): Job<Offer[]> {
    const [lexed, { language }] = [lexedBeyond(check, start), check];
    const targets = yield* targetsJob(lexed, language, [{ ...judged, line: judged }], 'nothing');
    return yield* offersJob({ lexed, language, targets, defaults: defaultsFor(document) }, storage);
  }
  const isVoid = (): boolean => selected.isStale() || token.isCancellationRequested;
  if (isVoid()) return [];
  return (await runJob(job(), { isVoid })).map(({ direction, here }) =>
    here
      ? commandAction(`${HERE[direction]} (${here})`, KIND, `${direction}Here`, selected)
      : commandAction(ASK[direction], KIND, direction, selected),
  );
}

export const registerLightBulb = (): vscode.Disposable =>
  vscode.languages.registerCodeActionsProvider(
    ANY_DOCUMENT,
    {
      provideCodeActions: (document, range, _, token) =>
        range.isEmpty ? [] : unlessCancelled(provide(document, range, token)),
    },
    { providedCodeActionKinds: [KIND] },
  );
