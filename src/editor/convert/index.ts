import * as vscode from 'vscode';
import { registerEscapeCommands } from './escape-commands';
import { registerNormalize } from './normalize';
import { FormatPicker } from './picker';
import { registerRefactorings } from './refactorings';
import { registerTransfer } from './transfer';

export function registerConversions(state: vscode.Memento): vscode.Disposable {
  const picker = new FormatPicker(state);
  return vscode.Disposable.from(
    registerEscapeCommands(picker),
    registerTransfer(picker),
    registerRefactorings(),
    registerNormalize(),
  );
}
