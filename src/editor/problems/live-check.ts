// Checks the documents in open tabs as they change.
import * as vscode from 'vscode';
import { analysisOf } from '../shared/analyses';
import { runJob, unlessCancelled, withProgress } from '../shared/jobs';
import { Snapshot } from '../shared/snapshots';
import { MAX_SHOWN, toDiagnostics } from './diagnostics';
import { isExcluded } from './exclusion';
import { documentsInTabs, onDidChangeTabs } from './tabs';

const TYPING_PAUSE_MILLISECONDS = 100;

export class LiveCheck implements vscode.Disposable {
  readonly collection = vscode.languages.createDiagnosticCollection('escapade');
  /** Each document in a tab, with the timer of its latest check. Only that check may publish. */
  private readonly timers = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();
  private readonly released = new vscode.EventEmitter<vscode.Uri>();
  /** Fires when a document's last tab has closed, and its problems are cleared. */
  readonly onDidRelease = this.released.event;
  private readonly subscriptions: vscode.Disposable;

  constructor() {
    this.subscriptions = vscode.Disposable.from(
      this.collection,
      this.released,
      onDidChangeTabs(() => this.followTabs()),
      // A change of language opens the document anew.
      vscode.workspace.onDidOpenTextDocument((document) => this.recheck(document, 0)),
      vscode.workspace.onDidChangeTextDocument(({ document }) =>
        this.recheck(document, TYPING_PAUSE_MILLISECONDS),
      ),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration('escapade'))
          for (const document of this.timers.keys()) this.schedule(document, 0);
      }),
    );
    this.followTabs();
  }

  covers(uri: vscode.Uri): boolean {
    return [...this.timers.keys()].some((document) => document.uri.toString() === uri.toString());
  }

  dispose(): void {
    this.timers.forEach((timer) => clearTimeout(timer));
    this.timers.clear();
    this.subscriptions.dispose();
  }

  private followTabs(): void {
    const open = new Set(documentsInTabs());
    for (const [document, timer] of this.timers) {
      if (open.has(document)) continue;
      clearTimeout(timer);
      this.timers.delete(document);
      this.collection.delete(document.uri);
      this.released.fire(document.uri);
    }
    for (const document of open) if (!this.timers.has(document)) this.schedule(document, 0);
  }

  private recheck(document: vscode.TextDocument, delay: number): void {
    if (this.timers.has(document)) this.schedule(document, delay);
  }

  private schedule(document: vscode.TextDocument, delay: number): void {
    clearTimeout(this.timers.get(document));
    const timer = setTimeout(
      () => void unlessCancelled(this.check(document, () => this.timers.get(document) !== timer)),
      delay,
    );
    this.timers.set(document, timer);
  }

  private async check(document: vscode.TextDocument, isSuperseded: () => boolean): Promise<void> {
    if (isExcluded(document)) return this.collection.delete(document.uri);
    const { isStale } = new Snapshot(document);
    const isVoid = (): boolean => isStale() || isSuperseded();
    const job = (await analysisOf(document)).summary(MAX_SHOWN);
    const summary = await withProgress(
      'Escapade: checking',
      (control) => runJob(job, { ...control, isVoid }),
      vscode.ProgressLocation.Window,
    );
    if (!isVoid())
      this.collection.set(
        document.uri,
        toDiagnostics(summary, (offset) => document.positionAt(offset)),
      );
  }
}
