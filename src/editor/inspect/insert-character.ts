// "Insert Character…".
import * as vscode from 'vscode';
import { insertionsJob } from '../../core/convert';
import { searchCharacters, titleOf } from '../../core/inspect';
import { visible } from '../../core/unicode';
import { carryOut } from '../convert/conversion';
import { inPlace } from '../convert/destinations';
import { placeOf } from '../convert/place';
import { editorCommand, type Result } from '../shared/commands';
import { runForUser } from '../shared/jobs';
import { withoutIcons } from '../shared/messages';
import type { Selected } from '../shared/snapshots';
import { storageOf } from '../shared/storage';
import { glyph } from './wording';

const MAX_RESULTS = 100;
const MAX_RECENT = 20;
const RECENT = 'recentCharacters';

interface Item extends vscode.QuickPickItem {
  readonly text?: string;
}

// With the name out of the label, the picker neither filters the results nor sorts them again.
const itemFor = (text: string): Item => ({
  label: glyph(text),
  description: titleOf(text),
  alwaysShow: true,
  text,
});

function askForCharacter(recent: string[]): Promise<string | undefined> {
  const picker = vscode.window.createQuickPick<Item>();
  picker.title = 'Insert Character';
  picker.placeholder = 'A name or a number, such as "em dash", "thumbs up" or "U+2014"';
  const fill = (query: string): void => {
    picker.items =
      query.trim() === '' && recent.length > 0
        ? [{ label: 'recently used', kind: vscode.QuickPickItemKind.Separator }, ...recent.map(itemFor)]
        : searchCharacters(query, MAX_RESULTS).map(itemFor);
  };
  fill('');
  picker.onDidChangeValue(fill);
  return new Promise<string | undefined>((resolve) => {
    picker.onDidAccept(() => picker.selectedItems[0] && resolve(picker.selectedItems[0].text));
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  }).finally(() => picker.dispose());
}

async function insertCharacter(selected: Selected, memory: vscode.Memento): Result {
  const place = await placeOf(selected, 'nothing');
  const recent = memory.get<string[]>(RECENT, []);
  const inserted = await askForCharacter(recent);
  if (inserted === undefined) return undefined;
  void memory.update(RECENT, [...new Set([inserted, ...recent])].slice(0, MAX_RECENT));

  const ways = await runForUser(
    'Converting',
    selected,
    insertionsJob(place, inserted, await storageOf(selected.document)),
  );
  const items = ways.map(({ recipe, spelling }) =>
    spelling === undefined
      ? { label: 'As it is', description: glyph(inserted), recipe }
      : { label: 'Escaped for here', description: withoutIcons(visible(spelling)), recipe },
  );
  const way =
    items.length > 1 ? await vscode.window.showQuickPick(items, { title: titleOf(inserted) }) : items[0];
  if (!way) return undefined;
  const conversion = { place, recipe: way.recipe, inserted };
  return carryOut(
    { snapshot: selected, conversion, summary: `inserted ${titleOf(inserted)}` },
    inPlace('end'),
  );
}

export const registerInsertCharacter = (memory: vscode.Memento): vscode.Disposable =>
  editorCommand('insertCharacter', (selected) => insertCharacter(selected, memory));
