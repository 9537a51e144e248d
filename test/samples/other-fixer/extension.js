const vscode = require('vscode');

const KIND = vscode.CodeActionKind.SourceFixAll.append('other');

/** As most fixers do, it has its edit ready when it is asked. */
const replacing = (from, to) => ({
  provideCodeActions(document) {
    const at = document.getText().indexOf(from);
    if (at < 0) return [];
    const edit = new vscode.WorkspaceEdit();
    edit.replace(
      document.uri,
      new vscode.Range(document.positionAt(at), document.positionAt(at + from.length)),
      to,
    );
    return [Object.assign(new vscode.CodeAction(`Replace ${from}`, KIND), { edit })];
  },
});

exports.activate = () => {
  // One that names its language has its turn before Escapade. One for any language, registered earlier, comes after.
  vscode.languages.registerCodeActionsProvider('xml', replacing('<before/>', '<fixed-before-escapade/>'));
  vscode.languages.registerCodeActionsProvider('*', replacing('<after/>', '<fixed-after-escapade/>'));
  vscode.scm.createSourceControl('other', 'Other');
};
