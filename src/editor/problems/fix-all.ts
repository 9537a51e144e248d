// "Fix All in File".
import * as vscode from 'vscode';
import {
  type CheckOptions,
  type Chooser,
  type Finding,
  preferredFix,
  type Repair,
  repairJob,
} from '../../core/check';
import { type Job, readJob } from '../../core/text';
import { checkOptionsOf } from '../shared/analyses';
import { command, fieldsOf, refuseWithoutEditor, type Result } from '../shared/commands';
import { openDocument } from '../shared/documents';
import { editDocument, useLineFeeds } from '../shared/edits';
import { runForUser } from '../shared/jobs';
import { inform, refuseClosed, succeed } from '../shared/messages';
import { reveal, Snapshot } from '../shared/snapshots';
import { sourceOf } from '../shared/sources';
import { listed } from '../shared/tallies';

export type DocumentRepair = Repair & { readonly original: string; readonly needsLineFeeds: boolean };

export function* repairDocument(
  document: vscode.TextDocument,
  options: CheckOptions,
  choose: Chooser,
): Job<DocumentRepair> {
  const original = yield* readJob(sourceOf(document));
  let forLineFeeds: Finding['rule'] | undefined;
  const repair = yield* repairJob(original, options, (rule, fixes) => {
    const fix = choose(rule, fixes);
    if (fix?.storage !== 'lf') return fix;
    forLineFeeds = rule;
    return undefined;
  });
  if (forLineFeeds && repair.left.delete(forLineFeeds)) repair.fixed.set(forLineFeeds, 1);
  return { ...repair, original, needsLineFeeds: forLineFeeds !== undefined };
}

/** Returns the refusal, if any. */
export async function applyRepair(
  snapshot: Snapshot,
  { edits, original, needsLineFeeds }: DocumentRepair,
): Result {
  const refusal = edits.length > 0 ? await editDocument(snapshot, edits, original) : undefined;
  if (refusal || !needsLineFeeds) return refusal;
  return useLineFeeds(edits.length > 0 ? new Snapshot(snapshot.document) : snapshot);
}

/** `rule` limits it to one kind, and `uri` names an open document. A menu gives that as the whole argument. */
async function fixAll(argument: unknown): Result {
  const { uri, rule: only } = argument instanceof vscode.Uri ? { uri: argument } : fieldsOf(argument);
  const document = uri === undefined ? vscode.window.activeTextEditor?.document : openDocument(uri);
  if (!document) return uri === undefined ? refuseWithoutEditor() : refuseClosed();
  const snapshot = new Snapshot(document);
  await reveal(document);
  const choose: Chooser = (rule, fixes) =>
    only === undefined || rule === only ? preferredFix(rule, fixes) : undefined;
  const job = repairDocument(document, await checkOptionsOf(document), choose);
  const repair = await runForUser('Fixing problems', snapshot, job);
  const refusal = await applyRepair(snapshot, repair);
  if (refusal) return refusal;

  const { fixed, left } = repair;
  const remaining = new Map([...left].filter(([rule]) => only === undefined || rule === only));
  if (remaining.size === 0) return succeed(fixed.size > 0 ? `fixed ${listed(fixed)}` : 'nothing to fix');
  return inform(
    `Fixed ${fixed.size > 0 ? listed(fixed) : 'nothing'}. Left for you to decide: ${listed(remaining)}.`,
    {
      'Show Problems': () => vscode.commands.executeCommand('workbench.actions.view.problems'),
    },
  );
}

export const registerFixAll = (): vscode.Disposable => command('fixAll', fixAll);
