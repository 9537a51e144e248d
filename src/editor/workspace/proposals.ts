// The fixes for one file: worked out, shown, applied and undone. A file is changed by its bytes, since VS Code would
// save it with other line ends and without what it could not decode. Only unsaved text is changed in its editor.
import * as vscode from 'vscode';
import { preferredFix, repairJob, type Tally } from '../../core/check';
import { type Edit, growthOf, readJob } from '../../core/text';
import { encodingName, familyOf } from '../../core/unicode';
import { asRecord, excludeMatcher, Skip, spelledOut } from '../../files';
import { documentsInTabs } from '../problems/tabs';
import { checkOptionsOf } from '../shared/analyses';
import { fieldsOf } from '../shared/commands';
import { openDocument } from '../shared/documents';
import { tryEdits } from '../shared/edits';
import { type Control, runJob } from '../shared/jobs';
import { settingsAt } from '../shared/settings';
import { Snapshot } from '../shared/snapshots';
import { sourceOf } from '../shared/sources';
import { TO_THE_END, type Volumes } from './volumes';

export type Side = 'before' | 'after';

/** `apply` and `undo` throw a Skip if they leave the file as it is. */
export interface Proposal {
  readonly uri: vscode.Uri;
  readonly fixed: Tally;
  readonly isUnsaved: boolean;
  /** In bytes or units, of one side. */
  readonly size: number;
  show(volumes: Volumes, side: Side): Promise<string>;
  apply(volumes: Volumes): Promise<void>;
  undo(volumes: Volumes): Promise<void>;
}

const CHANGED = 'it has changed in the meantime';

/** A notebook, a custom editor, or a tab that has not been looked at since a restart, has no document. */
export const hasUnsavedChanges = (uri: vscode.Uri): boolean =>
  openDocument(uri)?.isDirty === true ||
  vscode.window.tabGroups.all.some(({ tabs }) =>
    tabs.some(({ isDirty, input }) => isDirty && String(fieldsOf(input).uri) === uri.toString()),
  );

/** The settings by which VS Code locks an editor. They do not bind an extension that writes a file. */
function isLocked(uri: vscode.Uri): boolean {
  const matches = (name: string): boolean => {
    const globs = Object.entries(asRecord(settingsAt(uri)(name))).flatMap(([glob, isOn]) =>
      isOn ? glob : [],
    );
    return [vscode.workspace.asRelativePath(uri, false), uri.path.slice(1)].some(excludeMatcher(globs));
  };
  return matches('files.readonlyInclude') && !matches('files.readonlyExclude');
}

function inverseOf(original: string, edits: readonly Edit[]): Edit[] {
  let shift = 0;
  return edits.map((edit) => {
    const start = edit.start + shift;
    shift += growthOf(edit);
    return { start, end: start + edit.text.length, text: original.slice(edit.start, edit.end) };
  });
}

async function forDocument(document: vscode.TextDocument, control: Control): Promise<Proposal | undefined> {
  const { uri } = document;
  const { isStale } = new Snapshot(document);
  const before = await runJob(readJob(sourceOf(document)), control);
  if (isStale()) throw new Skip(CHANGED);
  // How the text is stored is not for an edit to change.
  const job = repairJob(before, await checkOptionsOf(document), (rule, fixes) =>
    preferredFix(
      rule,
      fixes.filter(({ storage }) => !storage),
    ),
  );
  const { edits, text: after, fixed } = await runJob(job, control);
  if (edits.length === 0) return undefined;

  async function change(from: string, by: readonly Edit[]): Promise<void> {
    const current = openDocument(uri);
    if (current?.getText() !== from) throw new Skip(current ? CHANGED : 'its editor has been closed');
    const result = await tryEdits(new Snapshot(current), by, from);
    if (result !== 'applied') throw new Skip(result === 'stale' ? CHANGED : 'its editor is read-only');
  }
  return {
    uri,
    fixed,
    isUnsaved: true,
    size: before.length,
    show: (_, side) => Promise.resolve(spelledOut(side === 'before' ? before : after)),
    apply: () => change(before, edits),
    undo: () => change(after, inverseOf(before, edits)),
  };
}

async function forFile(volumes: Volumes, uri: vscode.Uri, control: Control): Promise<Proposal | undefined> {
  const document = documentsInTabs().find((each) => each.uri.toString() === uri.toString());
  const draft = await volumes.of(uri).ask(control, 'draft', uri.path, document?.languageId);
  if (!draft) return undefined;
  const { before, after, fixed, encoding = 'utf8' } = draft;
  // UTF-8 is what VS Code falls back on. Any other encoding was chosen, and may be the right one.
  if (document && document.encoding !== 'utf8' && familyOf(document.encoding) !== familyOf(encoding))
    throw new Skip(`it is open as ${encodingName(document.encoding)}, so use Fix All in File on it`);
  const stat = await vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
  if (stat && stat.type & vscode.FileType.SymbolicLink) throw new Skip('it is a link to another file');
  if (stat?.permissions || vscode.workspace.fs.isWritableFileSystem(uri.scheme) === false || isLocked(uri))
    throw new Skip('it is read-only');

  async function change(current: Volumes, from: Uint8Array, to: Uint8Array): Promise<void> {
    if (hasUnsavedChanges(uri)) throw new Skip('it has unsaved changes');
    await current.of(uri).ask(TO_THE_END, 'replace', uri.path, from, to);
  }
  return {
    uri,
    fixed,
    isUnsaved: false,
    size: before.length,
    show: (current, side) => current.of(uri).ask(TO_THE_END, 'show', uri.path, draft[side]),
    apply: (current) => change(current, before, after),
    undo: (current) => change(current, after, before),
  };
}

/** Undefined if nothing can be fixed. Throws a Skip if the file has to be left. */
export async function proposalFor(
  volumes: Volumes,
  uri: vscode.Uri,
  control: Control,
): Promise<Proposal | undefined> {
  const document = openDocument(uri);
  if (document?.isDirty) return forDocument(document, control);
  if (hasUnsavedChanges(uri)) throw new Skip('it has unsaved changes');
  return forFile(volumes, uri, control);
}
