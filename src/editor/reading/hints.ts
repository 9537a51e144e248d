// Inlay hints with the decoded text of a value. VS Code asks for the lines in and near its view.
import * as vscode from 'vscode';
import { hintsJob, LITERAL_REACH } from '../../core/reading';
import { visible } from '../../core/unicode';
import { analysisUpTo } from '../shared/analyses';
import { ANY_DOCUMENT, spanOf } from '../shared/documents';
import { runJob, unlessCancelled } from '../shared/jobs';
import { setting } from '../shared/settings';
import { Snapshot } from '../shared/snapshots';

/** One line may be megabytes long, and the editor shows only the start of such a line. */
const MAX_LENGTH = 100_000;
const MAX_LABEL = 120;
const MAX_TOOLTIP = 1000;

async function provide(
  document: vscode.TextDocument,
  range: vscode.Range,
  token: vscode.CancellationToken,
): Promise<vscode.InlayHint[]> {
  if (setting(document, 'inlayHints') !== true) return [];
  const { isStale } = new Snapshot(document);
  const { start, end } = spanOf(document, range);
  const span = { start, end: Math.min(end, start + MAX_LENGTH) };
  const check = await analysisUpTo(document, span.end + LITERAL_REACH, token);
  const hints = await runJob(hintsJob(check, span), {
    isVoid: () => isStale() || token.isCancellationRequested,
  });
  return hints.map(({ offset, value }) => {
    const hint = new vscode.InlayHint(document.positionAt(offset), visible(value, MAX_LABEL));
    hint.tooltip = visible(value, MAX_TOOLTIP);
    hint.paddingLeft = true;
    return hint;
  });
}

export function registerHints(): vscode.Disposable {
  const changed = new vscode.EventEmitter<void>();
  return vscode.Disposable.from(
    changed,
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('escapade.inlayHints')) changed.fire();
    }),
    vscode.languages.registerInlayHintsProvider(ANY_DOCUMENT, {
      onDidChangeInlayHints: changed.event,
      provideInlayHints: (...args) => unlessCancelled(provide(...args)),
    }),
  );
}
