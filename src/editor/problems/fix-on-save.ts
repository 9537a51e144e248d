// Fixing on save. VS Code collects the actions of all fixers first, and then applies them one by one. So ours is
// worked out when its turn comes, and must not move the text under an edit that another fixer has ready.
import * as vscode from 'vscode';
import type { Chooser } from '../../core/check';
import { analysisOf, checkOptionsOf } from '../shared/analyses';
import { guarded, type Result } from '../shared/commands';
import { ANY_DOCUMENT, SIDE_SCHEME } from '../shared/documents';
import { editingAction } from '../shared/edits';
import { runJob, unlessCancelled } from '../shared/jobs';
import { listSetting } from '../shared/settings';
import { Snapshot } from '../shared/snapshots';
import { isExcluded } from './exclusion';
import { applyRepair, type DocumentRepair, repairDocument } from './fix-all';

const KIND = vscode.CodeActionKind.SourceFixAll.append('escapade');
const TITLE = 'Fix character problems that are safe to fix';

/** A general `source.fixAll` on save runs this too, so it does only what loses nothing, or was opted in. */
async function safeRepair(
  { document, isStale }: Snapshot,
  token?: vscode.CancellationToken,
): Promise<DocumentRepair | undefined> {
  if (isExcluded(document)) return undefined;
  const control = { isVoid: () => isStale() || token?.isCancellationRequested === true };
  if ((await runJob((await analysisOf(document)).summary(0), control)).total === 0) return undefined;
  const optedIn = listSetting(document, 'fixOnSave.additionalRules');
  const choose: Chooser = (rule, fixes) =>
    fixes.find((fix) => fix.preferred && (fix.lossless || optedIn.includes(rule)));
  const repair = await runJob(repairDocument(document, await checkOptionsOf(document), choose), control);
  return repair.fixed.size > 0 ? repair : undefined;
}

/** Whether another fixer comes after us with an edit. */
async function isFollowed(document: vscode.TextDocument): Promise<boolean> {
  const actions = await vscode.commands.executeCommand<vscode.CodeAction[]>(
    'vscode.executeCodeActionProvider',
    document.uri,
    document.validateRange(new vscode.Range(0, 0, document.lineCount, 0)),
    vscode.CodeActionKind.SourceFixAll.value,
  );
  return actions.slice(actions.findIndex(({ title }) => title === TITLE) + 1).some(({ edit }) => edit);
}

/** Documents whose fix waits for the last step of the save. That has a time limit, so it is not the usual way. */
const postponed = new WeakSet<vscode.TextDocument>();

async function fix(document: vscode.TextDocument, mayPostpone: boolean): Result {
  const snapshot = new Snapshot(document);
  const repair = await safeRepair(snapshot);
  if (!repair) return undefined;
  if (mayPostpone && (await isFollowed(document))) return void postponed.add(document);
  return applyRepair(snapshot, repair);
}

/** Documents that are being saved a second time, which is never followed by a third. */
const savedAgain = new WeakSet<vscode.TextDocument>();

/** If VS Code tells extensions of a save before it runs the fixers, no later step is left for a fix that waits. */
async function fixAfterSave(document: vscode.TextDocument): Result {
  if (!postponed.delete(document) || savedAgain.has(document)) return undefined;
  const snapshot = new Snapshot(document);
  const repair = await safeRepair(snapshot);
  const refusal = repair && (await applyRepair(snapshot, repair));
  if (!repair || refusal) return refusal;
  savedAgain.add(document);
  await Promise.resolve(document.save()).finally(() => savedAgain.delete(document));
  return undefined;
}

async function provide(
  document: vscode.TextDocument,
  { triggerKind }: vscode.CodeActionContext,
  token: vscode.CancellationToken,
): Promise<vscode.CodeAction[]> {
  // On save there may be something to fix by our turn. A menu lists the action only if there is something now.
  const isSaving = triggerKind === vscode.CodeActionTriggerKind.Automatic;
  // To save a side editor is to save its file, and leaves the value as it is.
  if (isSaving && document.uri.scheme === SIDE_SCHEME) return [];
  const isOffered = isSaving || (await safeRepair(new Snapshot(document), token));
  return isOffered ? [editingAction(TITLE, KIND, () => fix(document, isSaving))] : [];
}

export const registerFixOnSave = (): vscode.Disposable =>
  vscode.Disposable.from(
    vscode.languages.registerCodeActionsProvider(
      ANY_DOCUMENT,
      {
        provideCodeActions: (document, _, context, token) =>
          context.only?.intersects(KIND) ? unlessCancelled(provide(document, context, token)) : [],
      },
      { providedCodeActionKinds: [KIND] },
    ),
    vscode.workspace.onWillSaveTextDocument((event) => {
      if (postponed.delete(event.document)) event.waitUntil(guarded(() => fix(event.document, false)));
    }),
    vscode.workspace.onDidSaveTextDocument((document) => guarded(() => fixAfterSave(document))),
  );
