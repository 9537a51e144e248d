// Shows the faulty feed, its problems and the walkthrough. A window that is reloaded is left as it was.
const vscode = require('vscode');

exports.activate = async ({ workspaceState }) => {
  if (workspaceState.get('hasGreeted')) return;
  await workspaceState.update('hasGreeted', true);
  const { executeCommand } = vscode.commands;
  const feed = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'feed.xml');
  await vscode.window.showTextDocument(feed, { preview: false });
  await executeCommand('workbench.action.openWalkthrough', 'escapade.escapade#start', true);
  await executeCommand('workbench.panel.markers.view.focus');
  await executeCommand('workbench.action.focusFirstEditorGroup');
};
