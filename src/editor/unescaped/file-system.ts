// The files behind the side editors. They are in memory only, and each is as long-lived as its editor.
import * as vscode from 'vscode';
import { SIDE_SCHEME } from '../shared/documents';

export interface SideFile {
  /** The text that the editor should have. */
  read(): string;
  /** The editor is being saved. If this rejects, it stays unsaved. */
  write(): Promise<void>;
}

export const UNLINKED = 'This editor is no longer linked to a file, so its text is written nowhere.';

function unsupported(uri: vscode.Uri): never {
  throw vscode.FileSystemError.NoPermissions(uri);
}

export class SideFiles implements vscode.FileSystemProvider {
  private readonly files = new Map<string, SideFile>();
  private readonly changed = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  private readonly times = new Map<string, number>();
  private count = 0;
  readonly onDidChangeFile = this.changed.event;
  readonly createDirectory = unsupported;
  readonly delete = unsupported;
  readonly rename = unsupported;

  /** The authority tells the files apart, and is not shown. No tab that is restored from an earlier window has it. */
  newUri(folder: string, name: string): vscode.Uri {
    const authority = `${Date.now().toString(36)}-${++this.count}`;
    return vscode.Uri.from({ scheme: SIDE_SCHEME, authority, path: `/${folder}/${name}` });
  }

  add({ authority }: vscode.Uri, file: SideFile): vscode.Disposable {
    this.files.set(authority, file);
    return new vscode.Disposable(() => [this.files.delete(authority), this.times.delete(authority)]);
  }

  has({ authority }: vscode.Uri): boolean {
    return this.files.has(authority);
  }

  /** Has the editor read its file again. Unlike an edit, that leaves it saved; one that is unsaved ignores it. */
  reload(uri: vscode.Uri): void {
    this.times.set(uri.authority, (this.times.get(uri.authority) ?? 0) + 1);
    this.changed.fire([{ type: vscode.FileChangeType.Changed, uri }]);
  }

  /** VS Code reads a file again if its time is new, and sees a conflict on saving only if its size is new too. */
  stat({ authority, path }: vscode.Uri): vscode.FileStat {
    const type = path.split('/').length > 2 ? vscode.FileType.File : vscode.FileType.Directory;
    return { type, ctime: 0, mtime: 1 + (this.times.get(authority) ?? 0), size: 0 };
  }

  /** The byte order mark overrules `files.encoding`. */
  readFile({ authority }: vscode.Uri): Uint8Array {
    return new TextEncoder().encode(`\uFEFF${this.files.get(authority)?.read() ?? ''}`);
  }

  /** The bytes are of no use: they may have lost what the editor's encoding cannot hold. */
  async writeFile({ authority }: vscode.Uri): Promise<void> {
    const file = this.files.get(authority);
    if (!file) throw new Error(UNLINKED);
    await file.write();
  }

  readDirectory(): [] {
    return [];
  }

  watch(): vscode.Disposable {
    return vscode.Disposable.from();
  }
}
