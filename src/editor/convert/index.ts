import * as vscode from 'vscode';
import { registerEscapeCommands } from './commands';
import { registerLightBulb } from './light-bulb';
import { registerNormalize } from './normalize';
import { registerPasteAs } from './paste-as';
import { FormatPicker } from './picker';

export function registerConversions(state: vscode.Memento): vscode.Disposable {
  const picker = new FormatPicker(state);
  return vscode.Disposable.from(
    registerEscapeCommands(picker),
    registerPasteAs(),
    registerLightBulb(),
    registerNormalize(),
  );
}
