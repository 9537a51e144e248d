// Conversions on the way in from the clipboard, and on the way out to it or to a new editor.
import * as vscode from 'vscode';
import { firstLoss } from '../../core/convert';
import { formatById } from '../../core/formats';
import { ConversionError, type Job } from '../../core/text';
import { editorCommand, type Result } from '../shared/commands';
import { ANY_DOCUMENT } from '../shared/documents';
import { pasteOffer } from '../shared/edits';
import { runForUser, unlessCancelled } from '../shared/jobs';
import { refuse, succeed } from '../shared/messages';
import { Selected } from '../shared/snapshots';
import { storageOf } from '../shared/storage';
import { type Destination, inPlace } from './conversion';
import type { FormatPicker } from './picker';
import { conversionFor, convert, type Plan } from './planner';
import { stepFor } from './steps';
import { targetsOf } from './targets';

const CLIPBOARD: Destination = {
  storage: { name: 'the clipboard', holdsLoneCr: true, holdsSurrogates: false },
  async deliver(results, { summary }) {
    await vscode.env.clipboard.writeText(results.join('\n'));
    return succeed(`copied, ${summary}`);
  },
};

const NEW_EDITOR: Destination = {
  storage: { name: 'a new editor', holdsLoneCr: false, holdsSurrogates: false },
  async deliver(results, { summary }) {
    const content = results.join('\n');
    const language = /^\s*(?:\{\s*"|\[\s*["{[\d])/.test(content)
      ? 'json'
      : /^\s*<[?A-Za-z]/.test(content)
        ? 'xml'
        : undefined;
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ content, language }),
      vscode.ViewColumn.Beside,
    );
    return succeed(summary);
  },
};

async function unescapeTo(
  destination: Destination,
  picker: FormatPicker,
  selected: Selected,
  argument: unknown,
): Result {
  const targets = await targetsOf(selected, 'region or line');
  return convert(
    { direction: 'unescape', how: 'here, if it changes', snapshot: selected, targets, argument },
    picker,
    destination,
  );
}

async function pasteEscaped(picker: FormatPicker, selected: Selected, argument: unknown): Result {
  const clipboard = await vscode.env.clipboard.readText();
  if (clipboard === '') return refuse('There is no text on the clipboard.');
  const destination = await inPlace(selected.document, 'end');
  const targets = await targetsOf(selected, 'nothing');
  return convert(
    { direction: 'escape', how: 'here', snapshot: selected, targets, clipboard, argument },
    picker,
    destination,
  );
}

const PASTE_KIND = vscode.DocumentDropOrPasteEditKind.Text.append('escapade');
/** What Paste As offers where the place does not say. */
const COMMON_FORMATS = ['xml-text', 'json', 'uri-component'];

/** A format that cannot take the text is not offered. */
async function providePaste(
  document: vscode.TextDocument,
  ranges: readonly vscode.Range[],
  data: vscode.DataTransfer,
): Promise<vscode.DocumentPasteEdit[]> {
  const selected = new Selected(
    document,
    ranges.map(({ start, end }) => new vscode.Selection(start, end)),
  );
  const clipboard = await data.get('text/plain')?.asString();
  if (!clipboard) return [];
  const storage = await storageOf(document);
  const targets = await targetsOf(selected, 'nothing');
  const isClear = targets.every(({ context }) => stepFor('escape', context));
  const plans: Plan[] = isClear
    ? ['here']
    : COMMON_FORMATS.map((id) => [{ direction: 'escape', format: formatById(id) }]);
  function* job(): Job<vscode.DocumentPasteEdit[]> {
    const offers = [];
    for (const plan of plans) {
      const conversion = conversionFor(
        { direction: 'escape', how: 'here', snapshot: selected, targets, clipboard },
        plan,
      );
      const edits = [];
      try {
        for (const target of targets)
          edits.push({
            start: target.start,
            end: target.end,
            text: yield* conversion.convert(target, storage, {}),
          });
      } catch (error) {
        if (error instanceof ConversionError) continue;
        throw error;
      }
      if (edits.some(({ text }) => firstLoss(storage, text))) continue;
      offers.push(
        pasteOffer(conversion.summary.replace('escaped', 'Paste Escaped'), PASTE_KIND, selected, edits),
      );
    }
    return offers;
  }
  return runForUser('Converting', selected, job());
}

export const registerTransfer = (picker: FormatPicker): vscode.Disposable =>
  vscode.Disposable.from(
    editorCommand('pasteEscaped', (selected, argument) => pasteEscaped(picker, selected, argument)),
    editorCommand('copyUnescaped', (selected, argument) => unescapeTo(CLIPBOARD, picker, selected, argument)),
    editorCommand('openUnescaped', (selected, argument) =>
      unescapeTo(NEW_EDITOR, picker, selected, argument),
    ),
    vscode.languages.registerDocumentPasteEditProvider(
      ANY_DOCUMENT,
      {
        provideDocumentPasteEdits: (document, ranges, data, { triggerKind }) =>
          triggerKind === vscode.DocumentPasteTriggerKind.PasteAs
            ? unlessCancelled(providePaste(document, ranges, data))
            : undefined,
      },
      { providedPasteEditKinds: [PASTE_KIND], pasteMimeTypes: ['text/plain'] },
    ),
  );
