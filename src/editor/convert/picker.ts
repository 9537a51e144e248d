// Shows the rows of the format picker, and remembers what was picked.
import * as vscode from 'vscode';
import {
  isFoundBy,
  type PickerRow,
  pickerRowsJob,
  type Question,
  type Recipe,
  withOptions,
} from '../../core/convert';
import { runForUser } from '../shared/jobs';
import { withoutIcons } from '../shared/messages';
import type { Snapshot } from '../shared/snapshots';

const RECENT_KEY = 'recentFormats';
const MAX_RECENT = 4;

interface Item extends vscode.QuickPickItem {
  readonly recipe?: Recipe;
}

const ASCII_BUTTON: vscode.QuickInputButton = {
  iconPath: new vscode.ThemeIcon('symbol-key'),
  tooltip: 'Escape to ASCII only',
};
const toggleButton = (isAscii: boolean): vscode.QuickInputButton => ({
  iconPath: new vscode.ThemeIcon(isAscii ? 'globe' : 'symbol-key'),
  tooltip: isAscii ? 'Keep non-ASCII characters' : 'ASCII-only output',
});

function itemsOf(rows: readonly PickerRow[], query: string, buttons: vscode.QuickInputButton[]): Item[] {
  return rows.flatMap((row, index) => {
    const { section, label, preview, isRefused, detail, warning, recipe } = row;
    const item = {
      label: withoutIcons(label),
      description: (isRefused ? '$(warning) ' : '') + withoutIcons(preview),
      detail: warning ? `$(warning) ${withoutIcons(warning)}` : detail && withoutIcons(detail),
      alwaysShow: isFoundBy(row, query),
      buttons,
      recipe,
    };
    return section === rows[index - 1]?.section
      ? [item]
      : [{ label: section, kind: vscode.QuickPickItemKind.Separator }, item];
  });
}

/** `rowsFor` gives the rows with or without ASCII-only output. */
async function show(
  { direction, doubt }: Question,
  rowsFor: (isAscii: boolean) => Promise<PickerRow[]>,
): Promise<Recipe | undefined> {
  const isEscaping = direction === 'escape';
  let [isAscii, rows] = [false, await rowsFor(false)];
  const picker = vscode.window.createQuickPick<Item>();
  const render = (): void => {
    picker.title = isEscaping ? `Escape${isAscii ? ' to ASCII only' : ''}` : 'Unescape';
    picker.buttons = isEscaping ? [toggleButton(isAscii)] : [];
    picker.items = itemsOf(rows, picker.value, isEscaping && !isAscii ? [ASCII_BUTTON] : []);
  };
  picker.placeholder =
    doubt?.reason ?? (isEscaping ? 'Where does the text go?' : 'What is the text escaped as?');
  render();
  return new Promise<Recipe | undefined>((resolve, reject) => {
    picker.onDidTriggerButton(() => {
      const wanted = !isAscii;
      rowsFor(wanted).then((found) => {
        [isAscii, rows] = [wanted, found];
        render();
      }, reject);
    });
    picker.onDidChangeValue((query) => {
      // New items would move the highlight, so they are set only if a row is found or lost by another word.
      const shown = picker.items.filter(({ recipe }) => recipe);
      if (rows.some((row, index) => isFoundBy(row, query) !== shown[index]?.alwaysShow)) render();
    });
    picker.onDidTriggerItemButton(({ item }) =>
      resolve(item.recipe && withOptions(item.recipe, { ascii: true })),
    );
    picker.onDidAccept(() => picker.selectedItems[0] && resolve(picker.selectedItems[0].recipe));
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  }).finally(() => picker.dispose());
}

export class FormatPicker {
  constructor(private readonly state: vscode.Memento) {}

  /** Undefined if the user backs out. */
  async ask(snapshot: Snapshot, question: Question): Promise<Recipe | undefined> {
    const recent = this.state.get<string[]>(RECENT_KEY, []);
    const recipe = await show(question, (isAscii) =>
      runForUser('Trying the formats', snapshot, pickerRowsJob(question, recent, isAscii)),
    );
    const id = recipe?.steps[0]?.format.id;
    if (id) void this.state.update(RECENT_KEY, [...new Set([id, ...recent])].slice(0, MAX_RECENT));
    return recipe;
  }
}
