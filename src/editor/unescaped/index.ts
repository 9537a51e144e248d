import * as vscode from 'vscode';
import { FormatPicker } from '../convert/picker';
import { command } from '../shared/commands';
import { refuse } from '../shared/messages';
import { editUnescaped } from './command';
import { UNLINKED } from './file-system';
import { SideEditors } from './side-editors';

export function registerEditUnescaped(state: vscode.Memento): vscode.Disposable {
  const [picker, editors] = [new FormatPicker(state), new SideEditors()];
  return vscode.Disposable.from(
    editors,
    command('editUnescaped', (argument) => editUnescaped(argument, picker, editors)),
    command(
      'saveUnescaped',
      () => editors.of(vscode.window.activeTextEditor?.document)?.save() ?? refuse(UNLINKED),
    ),
  );
}
