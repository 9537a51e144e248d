import * as vscode from 'vscode';
import { excludeMatcher, relativeTo } from '../../files';
import { fileOf } from '../shared/documents';
import { listSetting } from '../shared/settings';

/** Whether `escapade.exclude` leaves the document out. Outside the workspace, its whole path is matched. */
export function isExcluded(document: vscode.TextDocument): boolean {
  const globs = listSetting(document, 'exclude');
  if (globs.length === 0 || document.isUntitled) return false;
  const file = fileOf(document.uri);
  const folder = vscode.workspace.getWorkspaceFolder(file);
  return excludeMatcher(globs)(folder ? relativeTo(folder.uri.path, file.path) : file.path.slice(1));
}
