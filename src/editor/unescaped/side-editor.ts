// One side editor. After a change on either side, it asks its link what to do, until both are in step or it cannot go on.
import * as vscode from 'vscode';
import { documentChangesJob, type Halt, type Link, movedSpan, oneEdit } from '../../core/fragments';
import type { Span } from '../../core/text';
import { spanOf } from '../shared/documents';
import { selectSpans, tryEdits } from '../shared/edits';
import { runJob, unlessCancelled } from '../shared/jobs';
import { type Outcome, refuse, succeed } from '../shared/messages';
import { editorOf, Snapshot } from '../shared/snapshots';
import { type FollowedHost, hostJobOf } from './host';
import { Notice } from './notice';
import { Saving } from './saving';
import { caughtUp, isUnsaved, nameOf } from './window';

/** Each write is an undo step on both sides, so it waits for a pause in the typing. */
const WRITE_DELAY_MILLISECONDS = 200;
const MAX_WRITE_DELAY_MILLISECONDS = 1000;
/** For this long after a key, the user counts as typing. */
const TYPING_MILLISECONDS = 2000;
const SHOW_DELAY_MILLISECONDS = 30;

export interface Surroundings {
  readonly problems: vscode.DiagnosticCollection;
  /** The side editor that is the host. */
  readonly outer: SideEditor | undefined;
  readonly reload: () => void;
}

export class SideEditor {
  readonly saving: Saving;
  private readonly notice: Notice;
  private turn: Promise<unknown> = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private deadline = Infinity;
  /** Counts the texts that it has taken from the host. */
  private taken = 0;
  private version: number;
  private typedAt = 0;
  private beforeReload: { text: string; spans: Span[] } | undefined;
  private end: string | undefined;
  private isClosed = false;

  constructor(
    readonly document: vscode.TextDocument,
    readonly host: FollowedHost,
    readonly link: Link,
    private readonly around: Surroundings,
  ) {
    this.saving = new Saving(document);
    this.notice = new Notice(document, around.problems);
    this.version = document.version;
  }

  get isLinked(): boolean {
    return this.end === undefined && !this.isClosed;
  }

  private get hasUnwritten(): boolean {
    return this.saving.meantText !== this.link.view.text;
  }

  onChange({ reason }: vscode.TextDocumentChangeEvent): void {
    const { document, link } = this;
    if (document.version === this.version) return;
    this.version = document.version;
    const isTaken = link.hasOffers && link.takes(document.getText());
    if (isTaken) this.onTaken();
    this.beforeReload = undefined;
    this.saving.onChange(isTaken ? 'from the file' : reason === undefined ? 'edit' : 'undo or redo');
    this.stepSoon(isTaken ? SHOW_DELAY_MILLISECONDS : WRITE_DELAY_MILLISECONDS);
  }

  onTyped(): void {
    this.typedAt = Date.now();
    this.saving.onTyped();
  }

  /** The text of its file. What has been marked as saved ahead of its write must not be read away. */
  read(): string {
    const isAhead = this.saving.savedVersion === this.document.version && this.hasUnwritten;
    return isAhead ? this.saving.meantText : this.link.offer();
  }

  stepSoon(delay = SHOW_DELAY_MILLISECONDS): void {
    if (this.isClosed) return;
    this.deadline = Math.min(this.deadline, Date.now() + MAX_WRITE_DELAY_MILLISECONDS);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.step(), Math.min(delay, this.deadline - Date.now()));
  }

  /** Brings both sides in step, or says why not. */
  async step(): Promise<void> {
    clearTimeout(this.timer);
    this.deadline = Infinity;
    const work = this.turn.then(async () => {
      while ((await unlessCancelled(this.attempt())) !== 'over');
    });
    this.turn = work.catch(() => undefined);
    await work;
  }

  /** Writes what is unwritten, through every layer, and saves the file. */
  async save(): Promise<Outcome> {
    await this.step();
    return this.notice.message === undefined ? this.saveHost() : refuse(this.notice.message);
  }

  /** VS Code is saving the side editor. */
  onWrite(): Promise<void> {
    return this.saving.onWrite(async (isAsked) => {
      await this.step();
      const { message } = this.notice;
      if (message !== undefined && this.hasUnwritten) throw new Error(message);
      if (!isAsked) return;
      if (message === undefined) await this.saveHost();
      else refuse(message);
    });
  }

  /** VS Code does not reload an editor while it saves it. */
  onDidSave(): void {
    this.saving.onDidSave();
    this.stepSoon();
  }

  /** Its tab has been closed. If that asked nothing though there is unwritten text, it goes to a new editor. */
  async close(): Promise<void> {
    const { document } = this;
    const isSaved = this.saving.savedVersion === document.version;
    this.isClosed = true;
    await (isSaved && this.hasUnwritten ? this.step() : this.turn);
    clearTimeout(this.timer);
    this.notice.clear();
    if (!isSaved || !this.hasUnwritten) return;
    const kept = { content: document.getText(), language: document.languageId };
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument(kept));
    refuse(`The text could not be written to ${nameOf(this.host.document)}, so it is kept in a new editor.`);
  }

  private onTaken(): void {
    const { document, beforeReload } = this;
    this.taken++;
    if (!beforeReload?.spans.length) return;
    const change = oneEdit(beforeReload.text, document.getText());
    selectSpans(
      document,
      document.version,
      beforeReload.spans.map((span) => movedSpan(span, change, false)),
      'text',
    );
  }

  private async saveHost(): Promise<Outcome> {
    const { host, around } = this;
    if (around.outer) return around.outer.save();
    const name = nameOf(host.document);
    return (await host.save()) ? succeed(`saved ${name}`) : refuse(`${name} could not be saved.`);
  }

  private async attempt(): Promise<'over' | 'again'> {
    const { document, host, link, saving, taken } = this;
    const hostJob = await hostJobOf(host.document);
    const [snapshot, side] = [new Snapshot(host.document), new Snapshot(document)];
    await caughtUp();
    await saving.untidying;
    if (document.version !== side.version) return 'again';
    const text = saving.meantText;
    // Of a change that has only just come, it is not known yet whether it is a reload.
    if (host.document.version === snapshot.version) this.end ??= host.end;
    if (this.end !== undefined) return this.halt({ kind: 'lost', reason: this.end });

    const isVoid = (): boolean => snapshot.isStale() || this.taken !== taken;
    if (isVoid()) return 'again';
    const plan = await runJob(
      (function* () {
        return yield* link.planJob(yield* hostJob(link.anchor.loose.end), text);
      })(),
      { isVoid },
    );
    if ('reason' in plan) return this.halt(plan);
    if (plan.kind === 'write') {
      // This comes first, so that no save of ours is under way by the time that the change can be seen.
      if (this.notice.message === undefined) await saving.markSaved(side.version);
      const result = isVoid() ? 'stale' : await host.write(snapshot, plan.edits, plan.done);
      if (result === 'applied') this.around.outer?.saving.onTyped();
      if (result === 'read-only')
        return this.halt({ kind: 'refused', reason: `${nameOf(host.document)} is read-only.` });
      // What has been typed meanwhile waits for its own pause.
      if (result === 'stale' || document.version === side.version) return 'again';
    }
    this.notice.clear();
    const isTidied = text !== document.getText() && document.version === side.version;
    if (isTidied && saving.isUnderWay) return 'over';
    if (plan.kind === 'show' || isTidied) await this.show(side);
    else if (plan.kind === 'in step') await saving.markSaved(side.version);
    return 'over';
  }

  /** Gives the side the value that the host has. */
  private async show(side: Snapshot): Promise<void> {
    const { document, link } = this;
    // A reload replaces whole lines, which would move the cursor away under the user's hands.
    if (!isUnsaved(document) && Date.now() - this.typedAt > TYPING_MILLISECONDS) {
      const spans = editorOf(document)?.selections.map((selection) => spanOf(document, selection)) ?? [];
      this.beforeReload = { text: document.getText(), spans };
      return this.around.reload();
    }
    const [now, text] = [
      document.getText(),
      link.offer(document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n'),
    ];
    if (now === text) return void link.takes(text);
    const edits = await unlessCancelled(runJob(documentChangesJob(now, text), { isVoid: side.isStale }));
    if (edits) await tryEdits(side, edits);
  }

  private halt({ kind, reason, offset }: Halt): 'over' {
    // A notification can outlive its cause.
    const ifLinked = (act: () => unknown) => (): unknown => this.isLinked && act();
    const choices = {
      'Write My Text': ifLinked(() => {
        this.link.prevail();
        this.stepSoon();
      }),
      "Take the File's Text": ifLinked(() => this.show(new Snapshot(this.document))),
    };
    this.notice.show(reason, offset, kind === 'conflict' ? choices : undefined);
    return 'over';
  }
}
