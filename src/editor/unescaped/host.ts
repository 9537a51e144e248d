// The document that a side editor writes to: its changes, and the events that end the link for good.
import * as vscode from 'vscode';
import { lexedBeyond } from '../../core/convert';
import type { Host, Link } from '../../core/fragments';
import type { Edit, Job } from '../../core/text';
import { defaultsFor } from '../convert/place';
import { documentsInTabs } from '../problems/tabs';
import { analysisOf } from '../shared/analyses';
import { hasFile, SIDE_SCHEME } from '../shared/documents';
import { tryEdits } from '../shared/edits';
import type { Snapshot } from '../shared/snapshots';
import { storageOf } from '../shared/storage';
import { nameOf } from './window';

/** The job reads the document as it is when it runs, and is void once that changes. */
export async function hostJobOf(document: vscode.TextDocument): Promise<(upTo: number) => Job<Host>> {
  const [check, storage] = [await analysisOf(document), await storageOf(document)];
  return function* (upTo) {
    yield* check.update(upTo);
    const lexed = lexedBeyond(check, Math.min(upTo, check.source.length));
    return { lexed, language: check.language, defaults: defaultsFor(document), storage };
  };
}

export class FollowedHost {
  private readonly hadTab: boolean;
  /** Whether it is a file, which only Undo, a save or a reload leaves saved. */
  private readonly isFile: boolean;
  private eol: vscode.EndOfLine;
  /** The version of a change that has left it saved. An edit is told of as such too, but made unsaved right after. */
  private savedVersion: number | undefined;
  private isReloaded = false;
  /** The changes during a write. Only its outcome tells whether the first is ours. */
  private held: (() => void)[] | undefined;

  constructor(
    readonly document: vscode.TextDocument,
    private readonly link: Link,
  ) {
    const { scheme } = document.uri;
    this.hadTab = documentsInTabs().includes(document);
    this.isFile =
      hasFile(document) &&
      scheme !== SIDE_SCHEME &&
      vscode.workspace.fs.isWritableFileSystem(scheme) === true;
    this.eol = document.eol;
  }

  /** Why nothing can be written to it any more. Ask only when the window has caught up. */
  get end(): string | undefined {
    const { document } = this;
    if (document.isClosed || (this.hadTab && !documentsInTabs().includes(document)))
      return `${nameOf(document)} has been closed.`;
    return this.isReloaded || this.savedVersion !== undefined
      ? `${nameOf(document)} has been reloaded.`
      : undefined;
  }

  onChange({ contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    const { version, isDirty, eol } = this.document;
    if (this.savedVersion !== undefined && this.savedVersion !== version) this.isReloaded = true;
    if (isDirty) this.savedVersion = undefined;
    else if (this.isFile && contentChanges.length > 0 && reason === undefined) this.savedVersion = version;

    const { anchor } = this.link;
    const isSwitched = eol !== this.eol;
    this.eol = eol;
    if (!isSwitched && contentChanges.length === 0) return;
    const follow = (): void =>
      isSwitched
        ? anchor.changeLineEnd(eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n')
        : anchor.follow(
            contentChanges.map(({ rangeOffset: start, rangeLength, text }) => ({
              start,
              end: start + rangeLength,
              text,
            })),
          );
    if (this.held) this.held.push(follow);
    else follow();
  }

  /** Calls `done` right after the anchor has followed these edits. */
  async write(snapshot: Snapshot, edits: readonly Edit[], done: () => void): ReturnType<typeof tryEdits> {
    const held: (() => void)[] = (this.held = []);
    try {
      const result = await tryEdits(snapshot, edits);
      if (result !== 'applied') return result;
      held.shift()?.();
      done();
      return result;
    } finally {
      this.held = undefined;
      for (const follow of held) follow();
    }
  }

  /** An untitled document asks for a name, which nothing should wait for. */
  async save(): Promise<boolean> {
    const { document } = this;
    const notebook = vscode.workspace.notebookDocuments.find((each) =>
      each.getCells().some((cell) => cell.document === document),
    );
    const file = notebook ?? document;
    const saving = file.save();
    return file.isUntitled || (await saving);
  }
}
