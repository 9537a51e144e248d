// The file layer on `workspace.fs`, which, unlike `findFiles`, works on every file system.
import * as vscode from 'vscode';
import { bytesOf, causeOf, type EntryKind, joinBytes, Skip, type Spool, type Store } from '../../files';

function kindOf(type: vscode.FileType): EntryKind {
  const { File, Directory, SymbolicLink } = vscode.FileType;
  if (type & File) return type & SymbolicLink ? 'file link' : 'file';
  if (type & Directory) return type & SymbolicLink ? 'folder link' : 'folder';
  return 'other';
}

const orSkip = <T>(reading: Thenable<T>): Promise<T> =>
  Promise.resolve(reading).catch((error: unknown) => Promise.reject(new Skip(causeOf(error))));

function newSpool(): Spool {
  const parts: Uint8Array[] = [];
  return {
    write: (bytes) => void parts.push(new Uint8Array(bytes)),
    finish: () => bytesOf(joinBytes(parts)),
  };
}

/** The paths are those of URIs with the scheme and the authority of `base`; for writing, of `destination`. */
export const storeAt = (base: vscode.Uri, destination = base): Store => ({
  list: async (path) =>
    (await vscode.workspace.fs.readDirectory(base.with({ path }))).map(([name, type]) => [
      name,
      kindOf(type),
    ]),

  open: async (path) => bytesOf(await orSkip(vscode.workspace.fs.readFile(base.with({ path })))),

  sizeOf: async (path) => (await orSkip(vscode.workspace.fs.stat(base.with({ path })))).size,

  newSpool,

  async write(_, path, content) {
    try {
      await vscode.workspace.fs.writeFile(destination.with({ path }), content.read(0, content.size));
    } catch (error) {
      throw new Skip(`it cannot be written (${(error as { code?: string }).code ?? String(error)})`);
    }
  },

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
