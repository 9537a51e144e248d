// The light bulb on a problem. Fixes come from the current text, never from a diagnostic that may be stale.
import * as vscode from 'vscode';
import { type Finding, type Fix, suppressingFixes } from '../../core/check';
import { RULE_IDS, ruleName } from '../../core/rules';
import { notation, parseCodePoint } from '../../core/unicode';
import { analysisUpTo, checkOptionsOf } from '../shared/analyses';
import { command, commandAction, fieldsOf, type Result } from '../shared/commands';
import { ANY_DOCUMENT, fileOf, openDocument, rangeOf, spanOf } from '../shared/documents';
import { editDocument, editingAction, useLineFeeds } from '../shared/edits';
import { unlessCancelled } from '../shared/jobs';
import { refuse, refuseClosed, refuseStale, succeed } from '../shared/messages';
import { listSetting, writeSetting } from '../shared/settings';
import { Snapshot } from '../shared/snapshots';
import { toDiagnostic } from './diagnostics';
import { isExcluded } from './exclusion';

/** How many findings in a selection get fixes of their own. */
const MAX_FINDINGS = 8;

const UTF8_MARK = [0xef, 0xbb, 0xbf];

const quickCommand = (title: string, name: string, argument: object): vscode.CodeAction =>
  commandAction(title, vscode.CodeActionKind.QuickFix, name, argument);

/** VS Code keeps the mark out of the text, and has no call to save in another encoding. It reloads the file. */
async function saveWithoutMark({ document, isStale }: Snapshot): Result {
  const bytes = await vscode.workspace.fs.readFile(document.uri);
  if (document.isDirty)
    return refuse('This file has unsaved changes. Save it, then remove the byte order mark.');
  if (isStale() || bytes.subarray(0, 3).join() !== UTF8_MARK.join()) return refuseStale();
  await vscode.workspace.fs.writeFile(document.uri, bytes.subarray(UTF8_MARK.length));
  await vscode.workspace.openTextDocument(document.uri, { encoding: 'utf8' });
  return succeed('saved without the byte order mark');
}

function apply(snapshot: Snapshot, { storage, edits }: Fix): Result {
  if (storage === 'lf') return useLineFeeds(snapshot);
  return storage && edits.length === 0 ? saveWithoutMark(snapshot) : editDocument(snapshot, edits);
}

function fixAction(snapshot: Snapshot, fix: Fix): vscode.CodeAction {
  if (fix.reopen)
    return quickCommand(fix.title, 'reopenWithEncoding', {
      uri: snapshot.document.uri.toString(),
      encoding: fix.reopen,
    });
  const action = editingAction(fix.title, vscode.CodeActionKind.QuickFix, () => apply(snapshot, fix));
  action.isPreferred = fix.preferred;
  return action;
}

function generalActions(
  document: vscode.TextDocument,
  { rule, fixes, character }: Finding,
  comments: vscode.CodeAction[],
): vscode.CodeAction[] {
  const uri = document.uri.toString();
  const allowed = character === undefined ? undefined : notation(character);
  return [
    fixes.some((fix) => fix.preferred && !fix.storage) &&
      quickCommand(`Fix all of this kind (${ruleName(rule, 2)})`, 'fixAll', { uri, rule }),
    ...comments,
    allowed !== undefined && quickCommand(`Allow ${allowed}`, 'allowCharacter', { uri, character: allowed }),
    quickCommand(`Turn off the check for ${ruleName(rule, 2)}`, 'turnOffRule', { uri, rule }),
  ].filter((action) => action !== false);
}

async function provide(
  document: vscode.TextDocument,
  range: vscode.Range,
  token: vscode.CancellationToken,
): Promise<vscode.CodeAction[]> {
  if (isExcluded(document)) return [];
  const snapshot = new Snapshot(document);
  const { start, end } = spanOf(document, range);
  const options = await checkOptionsOf(document);
  const analysis = await analysisUpTo(document, end, token);
  const touching = analysis.findingsIn(start, end, MAX_FINDINGS);
  // What only borders on the range gives way to what is in it.
  const inside = touching.filter(
    (finding) => finding.end > start && finding.start < Math.max(end, start + 1),
  );
  const own: vscode.CodeAction[] = [];
  const general = new Map<string, vscode.CodeAction>();
  const findings = inside.length > 0 ? inside : touching;
  for (const finding of findings) {
    const diagnostics = [toDiagnostic(finding, rangeOf(document, finding))];
    for (const fix of finding.fixes) own.push(Object.assign(fixAction(snapshot, fix), { diagnostics }));
    const comments = finding === findings[0] ? suppressingFixes(analysis, options, finding) : [];
    for (const action of generalActions(
      document,
      finding,
      comments.map((fix) => fixAction(snapshot, fix)),
    ))
      general.set(action.title, Object.assign(action, { diagnostics }));
  }
  return [...own, ...general.values()];
}

/** A command whose argument names an open document. */
const documentCommand = (
  name: string,
  run: (document: vscode.TextDocument, fields: Record<string, unknown>) => Result,
): vscode.Disposable =>
  command(name, (argument) => {
    const fields = fieldsOf(argument);
    const document = openDocument(fields.uri);
    return document ? run(document, fields) : refuseClosed();
  });

const settingsFor = ({ uri }: vscode.TextDocument): vscode.ConfigurationTarget =>
  vscode.workspace.getWorkspaceFolder(fileOf(uri))
    ? vscode.ConfigurationTarget.Workspace
    : vscode.ConfigurationTarget.Global;

async function allowCharacter(document: vscode.TextDocument, { character }: Record<string, unknown>): Result {
  const value = parseCodePoint(String(character));
  if (value === undefined) return refuse('That is not a character.');
  const allowed = new Set([...listSetting(document, 'allowedCharacters'), notation(value)]);
  await writeSetting(document, 'allowedCharacters', [...allowed], settingsFor(document));
  return succeed(`added ${notation(value)} to the setting escapade.allowedCharacters`);
}

async function turnOffRule(document: vscode.TextDocument, fields: Record<string, unknown>): Result {
  const rule = RULE_IDS.find((id) => id === fields.rule);
  if (!rule) return refuse('There is no such rule.');
  await writeSetting(document, `rules.${rule}`, 'off', settingsFor(document));
  return succeed(`set escapade.rules.${rule} to off`);
}

async function reopenWithEncoding(
  document: vscode.TextDocument,
  { encoding }: Record<string, unknown>,
): Result {
  if (document.isDirty) {
    return refuse(
      'This file has unsaved changes. Do not save them: undo them or run "File: Revert File", then reopen it.',
    );
  }
  if (encoding === 'ask') await vscode.commands.executeCommand('workbench.action.editor.changeEncoding');
  else await vscode.workspace.openTextDocument(document.uri, { encoding: String(encoding) });
  return undefined;
}

export const registerQuickFixes = (): vscode.Disposable =>
  vscode.Disposable.from(
    vscode.languages.registerCodeActionsProvider(
      ANY_DOCUMENT,
      { provideCodeActions: (document, range, _, token) => unlessCancelled(provide(document, range, token)) },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
    documentCommand('allowCharacter', allowCharacter),
    documentCommand('turnOffRule', turnOffRule),
    documentCommand('reopenWithEncoding', reopenWithEncoding),
  );
