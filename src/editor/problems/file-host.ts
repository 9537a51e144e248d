// The file layer on `workspace.fs`, which, unlike `findFiles`, works on every file system.
import * as vscode from 'vscode';
import { bytesOf, type EntryKind, type Host } from '../../files';

function kindOf(type: vscode.FileType): EntryKind {
  const { File, Directory, SymbolicLink } = vscode.FileType;
  if (type & File) return type & SymbolicLink ? 'file link' : 'file';
  if (type & Directory) return type & SymbolicLink ? 'folder link' : 'folder';
  return 'other';
}

/** The paths are those of URIs with the scheme and the authority of `base`. */
export const hostAt = (base: vscode.Uri): Host => ({
  list: async (path) =>
    (await vscode.workspace.fs.readDirectory(base.with({ path }))).map(([name, type]) => [
      name,
      kindOf(type),
    ]),

  open: async (path) => bytesOf(await vscode.workspace.fs.readFile(base.with({ path }))),

  async decodeLegacy(bytes, encoding) {
    // It takes an encoding that it does not know for UTF-8.
    if ((await vscode.workspace.decode(Uint8Array.of(0x20, 0xe2, 0x82, 0xac), { encoding })) === ' \u20AC')
      return undefined;
    return vscode.workspace.decode(bytes, { encoding });
  },

  /** VS Code tells its guess only of a document. */
  guessEncoding: (path) =>
    Promise.resolve(vscode.workspace.openTextDocument(base.with({ path }))).then(
      ({ encoding }) => encoding,
      () => undefined,
    ),
});
