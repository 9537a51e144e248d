// "Insert Character…".
import * as vscode from 'vscode';
import { spelledFor, type Target } from '../../core/convert';
import { searchCharacters } from '../../core/inspect';
import { instantly, type Job } from '../../core/text';
import { describe } from '../../core/unicode';
import { carryOut } from '../convert/conversion';
import { inPlace } from '../convert/destinations';
import { placeOf } from '../convert/place';
import { xmlVersionOf } from '../shared/analyses';
import { editorCommand, type Result } from '../shared/commands';
import { withoutIcons } from '../shared/messages';
import type { Selected } from '../shared/snapshots';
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
  const { document } = selected;
  const place = await placeOf(selected, 'nothing');
  const value = await askForCharacter();
  if (value === undefined) return undefined;

  const char = String.fromCodePoint(value);
  const asItIs = { label: 'As it is', description: glyph(char), textFor: (): string => char };
  const textFor = ({ context }: Target): string => spelledFor(context, char, xmlVersionOf(document)) ?? char;
  const spelling = place.targets.map(textFor).find((each) => each !== char);
  const way = spelling
    ? await vscode.window.showQuickPick(
        [asItIs, { label: 'Escaped for here', description: withoutIcons(spelling), textFor }],
        { title: describe(value) },
      )
    : asItIs;
  if (!way) return undefined;
  const transform = (target: Target): Job<string> => instantly(way.textFor(target));
  return carryOut(
    selected,
    { place, recipe: { steps: [] }, transform },
    inPlace('end'),
    `inserted ${describe(value)}`,
  );
}

export const registerInsertCharacter = (): vscode.Disposable =>
  editorCommand('insertCharacter', insertCharacter);
