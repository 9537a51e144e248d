// A side editor has to be saved for its tab to close without a question. But a save lets VS Code trim, format and add a
// final line break, which would change the value. So ours skip that, and what any other does to white space is undone.
import * as vscode from 'vscode';
import { carriedOver, documentChangesJob, type Tidying, untidied } from '../../core/fragments';
import { finish } from '../../core/text';
import { tryEdits } from '../shared/edits';
import { Snapshot } from '../shared/snapshots';
import { caughtUp, isUnsaved } from './window';

const AT_ONCE = ['files.trimTrailingWhitespace', 'files.insertFinalNewline', 'files.trimFinalNewlines'];
const WAITING = ['editor.formatOnSave', 'editor.codeActionsOnSave'];
/** A save has no more steps that edit. */
const MAX_CHANGES = 5;
/** How long a step of a save is taken to wait at most. */
const STEP_MILLISECONDS = 1000;
/** A save that is not over by then is taken to have been dropped. */
const SAVE_MILLISECONDS = 5000;

interface Change {
  readonly before: string;
  readonly time: number;
  readonly meantBefore: string;
  isSettled: boolean;
}

export class Saving {
  private text: string;
  private changes: Change[] = [];
  /** A save that has been announced, and has not reached the file. */
  private announced: { reason: vscode.TextDocumentSaveReason; time: number } | undefined;
  private own: 'unannounced' | 'announced' | undefined;
  private isWriting = false;
  /** When a write ended that VS Code has not yet reported as a save. */
  private writtenAt = 0;
  /** The text, less what a save has done to its white space. */
  meantText: string;
  /** Until this is over, the text may be one that a save has tidied. */
  untidying: Promise<unknown> = Promise.resolve();
  savedVersion: number | undefined;

  constructor(private readonly document: vscode.TextDocument) {
    this.text = this.meantText = document.getText();
  }

  get isUnderWay(): boolean {
    return this.isWriting || this.isAnnounced || Date.now() - this.writtenAt < SAVE_MILLISECONDS;
  }

  private get isAnnounced(): boolean {
    return Date.now() - (this.announced?.time ?? 0) < SAVE_MILLISECONDS;
  }

  private get isActive(): boolean {
    return vscode.window.activeTextEditor?.document === this.document;
  }

  /** VS Code's own steps edit either after it has announced the save, or before that with no pause. */
  onChange(kind: 'edit' | 'undo or redo' | 'from the file'): void {
    const change = { before: this.text, meantBefore: this.meantText, time: Date.now(), isSettled: false };
    const { before, meantBefore } = change;
    const text = (this.text = this.document.getText());
    const isRestored = text === meantBefore;
    const isOfSave = kind === 'edit' && this.isAnnounced && this.isOn([...AT_ONCE, ...WAITING]);
    if (kind === 'from the file') this.meantText = text;
    else if (untidied(text, [{ before, isOfSave, mayBeOfSave: false }]) === text)
      this.meantText = carriedOver(meantBefore, before, text);
    this.changes = kind === 'edit' && !isRestored ? [...this.changes, change].slice(-MAX_CHANGES) : [];
    void caughtUp().then(() => (change.isSettled = true));
  }

  /** The change that has just come, if any, is the user's. */
  onTyped(): void {
    const last = this.changes.at(-1);
    if (last?.isSettled === false) this.meantText = carriedOver(last.meantBefore, last.before, this.text);
    this.changes = [];
  }

  onWillSave(event: vscode.TextDocumentWillSaveEvent): void {
    if (this.own === 'announced') return;
    this.announced = { reason: event.reason, time: Date.now() };
    const waits = this.isOn(WAITING);
    const changes = this.changes.splice(0).map(({ before, time, isSettled }): Tidying => ({
      before,
      isOfSave: !isSettled,
      mayBeOfSave: waits && this.isOn(AT_ONCE.slice(0, 1)) && Date.now() - time < STEP_MILLISECONDS,
    }));
    if (this.meantText === this.text && (waits || this.isOn(AT_ONCE)))
      this.meantText = untidied(this.text, changes);
    if (this.restore()) event.waitUntil(this.untidying);
  }

  private restore(): boolean {
    const { document, text, meantText } = this;
    if (meantText === text) return false;
    this.untidying = tryEdits(new Snapshot(document), finish(documentChangesJob(text, meantText)));
    return true;
  }

  /** A save has reached the file. Unless it is our own, `write` learns whether the user asked for it. */
  async onWrite(write: (isAsked: boolean) => Promise<void>): Promise<void> {
    const { version } = this.document;
    const reason = this.announced?.reason;
    this.announced = undefined;
    this.isWriting = true;
    try {
      // An edit leaves it unsaved, and auto-save would tidy it again, for ever. After that it is reloaded instead.
      if (this.isActive && reason === vscode.TextDocumentSaveReason.Manual) this.restore();
      if (reason !== undefined || !this.own)
        await write(reason === undefined || reason === vscode.TextDocumentSaveReason.Manual);
      [this.savedVersion, this.writtenAt] = [version, Date.now()];
    } catch (error) {
      this.restore();
      throw error;
    } finally {
      this.isWriting = false;
    }
  }

  onDidSave(): void {
    this.writtenAt = 0;
  }

  /** Marks the editor as saved, if it still has that version, and if that can be done with no change to its text. */
  async markSaved(version: number): Promise<void> {
    const { document } = this;
    if (!isUnsaved(document)) return;
    await caughtUp();
    // The one command that skips the steps of a save goes to the active editor.
    const { isActive } = this;
    if (this.isUnderWay || document.isClosed || document.version !== version) return;
    if (!isActive && this.isOn([...AT_ONCE, ...WAITING])) return;
    [this.own, this.announced] = [isActive ? 'unannounced' : 'announced', undefined];
    try {
      await (isActive
        ? vscode.commands.executeCommand('workbench.action.files.saveWithoutFormatting')
        : document.save());
    } finally {
      this.own = undefined;
    }
  }

  private isOn(names: readonly string[]): boolean {
    const configuration = vscode.workspace.getConfiguration(undefined, this.document);
    return names.some((name) => {
      const value = configuration.get(name);
      return value === true || Object.keys(value ?? {}).length > 0;
    });
  }
}
