import * as vscode from 'vscode';
import { isPlainAscii } from '../../core/inspect';
import { codePointsOf, describe, notations } from '../../core/unicode';
import { sourceOf } from '../shared/sources';
import { graphemeAtCursor } from './cursor';

const MAX_SHOWN = 3;

/** Shows the code points at the cursor, unless they are plain ASCII. */
export function registerStatusBar(): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('escapade.codePoint', vscode.StatusBarAlignment.Right, 101);
  item.name = 'Code Point';
  item.command = 'escapade.inspect';
  const update = (): void => {
    const editor = vscode.window.activeTextEditor;
    const span = editor && graphemeAtCursor(editor.document, editor.selection.active);
    const text = span ? sourceOf(editor.document).slice(span.start, span.end) : '';
    if (!span || isPlainAscii(text)) return item.hide();
    item.text = notations(text, MAX_SHOWN);
    item.tooltip = `${codePointsOf(text).slice(0, MAX_SHOWN).map(describe).join('\n')}\nClick to inspect`;
    item.show();
  };
  const first = setTimeout(update, 0);
  return vscode.Disposable.from(
    item,
    new vscode.Disposable(() => clearTimeout(first)),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.window.onDidChangeTextEditorSelection(update),
    vscode.workspace.onDidChangeTextDocument(
      ({ document }) => document === vscode.window.activeTextEditor?.document && update(),
    ),
  );
}
