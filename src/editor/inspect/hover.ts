// When there is a hover, and what its links do.
import * as vscode from 'vscode';
import { hoverAt, loadTablesJob, type PlacedInspection, pointedAt } from '../../core/inspect';
import { LITERAL_REACH } from '../../core/reading';
import { analysisUpTo } from '../shared/analyses';
import { command, fieldsOf, type Result } from '../shared/commands';
import { ANY_DOCUMENT, rangeOf } from '../shared/documents';
import { editDocument } from '../shared/edits';
import { runJob, unlessCancelled } from '../shared/jobs';
import { type Outcome, refuse, refuseStale, succeed } from '../shared/messages';
import { setting, writeSetting } from '../shared/settings';
import { Selected, Snapshot } from '../shared/snapshots';
import { hoverContent } from './hover-content';
import { documentOf } from './hover-links';

const MODES = [
  { mode: 'problems', label: 'On problems only' },
  { mode: 'notable', label: 'On problems, escapes, emoji, symbols and invisible characters' },
  { mode: 'nonAscii', label: 'On problems, escapes and all non-ASCII text' },
  { mode: 'all', label: 'On every character' },
  { mode: 'off', label: 'Never' },
];

let tables: Promise<void> | undefined;

async function provide(
  document: vscode.TextDocument,
  position: vscode.Position,
  token: vscode.CancellationToken,
): Promise<vscode.Hover | undefined> {
  const mode = setting(document, 'hover');
  if (mode === 'off') return undefined;
  await (tables ??= runJob(loadTablesJob(), { isVoid: () => false }));
  const offset = document.offsetAt(position);
  const check = await analysisUpTo(document, offset + LITERAL_REACH, token);
  const hover = hoverAt(check, offset, mode);
  const shown = hover.characters;
  if (shown.length === 0 && !hover.decoded) return undefined;
  const span = {
    start: Math.min(offset, ...shown.map((each) => each.start)),
    end: Math.max(shown.length === 0 ? offset + 1 : offset, ...shown.map((each) => each.end)),
  };
  return new vscode.Hover(hoverContent(document, hover), rangeOf(document, span));
}

/** A link is good only for the version of the document that it was made from, and carries no text. */
async function followLink(
  argument: unknown,
  act: (snapshot: Snapshot, inspection: PlacedInspection) => Result,
): Result {
  const { version, offset } = fieldsOf(argument);
  const document = documentOf(argument);
  if (!document || document.version !== version) return refuseStale();
  const snapshot = new Snapshot(document);
  const at = Number.isInteger(offset) ? (offset as number) : -1;
  const inspection = pointedAt(await analysisUpTo(document, at + LITERAL_REACH), at);
  return inspection ? act(snapshot, inspection) : refuse('There is no character there.');
}

const refuseWithoutSpelling = (): Outcome => refuse('There is nothing to write in another way there.');

async function copy(_: Snapshot, { spelling }: PlacedInspection): Result {
  if (spelling === undefined) return refuseWithoutSpelling();
  await vscode.env.clipboard.writeText(spelling);
  return succeed('copied');
}

async function replace(
  snapshot: Snapshot,
  { start, end, isReplaceable, spelling: text }: PlacedInspection,
): Result {
  if (text === undefined) return refuseWithoutSpelling();
  if (!isReplaceable) return refuse('An escape would not mean the same at that place.');
  await vscode.commands.executeCommand('editor.action.hideHover');
  return (await editDocument(snapshot, [{ start, end, text }])) ?? succeed('replaced');
}

async function showMore({ document }: Snapshot, inspection: PlacedInspection): Result {
  const { start, end } = rangeOf(document, inspection);
  await vscode.commands.executeCommand('editor.action.hideHover');
  return vscode.commands.executeCommand(
    'escapade.inspect',
    new Selected(document, [new vscode.Selection(start, end)]),
  );
}

async function chooseHovers(argument: unknown): Result {
  const document = documentOf(argument);
  // A hover that closes later gives the focus back to the editor, which would close the list.
  await vscode.commands.executeCommand('editor.action.hideHover');
  const picked = document && (await vscode.window.showQuickPick(MODES, { title: 'Show character hovers' }));
  if (!picked) return undefined;
  await writeSetting(document, 'hover', picked.mode, vscode.ConfigurationTarget.Global);
  return succeed(`set escapade.hover to ${picked.mode}`);
}

export const registerHover = (): vscode.Disposable =>
  vscode.Disposable.from(
    vscode.languages.registerHoverProvider(ANY_DOCUMENT, {
      provideHover: (...args) => unlessCancelled(provide(...args)),
    }),
    command('copySpelling', (argument) => followLink(argument, copy)),
    command('replaceWithSpelling', (argument) => followLink(argument, replace)),
    command('showCharacter', (argument) => followLink(argument, showMore)),
    command('chooseHovers', chooseHovers),
  );
