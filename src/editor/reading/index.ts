import * as vscode from 'vscode';
import { editorCommand } from '../shared/commands';
import { registerHints } from './hints';
import { respell } from './respell';
import { registerView } from './view';

export const registerReading = (): vscode.Disposable =>
  vscode.Disposable.from(
    editorCommand('makeReadable', (selected) => respell('readable', selected)),
    editorCommand('makeAscii', (selected) => respell('ascii', selected)),
    registerHints(),
    registerView(),
  );
