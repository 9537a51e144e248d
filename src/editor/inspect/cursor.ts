import type * as vscode from 'vscode';
import { graphemeNear } from '../../core/inspect';
import type { Span } from '../../core/text';
import { spanOf } from '../shared/documents';
import { sourceOf } from '../shared/sources';

export function graphemeAtCursor(document: vscode.TextDocument, cursor: vscode.Position): Span {
  // Right after a change, the cursor may still lie past the end.
  const active = document.validatePosition(cursor);
  const line = spanOf(document, document.lineAt(active).range);
  return graphemeNear(sourceOf(document), line, line.start + active.character);
}
