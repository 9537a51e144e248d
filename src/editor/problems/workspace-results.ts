// The results of Check Workspace. They stay, and follow the files, until they are cleared.
import * as vscode from 'vscode';
import { type Control, unlessCancelled } from '../shared/jobs';
import { MAX_SHOWN } from './diagnostics';
import { checkFile } from './file-check';
import type { LiveCheck } from './live-check';
import { type WorkspaceFile, WorkspaceFiles } from './workspace-files';

/** Past this many diagnostics in all, a file shows its most serious problem and a count of the rest. */
const MAX_STORED = 50_000;
const SETTLE_MILLISECONDS = 200;
/** The settings that the results depend on. */
const SETTINGS = [
  'escapade.rules',
  'escapade.allowedCharacters',
  'escapade.exclude',
  'files.associations',
  'files.autoGuessEncoding',
  'files.encoding',
  'files.exclude',
  'search.exclude',
  'search.useIgnoreFiles',
];

export class WorkspaceResults implements vscode.Disposable {
  private workspace = new WorkspaceFiles();
  /** The folders that were asked for. */
  private readonly folders = new Map<string, vscode.Uri>();
  /** The files that were checked, with how many diagnostics each got. */
  private readonly files = new Map<string, number>();
  private stored = 0;
  private readonly changed = new Set<string>();
  /** Set when it is no longer known which files belong, or how they are to be read. */
  private isOutdated = false;
  private isFollowing = false;
  private isDisposed = false;
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly live: LiveCheck) {
    const watcher = vscode.workspace.createFileSystemWatcher('**/*');
    const touch = (uri: vscode.Uri): void => this.touch(uri.toString());
    this.subscriptions = vscode.Disposable.from(
      watcher,
      watcher.onDidCreate(touch),
      watcher.onDidChange((uri) => this.files.has(uri.toString()) && touch(uri)),
      ...[watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete].map((on) =>
        on(({ path }) => path.endsWith('/.gitignore') && this.outdate()),
      ),
      watcher.onDidDelete((uri) => this.forget(uri)),
      vscode.workspace.onDidDeleteFiles(({ files }) => files.forEach((uri) => this.forget(uri))),
      live.onDidRelease(touch),
      vscode.workspace.onDidChangeConfiguration(
        (event) => SETTINGS.some((name) => event.affectsConfiguration(name)) && this.outdate(),
      ),
    );
  }

  /** The files to check. The folders are followed from now on. */
  filesIn(folders: vscode.Uri[]): AsyncGenerator<WorkspaceFile> {
    for (const folder of folders) this.folders.set(folder.toString(), folder);
    return this.workspace.in(folders);
  }

  /** Returns the number of problems, or why the file was skipped. A file in a tab keeps its live problems. */
  async check(file: WorkspaceFile, control: Control): Promise<number | string> {
    const isVoid = (): boolean => this.isDisposed || control.isVoid();
    const result = await checkFile(file, this.stored < MAX_STORED ? MAX_SHOWN : 1, { isVoid });
    if (isVoid()) throw new vscode.CancellationError();
    this.publish(file.uri.toString(), 'skip' in result ? [] : result.diagnostics);
    return 'skip' in result ? result.skip : result.total;
  }

  dispose(): void {
    this.isDisposed = true;
    this.subscriptions.dispose();
    for (const key of this.files.keys()) this.publish(key, []);
  }

  private publish(key: string, diagnostics: vscode.Diagnostic[]): void {
    const uri = vscode.Uri.parse(key);
    this.stored += diagnostics.length - (this.files.get(key) ?? 0);
    this.files.set(key, diagnostics.length);
    if (this.live.covers(uri)) return;
    // One call for each file: a batch loses the files after its first 1,100 diagnostics.
    if (diagnostics.length > 0) this.live.collection.set(uri, diagnostics);
    else if (this.live.collection.has(uri)) this.live.collection.delete(uri);
  }

  /** A deleted folder takes its files with it. */
  private forget(uri: vscode.Uri): void {
    const deleted = uri.toString();
    const isInside = (key: string): boolean => key.startsWith(`${deleted}/`);
    this.drop(this.files.has(deleted) ? [deleted] : [...this.files.keys()].filter(isInside));
  }

  private drop(keys: Iterable<string>): void {
    for (const key of keys) {
      this.publish(key, []);
      this.files.delete(key);
    }
  }

  private touch(key: string): void {
    this.changed.add(key);
    this.followSoon();
  }

  private outdate(): void {
    this.workspace = new WorkspaceFiles();
    this.isOutdated = true;
    this.followSoon();
  }

  private followSoon(): void {
    if (this.isFollowing) return;
    this.isFollowing = true;
    setTimeout(
      () => void unlessCancelled(this.follow()).finally(() => (this.isFollowing = false)),
      SETTLE_MILLISECONDS,
    );
  }

  private async follow(): Promise<void> {
    while (this.isOutdated || this.changed.size > 0) {
      const [key = ''] = this.changed;
      const { isOutdated, workspace } = this;
      const gone = new Set(isOutdated ? this.files.keys() : this.files.has(key) ? [key] : []);
      if (!isOutdated) this.changed.delete(key);
      this.isOutdated = false;
      const files = isOutdated ? workspace.in(this.folders.values()) : workspace.at(vscode.Uri.parse(key));
      for await (const file of files) {
        gone.delete(file.uri.toString());
        await this.check(file, { isVoid: () => false });
      }
      this.drop(gone);
    }
  }
}
