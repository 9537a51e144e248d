// Fix All, as a command and on save.
import * as vscode from 'vscode';
import { type Chooser, preferredFix, type Repair, repairJob, type Tally } from '../../core/checks/fix-all';
import { sum } from '../../core/checks/counts';
import type { CheckOptions } from '../../core/checks/finding';
import type { Job } from '../../core/text/job';
import { readJob } from '../../core/text/source';
import { analysisOf, checkOptionsOf } from '../shared/analyses';
import { editorCommand, fieldsOf, type Result } from '../shared/commands';
import { ANY_DOCUMENT, openDocument } from '../shared/documents';
import { editDocument, withEdits } from '../shared/edits';
import { runForUser, runJob, staleness, unlessCancelled } from '../shared/jobs';
import { inform, plural, succeed } from '../shared/messages';
import { listSetting } from '../shared/settings';
import { sourceOf } from '../shared/sources';

const ON_SAVE = vscode.CodeActionKind.SourceFixAll.append('escapade');

function* repairDocument(
  document: vscode.TextDocument,
  options: CheckOptions,
  choose: Chooser,
): Job<Repair & { original: string }> {
  const original = yield* readJob(sourceOf(document));
  return { ...(yield* repairJob(original, options, choose)), original };
}

function listed(tally: Tally): string {
  const total = sum([...tally.values()]);
  const kinds = [...tally].map(([rule, count]) => `${count.toLocaleString('en')} ${rule}`);
  return `${plural(total, 'problem')} (${kinds.join(', ')})`;
}

/** `rule` limits it to one kind, and `uri` to a document that may not be the active one. */
async function fixAll(active: vscode.TextEditor, argument: unknown): Result {
  const { uri, rule: only } = fieldsOf(argument);
  const document = openDocument(String(uri)) ?? active.document;
  const editor = document === active.document ? active : await vscode.window.showTextDocument(document);
  const choose: Chooser = (rule, fixes) =>
    only === undefined || rule === only ? preferredFix(rule, fixes) : undefined;
  const job = repairDocument(document, await checkOptionsOf(document), choose);
  const { edits, original, fixed, left } = await runForUser('Fixing problems', document, job);
  const refusal = edits.length > 0 ? await editDocument(editor, edits, original) : undefined;
  if (refusal) return refusal;

  const remaining = new Map([...left].filter(([rule]) => only === undefined || rule === only));
  if (remaining.size === 0) return succeed(fixed.size > 0 ? `fixed ${listed(fixed)}` : 'nothing to fix');
  return inform(
    `Fixed ${fixed.size > 0 ? listed(fixed) : 'nothing'}. Left for you to decide: ${listed(remaining)}.`,
    {
      'Show Problems': () => vscode.commands.executeCommand('workbench.actions.view.problems'),
    },
  );
}

/** A general `source.fixAll` on save runs this too, so it does only what loses nothing, or was opted in. */
async function provideOnSave(
  document: vscode.TextDocument,
  token: vscode.CancellationToken,
): Promise<vscode.CodeAction[]> {
  const isStale = staleness(document);
  const control = { isVoid: () => isStale() || token.isCancellationRequested };
  if ((await runJob((await analysisOf(document)).summary(0), control)).total === 0) return [];

  const optedIn = listSetting(document, 'fixOnSave.additionalRules');
  const choose: Chooser = (rule, fixes) =>
    fixes.find((fix) => fix.preferred && (fix.lossless || optedIn.includes(rule)));
  const { edits, original } = await runJob(
    repairDocument(document, await checkOptionsOf(document), choose),
    control,
  );
  if (edits.length === 0 || control.isVoid()) return [];
  return [
    withEdits(
      new vscode.CodeAction('Fix character problems that are safe to fix', ON_SAVE),
      document,
      edits,
      original,
    ),
  ];
}

export const registerFixAll = (): vscode.Disposable =>
  vscode.Disposable.from(
    editorCommand('fixAll', fixAll),
    vscode.languages.registerCodeActionsProvider(
      ANY_DOCUMENT,
      {
        provideCodeActions: (document, _, { only }, token) =>
          only?.intersects(ON_SAVE) ? unlessCancelled(provideOnSave(document, token)) : [],
      },
      { providedCodeActionKinds: [ON_SAVE] },
    ),
  );
