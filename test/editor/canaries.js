// One uncaught error of each kind, raised on purpose after the tests. The run fails unless the rig notices them all.
import * as vscode from 'vscode';

export async function raiseCanaries() {
  const raise = (kind) => {
    throw new Error(`Canary in a ${kind}`);
  };
  const subscriptions = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(() => raise('listener')),
    vscode.languages.registerHoverProvider('*', { provideHover: () => raise('provider') }),
  );
  const { uri } = await vscode.workspace.openTextDocument({ content: '' });
  await vscode.commands.executeCommand('vscode.executeHoverProvider', uri, new vscode.Position(0, 0));
  subscriptions.dispose();
  setTimeout(() => raise('timer'));
  void Promise.resolve().then(() => raise('promise'));
}
