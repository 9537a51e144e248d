// Our conversions in the light bulb of a selection.
import * as vscode from 'vscode';
import { offersFor } from '../../core/convert';
import { analysisUpTo } from '../shared/analyses';
import { commandAction } from '../shared/commands';
import { ANY_DOCUMENT, spanOf } from '../shared/documents';
import { unlessCancelled } from '../shared/jobs';
import { selectedWith } from '../shared/snapshots';
import { defaultsFor } from './place';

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
  const span = spanOf(document, range);
  const check = await analysisUpTo(document, span.start, token);
  return offersFor(check, span, defaultsFor(document)).map(({ direction, here }) =>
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
