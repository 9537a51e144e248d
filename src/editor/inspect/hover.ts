// When there is a hover, and what its links do.
import * as vscode from 'vscode';
import { hoveredAt, inspectAt, type PlacedInspection } from '../../core/inspect';
import { analysisUpTo } from '../shared/analyses';
import { command, fieldsOf, type Result } from '../shared/commands';
import { ANY_DOCUMENT, rangeOf } from '../shared/documents';
import { editDocument } from '../shared/edits';
import { unlessCancelled } from '../shared/jobs';
import { refuse, refuseStale, succeed } from '../shared/messages';
import { setting, writeSetting } from '../shared/settings';
import { Snapshot } from '../shared/snapshots';
import { hoverContent } from './hover-content';
import { documentOf } from './hover-links';

/** How far past the pointer the check has to be up to date. */
const MARGIN = 8192;

const MODES = [
  { mode: 'problems', label: 'On problems only' },
  { mode: 'nonAscii', label: 'On problems, escapes and all non-ASCII text' },
  { mode: 'all', label: 'On every character' },
  { mode: 'off', label: 'Never' },
];

async function provide(
  document: vscode.TextDocument,
  position: vscode.Position,
  token: vscode.CancellationToken,
): Promise<vscode.Hover | undefined> {
  const mode = setting(document, 'hover');
  if (mode === 'off') return undefined;
  const offset = document.offsetAt(position);
  const check = await analysisUpTo(document, offset + MARGIN, token);
  const shown = hoveredAt(check, offset, mode);
  if (shown.length === 0) return undefined;
  const span = {
    start: Math.min(offset, ...shown.map((each) => each.start)),
    end: Math.max(offset, ...shown.map((each) => each.end)),
  };
  return new vscode.Hover(hoverContent(document, shown), rangeOf(document, span));
}

/** A link is good only for the version of the document that it was made from, and carries no text. */
async function followLink(
  argument: unknown,
  act: (snapshot: Snapshot, inspection: PlacedInspection, spelling: string) => Result,
): Result {
  const { version, offset } = fieldsOf(argument);
  const document = documentOf(argument);
  if (!document || document.version !== version) return refuseStale();
  const snapshot = new Snapshot(document);
  const at = Number.isInteger(offset) ? (offset as number) : -1;
  const inspection = inspectAt(await analysisUpTo(document, at + MARGIN), at);
  return inspection?.spelling === undefined
    ? refuse('There is nothing to write in another way there.')
    : act(snapshot, inspection, inspection.spelling);
}

async function copy(_: Snapshot, __: PlacedInspection, spelling: string): Result {
  await vscode.env.clipboard.writeText(spelling);
  return succeed('copied');
}

async function replace(
  snapshot: Snapshot,
  { start, end, isReplaceable }: PlacedInspection,
  text: string,
): Result {
  if (!isReplaceable) return refuse('An escape would not mean the same at that place.');
  await vscode.commands.executeCommand('editor.action.hideHover');
  return (await editDocument(snapshot, [{ start, end, text }])) ?? succeed('replaced');
}

async function chooseHovers(argument: unknown): Result {
  const document = documentOf(argument);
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
    command('chooseHovers', chooseHovers),
  );
