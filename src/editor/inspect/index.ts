import * as vscode from 'vscode';
import { registerHover } from './hover';
import { registerInsertCharacter } from './insert-character';
import { registerInspector } from './inspector';
import { registerStatusBar } from './status-bar';

export const registerInspection = (memory: vscode.Memento): vscode.Disposable =>
  vscode.Disposable.from(
    registerHover(),
    registerStatusBar(),
    registerInspector(),
    registerInsertCharacter(memory),
  );
