// The light bulb on a selection. It judges by the start of the selection alone.
import * as vscode from 'vscode';
import { suggestFormats } from '../../core/convert';
import { contextIn } from '../shared/analyses';
import { commandAction } from '../shared/commands';
import { ANY_DOCUMENT, spanOf } from '../shared/documents';
import { unlessCancelled } from '../shared/jobs';
import { selectedWith } from '../shared/snapshots';
import { sourceOf } from '../shared/sources';
import { attempt, defaultsFor, type Direction, lenient, stepFor } from './steps';

const KIND = vscode.CodeActionKind.RefactorRewrite.append('escapade');
const SAMPLE = 16_384;
/** Only Base64 and the wrapping formats change text that has none of these. */
const ESCAPABLE = /[^\w.~-]/;

async function provide(
  document: vscode.TextDocument,
  range: vscode.Range,
  token: vscode.CancellationToken,
): Promise<vscode.CodeAction[]> {
  // The document may not be the active editor's, as in the commit message box.
  const selected = selectedWith(document, range);
  const action = (title: string, name: string): vscode.CodeAction =>
    commandAction(title, KIND, name, selected);
  const { start, end } = spanOf(document, range);
  const context = await contextIn(document, start, token);
  const sample = sourceOf(document).slice(start, Math.min(end, start + SAMPLE));
  const here = (direction: Direction, title: string): vscode.CodeAction | false => {
    const step = stepFor(direction, context);
    const result = step && attempt(lenient(step), sample, defaultsFor(document));
    // A line break that merely loses its CR is no change.
    const changes =
      typeof result === 'string' && result !== sample && result !== sample.replaceAll('\r\n', '\n');
    return changes && action(`${title} (${step?.format.label})`, `${direction}Here`);
  };
  return [
    here('escape', 'Escape for Here'),
    here('unescape', 'Unescape Here'),
    ESCAPABLE.test(sample) && action('Escape\u2026', 'escape'),
    suggestFormats(sample).length > 0 && action('Unescape\u2026', 'unescape'),
  ].filter((each) => each !== false);
}

export const registerRefactorings = (): vscode.Disposable =>
  vscode.languages.registerCodeActionsProvider(
    ANY_DOCUMENT,
    {
      provideCodeActions: (document, range, _, token) =>
        range.isEmpty ? [] : unlessCancelled(provide(document, range, token)),
    },
    { providedCodeActionKinds: [KIND] },
  );
