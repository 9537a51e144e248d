import * as vscode from 'vscode';
import { registerWorkspace } from '../workspace';
import { registerFixAll } from './fix-all';
import { registerFixOnSave } from './fix-on-save';
import { LiveCheck } from './live-check';
import { registerQuickFixes } from './quick-fixes';
import { registerRestoreGarbled } from './restore-garbled';

export function registerProblems(extension: vscode.Uri): vscode.Disposable {
  const live = new LiveCheck();
  return vscode.Disposable.from(
    registerWorkspace(live, extension),
    registerQuickFixes(),
    registerRestoreGarbled(),
    registerFixAll(),
    registerFixOnSave(),
    live,
  );
}
