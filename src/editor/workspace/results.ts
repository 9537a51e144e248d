// The results of Check Workspace. They stay, and follow the files, until they are cleared.
import * as vscode from 'vscode';
import { type FileList, type FileSummary, PROJECT_SETTINGS } from '../../files';
import { MAX_SHOWN, toDiagnostics } from '../problems/diagnostics';
import type { LiveCheck } from '../problems/live-check';
import { type Control, unlessCancelled } from '../shared/jobs';
import { checkFiles, type Visitor } from './file-checks';
import { pathOf, TO_THE_END, type Volume, type Volumes } from './volumes';

/** Past this many diagnostics in all, a file shows its most serious problem and a count of the rest. */
const MAX_STORED = 50_000;
const SETTLE_MILLISECONDS = 200;

const diagnosticsOf = (summary: FileSummary): vscode.Diagnostic[] =>
  toDiagnostics(summary, (offset) => {
    const { line = 0, column = 0 } = summary.places?.get(offset) ?? {};
    return new vscode.Position(line, column);
  });

export class WorkspaceResults implements vscode.Disposable {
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

  /** It takes over the volumes. */
  constructor(
    private readonly live: LiveCheck,
    private readonly volumes: Volumes,
  ) {
    const watcher = vscode.workspace.createFileSystemWatcher('**/*');
    const touch = (uri: vscode.Uri): void => this.touch(uri.toString());
    this.subscriptions = vscode.Disposable.from(
      watcher,
      volumes,
      watcher.onDidCreate(touch),
      watcher.onDidChange((uri) => this.files.has(uri.toString()) && touch(uri)),
      ...[watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete].map((on) =>
        on(({ path }) => path.endsWith('/.gitignore') && this.outdate()),
      ),
      watcher.onDidDelete((uri) => this.forget(uri)),
      vscode.workspace.onDidDeleteFiles(({ files }) => files.forEach((uri) => this.forget(uri))),
      live.onDidRelease(touch),
      vscode.workspace.onDidChangeWorkspaceFolders(({ removed }) => {
        for (const { uri } of removed) this.folders.delete(uri.toString());
        this.outdate();
      }),
      vscode.workspace.onDidChangeConfiguration(
        (event) => PROJECT_SETTINGS.some((name) => event.affectsConfiguration(name)) && this.outdate(),
      ),
    );
  }

  /** Checks the folders, and follows them from now on. A file in a tab keeps its live problems. */
  async check(folders: vscode.Uri[], control: Control, visit: Visitor): Promise<void> {
    for (const folder of folders) this.folders.set(folder.toString(), folder);
    for (const volume of new Set(folders.map((folder) => this.volumes.of(folder)))) {
      const paths = folders.filter(volume.holds).map(pathOf);
      const files = await volume.ask({ isVoid: control.isVoid }, 'filesIn', paths);
      await this.checkList(volume, files, control, visit);
    }
  }

  dispose(): void {
    this.isDisposed = true;
    this.subscriptions.dispose();
    for (const key of this.files.keys()) this.publish(key, []);
  }

  private checkList(volume: Volume, files: FileList, control: Control, visit: Visitor): Promise<void> {
    return checkFiles(volume, files, {
      isVoid: () => this.isDisposed || control.isVoid(),
      onProgress: control.onProgress,
      limit: () => (this.stored < MAX_STORED ? MAX_SHOWN : 1),
      visit: (uri, outcome) => {
        this.publish(uri.toString(), typeof outcome === 'string' ? [] : diagnosticsOf(outcome));
        visit(uri, outcome);
      },
    });
  }

  private publish(key: string, diagnostics: vscode.Diagnostic[]): void {
    const before = this.files.get(key) ?? 0;
    this.stored += diagnostics.length - before;
    this.files.set(key, diagnostics.length);
    if (before + diagnostics.length === 0) return;
    const uri = vscode.Uri.parse(key);
    if (this.live.covers(uri)) return;
    // One call for each file: a batch loses the files after its first 1,100 diagnostics.
    if (diagnostics.length > 0) this.live.collection.set(uri, diagnostics);
    else this.live.collection.delete(uri);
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

  /** Has a file checked again soon. */
  touch(key: string): void {
    this.changed.add(key);
    this.followSoon();
  }

  private outdate(): void {
    this.volumes.configure();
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
    while (!this.isDisposed && (this.isOutdated || this.changed.size > 0)) {
      const [key = ''] = this.changed;
      const { isOutdated } = this;
      const gone = new Set(isOutdated ? this.files.keys() : this.files.has(key) ? [key] : []);
      if (!isOutdated) this.changed.delete(key);
      this.isOutdated = false;
      const keep: Visitor = (uri) => gone.delete(uri.toString());
      if (isOutdated) {
        await this.check([...this.folders.values()], TO_THE_END, keep);
      } else {
        const uri = vscode.Uri.parse(key);
        const volume = [...this.folders.values()]
          .map((folder) => this.volumes.of(folder))
          .find(({ holds }) => holds(uri));
        if (volume)
          await this.checkList(volume, await volume.ask(TO_THE_END, 'filesAt', uri.path), TO_THE_END, keep);
      }
      this.drop(gone);
    }
  }
}
