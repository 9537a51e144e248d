// Opens side editors, and tells each of the events that concern it.
import * as vscode from 'vscode';
import { type Fragment, languageOfValue, Link, textOffset } from '../../core/fragments';
import { describe } from '../../core/unicode';
import { SIDE_SCHEME } from '../shared/documents';
import { inform, type Outcome, refuse, succeed } from '../shared/messages';
import { SideFiles } from './file-system';
import { FollowedHost } from './host';
import { watchLeftovers } from './leftovers';
import { SideEditor } from './side-editor';
import { caughtUp, isUnsaved, nameOf, textTabsOf } from './window';

const PREFIX = 'Unescaped from ';
const MAX_NAMED = 3;

interface Entry {
  readonly host: FollowedHost;
  readonly link: Link;
  readonly file: vscode.Disposable;
  /** Absent while it is being opened. */
  editor?: SideEditor;
}

const isSame = ({ way, anchor: { tight } }: Link, fragment: Fragment): boolean =>
  tight?.start === fragment.span.start &&
  tight.end === fragment.span.end &&
  JSON.stringify(way) === JSON.stringify(fragment.way);

function outcomeFor({ view: { standIns } }: Link): Outcome {
  if (standIns.size === 0) return succeed('what you type here goes into the file');
  const named = [...standIns].map(
    ([standIn, char]) => `${standIn} stands for ${describe(char.charCodeAt(0))}`,
  );
  return inform(
    `An editor cannot hold every character of this value. Here, ${named.slice(0, MAX_NAMED).join('; ')}.`,
  );
}

export class SideEditors implements vscode.Disposable {
  private readonly files = new SideFiles();
  private readonly problems = vscode.languages.createDiagnosticCollection('escapade-edit');
  private readonly entries = new Set<Entry>();
  /** The editors that have a tab. */
  private readonly shown = new WeakSet<SideEditor>();
  private readonly subscriptions: vscode.Disposable;

  constructor() {
    const { window, workspace } = vscode;
    this.subscriptions = vscode.Disposable.from(
      this.problems,
      workspace.registerFileSystemProvider(SIDE_SCHEME, this.files, { isCaseSensitive: true }),
      workspace.onDidChangeTextDocument((event) => this.onChange(event)),
      workspace.onWillSaveTextDocument((event) => this.of(event.document)?.saving.onWillSave(event)),
      workspace.onDidSaveTextDocument((document) => this.of(document)?.onDidSave()),
      workspace.onDidCloseTextDocument((document) => this.stepFor(document)),
      window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
        if (kind === vscode.TextEditorSelectionChangeKind.Keyboard) this.of(textEditor.document)?.onTyped();
      }),
      window.onDidChangeActiveTextEditor(() => {
        for (const { editor } of this.entries) if (editor && isUnsaved(editor.document)) editor.stepSoon(0);
      }),
      window.tabGroups.onDidChangeTabs(({ closed }) => closed.length > 0 && this.onTabsClosed()),
      watchLeftovers(this.files),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  of(document: vscode.TextDocument | undefined): SideEditor | undefined {
    for (const { editor } of this.entries) if (editor && editor.document === document) return editor;
    return undefined;
  }

  /** `text` is that of the document, which must not have changed since the fragment was read. */
  async open(
    document: vscode.TextDocument,
    text: string,
    fragment: Fragment,
    cursor: number,
  ): Promise<Outcome> {
    const known = [...this.entries].find(
      ({ host, link, editor }) => host.document === document && editor?.isLinked && isSame(link, fragment),
    )?.editor;
    const editor = known ?? (await this.create(document, text, fragment));
    if (!editor) return refuse('An editor cannot hold this value as it is.');
    const at = editor.document.positionAt(textOffset(editor.link.view, fragment.offsetOf(cursor)));
    await vscode.window.showTextDocument(editor.document, {
      viewColumn: textTabsOf(editor.document.uri)[0]?.group.viewColumn ?? vscode.ViewColumn.Beside,
      preview: false,
      selection: new vscode.Range(at, at),
    });
    this.shown.add(editor);
    return outcomeFor(editor.link);
  }

  private async create(
    document: vscode.TextDocument,
    text: string,
    fragment: Fragment,
  ): Promise<SideEditor | undefined> {
    const { languageId, extension } = languageOfValue(fragment.value);
    const name = PREFIX + nameOf(document).replace(PREFIX, '');
    const uri = this.files.newUri(
      `line ${document.positionAt(fragment.span.start).line + 1}`,
      name.endsWith(`.${extension}`) ? name : `${name}.${extension}`,
    );
    const settings = vscode.workspace.getConfiguration('editor', { uri, languageId });
    const link = new Link(text, fragment, settings.get('unusualLineTerminators') === 'off');
    const entry: Entry = {
      link,
      host: new FollowedHost(document, link),
      file: this.files.add(uri, {
        read: () => entry.editor?.read() ?? link.offer(),
        write: async () => entry.editor?.onWrite(),
      }),
    };
    this.entries.add(entry);
    try {
      // A preview's tab would be closed by the next file that is opened.
      const preview = textTabsOf(document.uri).find(({ isPreview }) => isPreview);
      if (preview)
        await vscode.window.showTextDocument(document, {
          viewColumn: preview.group.viewColumn,
          preview: false,
        });
      const side = await vscode.workspace.openTextDocument(uri);
      if (side.getText() !== link.view.text) return undefined;
      const around = {
        problems: this.problems,
        outer: this.of(document),
        reload: () => this.files.reload(uri),
      };
      entry.editor = new SideEditor(side, entry.host, link, around);
      entry.editor.stepSoon();
      return entry.editor;
    } finally {
      if (!entry.editor) this.remove(entry);
    }
  }

  private remove(entry: Entry): void {
    this.entries.delete(entry);
    entry.file.dispose();
  }

  private onChange(event: vscode.TextDocumentChangeEvent): void {
    const { document } = event;
    for (const { host } of this.entries) if (host.document === document) host.onChange(event);
    this.stepFor(document);
    this.of(document)?.onChange(event);
  }

  private stepFor(document: vscode.TextDocument): void {
    for (const { host, editor } of this.entries)
      if (host.document === document && editor?.isLinked) editor.stepSoon();
  }

  /** A tab that moves to another group is closed and opened. */
  private async onTabsClosed(): Promise<void> {
    if (this.entries.size === 0) return;
    await caughtUp();
    for (const entry of [...this.entries]) {
      const { editor } = entry;
      if (!editor || !this.shown.has(editor)) continue;
      if (textTabsOf(editor.document.uri).length > 0) {
        if (editor.isLinked) editor.stepSoon();
      } else {
        this.shown.delete(editor);
        void editor.close().finally(() => this.remove(entry));
      }
    }
  }
}
