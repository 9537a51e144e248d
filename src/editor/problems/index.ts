import * as vscode from 'vscode';
import { registerFixAll } from './fix-all';
import { registerFixOnSave } from './fix-on-save';
import { LiveCheck } from './live-check';
import { registerQuickFixes } from './quick-fixes';
import { registerRestoreGarbled } from './restore-garbled';
import { registerWorkspaceCheck } from './workspace-check';

export function registerProblems(): vscode.Disposable {
  const live = new LiveCheck();
  return vscode.Disposable.from(
    registerWorkspaceCheck(live),
    registerQuickFixes(),
    registerRestoreGarbled(),
    registerFixAll(),
    registerFixOnSave(),
    live,
  );
}
