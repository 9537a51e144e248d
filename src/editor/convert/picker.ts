// Shows the rows of the format picker, and remembers what was picked.
import * as vscode from 'vscode';
import { type PickerRow, pickerRows, type Question, type Recipe, withOptions } from '../../core/convert';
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

const itemsOf = (rows: readonly PickerRow[], buttons: vscode.QuickInputButton[]): Item[] =>
  rows.flatMap(({ section, label, preview, isRefused, detail, recipe }, index) => [
    ...(section === rows[index - 1]?.section
      ? []
      : [{ label: section, kind: vscode.QuickPickItemKind.Separator }]),
    {
      label: withoutIcons(label),
      description: (isRefused ? '$(warning) ' : '') + withoutIcons(preview),
      detail: detail && withoutIcons(detail),
      buttons,
      recipe,
    },
  ]);

export class FormatPicker {
  constructor(private readonly state: vscode.Memento) {}

  /** `doubt` says why the place did not settle it. Undefined if the user backs out. */
  async ask(_: Snapshot, question: Question): Promise<Recipe | undefined> {
    const recent = this.state.get<string[]>(RECENT_KEY, []);
    const recipe = await this.show(
      question,
      recent,
      question.doubt && `${question.doubt.reason} Pick a format.`,
    );
    const id = recipe?.steps[0]?.format.id;
    if (id) void this.state.update(RECENT_KEY, [...new Set([id, ...recent])].slice(0, MAX_RECENT));
    return recipe;
  }

  private show(question: Question, recent: string[], doubt?: string): Promise<Recipe | undefined> {
    const isEscaping = question.direction === 'escape';
    const picker = vscode.window.createQuickPick<Item>();
    let isAscii = false;
    const render = (): void => {
      picker.title = isEscaping ? `Escape${isAscii ? ' to ASCII only' : ''}` : 'Unescape';
      picker.buttons = isEscaping ? [toggleButton(isAscii)] : [];
      picker.items = itemsOf(
        pickerRows(question, recent, isAscii),
        isEscaping && !isAscii ? [ASCII_BUTTON] : [],
      );
    };
    picker.placeholder = doubt ?? (isEscaping ? 'Where does the text go?' : 'What is the text escaped as?');
    render();
    return new Promise<Recipe | undefined>((resolve) => {
      picker.onDidTriggerButton(() => {
        isAscii = !isAscii;
        render();
      });
      picker.onDidTriggerItemButton(({ item }) =>
        resolve(item.recipe && withOptions(item.recipe, { ascii: true })),
      );
      picker.onDidAccept(() => picker.selectedItems[0] && resolve(picker.selectedItems[0].recipe));
      picker.onDidHide(() => resolve(undefined));
      picker.show();
    }).finally(() => picker.dispose());
  }
}
