// "Insert Character…".
import * as vscode from 'vscode';
import { insertionsJob } from '../../core/convert';
import { searchCharacters } from '../../core/inspect';
import { describe, visible } from '../../core/unicode';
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

function askForCharacter(): Promise<number | undefined> {
  const picker = vscode.window.createQuickPick<vscode.QuickPickItem & { value: number }>();
  picker.title = 'Insert Character';
  picker.placeholder = 'A name or a number, such as "em dash" or "U+2014"';
  picker.onDidChangeValue((query) => {
    // With the name out of the label, the picker neither filters the results nor sorts them again.
    picker.items = searchCharacters(query, MAX_RESULTS).map((value) => ({
      label: glyph(String.fromCodePoint(value)),
      description: describe(value),
      alwaysShow: true,
      value,
    }));
  });
  return new Promise<number | undefined>((resolve) => {
    picker.onDidAccept(() => picker.selectedItems[0] && resolve(picker.selectedItems[0].value));
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  }).finally(() => picker.dispose());
}

async function insertCharacter(selected: Selected): Result {
  const place = await placeOf(selected, 'nothing');
  const value = await askForCharacter();
  if (value === undefined) return undefined;

  const inserted = String.fromCodePoint(value);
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
    items.length > 1 ? await vscode.window.showQuickPick(items, { title: describe(value) }) : items[0];
  if (!way) return undefined;
  const conversion = { place, recipe: way.recipe, inserted };
  return carryOut({ snapshot: selected, conversion, summary: `inserted ${describe(value)}` }, inPlace('end'));
}

export const registerInsertCharacter = (): vscode.Disposable =>
  editorCommand('insertCharacter', insertCharacter);
