// The results of Check Workspace. They stay, and follow the files, until they are cleared.
import * as vscode from 'vscode';
import { type Control, unlessCancelled } from '../shared/jobs';
import { MAX_SHOWN } from './diagnostics';
import { checkFile } from './file-check';
import { languageGuess } from './file-languages';
import { type Entry, FileWalk } from './file-walk';
import type { LiveCheck } from './live-check';

/** Past this many diagnostics in all, a file shows its most serious problem and a count of the rest. */
const MAX_STORED = 50_000;
const SETTLE_MILLISECONDS = 200;
/** The settings that the results depend on. */
const SETTINGS = ['escapade.rules', 'escapade.allowedCharacters', 'files.associations', 'files.encoding'];

export class WorkspaceResults implements vscode.Disposable {
  readonly walk = new FileWalk();
  private guess = languageGuess();
  /** The files that were checked, with how many diagnostics each got. */
  private readonly files = new Map<string, number>();
  private stored = 0;
  private readonly changed = new Set<string>();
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
      watcher.onDidDelete((uri) => this.forget(uri)),
      vscode.workspace.onDidDeleteFiles(({ files }) => files.forEach((uri) => this.forget(uri))),
      live.onDidRelease(touch),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (!SETTINGS.some((name) => event.affectsConfiguration(name))) return;
        this.guess = languageGuess();
        for (const key of this.files.keys()) this.touch(key);
      }),
    );
  }

  /** Returns the number of problems, or why the file was skipped. A file in a tab keeps its live problems. */
  async check({ uri, skip }: Entry, control: Control): Promise<number | string> {
    const isVoid = (): boolean => this.isDisposed || control.isVoid();
    const result = skip
      ? { skip }
      : await checkFile(uri, this.guess, this.stored < MAX_STORED ? MAX_SHOWN : 1, { isVoid });
    if (isVoid()) throw new vscode.CancellationError();
    this.publish(uri.toString(), 'skip' in result ? [] : result.diagnostics);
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
    for (const key of this.files.has(deleted) ? [deleted] : [...this.files.keys()].filter(isInside)) {
      this.publish(key, []);
      this.files.delete(key);
    }
  }

  private touch(key: string): void {
    this.changed.add(key);
    if (this.isFollowing) return;
    this.isFollowing = true;
    setTimeout(
      () => void unlessCancelled(this.follow()).finally(() => (this.isFollowing = false)),
      SETTLE_MILLISECONDS,
    );
  }

  private async follow(): Promise<void> {
    for (const key of this.changed) {
      this.changed.delete(key);
      const uri = vscode.Uri.parse(key);
      for await (const entry of this.files.has(key) ? [{ uri }] : this.walk.at(uri))
        await this.check(entry, { isVoid: () => false });
    }
  }
}
