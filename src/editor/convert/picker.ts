// The format picker. Previews are made from the start of the text alone.
import * as vscode from 'vscode';
import { peelLayers, SAMPLE, suggestFormats } from '../../core/convert';
import type { Format } from '../../core/formats';
import type { Context } from '../../core/syntax';
import { cutBefore, visible } from '../../core/unicode';
import { languageOf } from '../shared/documents';
import { withoutIcons } from '../shared/messages';
import { availableFormats } from './formats';
import { attempt, type Defaults, defaultsFor, type Direction, lenient, type Step, stepFor } from './steps';

const RECENT_KEY = 'recentFormats';
const MAX_RECENT = 4;
const MAX_SUGGESTED = 3;
/** Longer text is not tried for layers, since every layer has to be taken off whole. */
const MAX_LAYERED = 100_000;

export interface Question {
  readonly direction: Direction;
  readonly document: vscode.TextDocument;
  readonly text: string;
  readonly context: Context;
  /** Why the place did not settle it. */
  readonly explanation?: string;
}

interface Item extends vscode.QuickPickItem {
  readonly steps?: Step[];
}

const ASCII_BUTTON: vscode.QuickInputButton = {
  iconPath: new vscode.ThemeIcon('symbol-key'),
  tooltip: 'Escape to ASCII only',
};
const toggleButton = (isAscii: boolean): vscode.QuickInputButton => ({
  iconPath: new vscode.ThemeIcon(isAscii ? 'globe' : 'symbol-key'),
  tooltip: isAscii ? 'Keep non-ASCII characters' : 'ASCII-only output',
});

const asAscii = (step: Step): Step => ({ ...step, options: { ...step.options, ascii: true } });

function preview(step: Step, text: string, defaults: Defaults): string {
  const sample = text.slice(0, cutBefore(text, SAMPLE));
  const isCut = sample.length < text.length;
  const result = attempt(isCut ? lenient(step) : step, sample, defaults);
  if (typeof result !== 'string') return `$(warning) ${withoutIcons(result.reason)}`;
  return result === sample && !isCut ? 'no change' : withoutIcons(visible(result, 100));
}

function likelySteps({ direction, document, text, context }: Question, formats: Format[]): Step[] {
  const here = stepFor(direction, context);
  const own = formats.filter(({ id }) => id === (here?.format.id ?? languageOf(document).format));
  const stepWith = (format: Format): Step => (format === here?.format ? here : { direction, format });
  if (direction === 'escape') return own.map(stepWith);
  // Of formats that give the same result, one is enough.
  const defaults = defaultsFor(document);
  const suggested = suggestFormats(text, [...new Set([...own, ...formats])]).map(stepWith);
  const results = suggested.map((step) => attempt(lenient(step), text.slice(0, SAMPLE), defaults));
  return suggested
    .filter((_, index) => results.indexOf(results[index] ?? '') === index)
    .slice(0, MAX_SUGGESTED);
}

function layerItems({ direction, text }: Question, formats: Format[]): Item[] {
  const layers = direction === 'unescape' && text.length <= MAX_LAYERED ? peelLayers(text, formats) : [];
  return layers.slice(1).map((_, index) => {
    const peeled = layers.slice(0, index + 2);
    return {
      label: `Peel ${peeled.length} layers`,
      description: withoutIcons(visible(peeled.at(-1)?.text ?? '', 100)),
      detail: withoutIcons(
        peeled.map((layer) => `${layer.format.label}: ${visible(layer.text, 24)}`).join('  \u2192  '),
      ),
      steps: peeled.map(({ format }) => ({ direction, format })),
    };
  });
}

function itemsFor(question: Question, formats: Format[], recentIds: string[], isAscii: boolean): Item[] {
  const { direction, document, text } = question;
  const defaults = defaultsFor(document);
  const listed = new Set<Format>();
  const section = (label: string, steps: Step[], more: Item[] = []): Item[] => {
    const fresh = steps
      .filter(({ format }) => !listed.has(format))
      .map((step) => (isAscii ? asAscii(step) : step));
    // With options for the place, a format is another thing than without, and is listed again.
    for (const step of steps) if (!step.options) listed.add(step.format);
    const items = fresh.map((step) => ({
      label: withoutIcons(step.format.label),
      description: preview(step, text, defaults),
      buttons: direction === 'escape' && !isAscii ? [ASCII_BUTTON] : [],
      steps: [step],
    }));
    return items.length > 0 ? [{ label, kind: vscode.QuickPickItemKind.Separator }, ...items, ...more] : [];
  };
  const stepsOf = (some: Format[]): Step[] => some.map((format) => ({ direction, format }));
  return [
    ...section('likely', likelySteps(question, formats), layerItems(question, formats)),
    ...section('recent', stepsOf(recentIds.flatMap((id) => formats.filter((format) => format.id === id)))),
    ...section('other formats', stepsOf(formats)),
  ];
}

export class FormatPicker {
  constructor(private readonly state: vscode.Memento) {}

  /** Undefined if the user backs out. */
  async ask(question: Question): Promise<Step[] | undefined> {
    const recent = this.state.get<string[]>(RECENT_KEY, []);
    const steps = await this.show(question, recent);
    const id = steps?.[0]?.format.id;
    if (id) void this.state.update(RECENT_KEY, [...new Set([id, ...recent])].slice(0, MAX_RECENT));
    return steps;
  }

  private show(question: Question, recent: string[]): Promise<Step[] | undefined> {
    const isEscaping = question.direction === 'escape';
    const formats = availableFormats(question.document);
    const picker = vscode.window.createQuickPick<Item>();
    let isAscii = false;
    const render = (): void => {
      picker.title = isEscaping ? `Escape${isAscii ? ' to ASCII only' : ''}` : 'Unescape';
      picker.buttons = isEscaping ? [toggleButton(isAscii)] : [];
      picker.items = itemsFor(question, formats, recent, isAscii);
    };
    picker.placeholder =
      question.explanation ?? (isEscaping ? 'Where does the text go?' : 'What is the text escaped as?');
    render();
    return new Promise<Step[] | undefined>((resolve) => {
      picker.onDidTriggerButton(() => {
        isAscii = !isAscii;
        render();
      });
      picker.onDidTriggerItemButton(({ item }) => resolve(item.steps?.map(asAscii)));
      picker.onDidAccept(() => picker.selectedItems[0] && resolve(picker.selectedItems[0].steps));
      picker.onDidHide(() => resolve(undefined));
      picker.show();
    }).finally(() => picker.dispose());
  }
}
