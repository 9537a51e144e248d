// Works out what Edit Unescaped is to open: the literal at the cursor, or a selection in a format.
import * as vscode from 'vscode';
import { type Recipe, type Storage, stepsOf, withOptions } from '../../core/convert';
import { formatById, type FormatOptions, resolveOptions } from '../../core/formats';
import {
  formatFragmentJob,
  type Fragment,
  type Host,
  literalFragmentJob,
  selectedLiteralJob,
} from '../../core/fragments';
import { contextAt } from '../../core/syntax';
import { ConversionError, readJob } from '../../core/text';
import { availableFormats } from '../convert/available-formats';
import type { FormatPicker } from '../convert/picker';
import { placeOf } from '../convert/place';
import { documentOf } from '../inspect/hover-links';
import { fieldsOf, refuseWithoutEditor, type Result } from '../shared/commands';
import { spanOf } from '../shared/documents';
import { runForUser } from '../shared/jobs';
import { type Outcome, refuse, refuseStale } from '../shared/messages';
import { Selected } from '../shared/snapshots';
import { sourceOf } from '../shared/sources';
import { hostJobOf } from './host';
import type { SideEditors } from './side-editors';
import { nameOf } from './window';

const TITLE = 'Reading the value';
const SIDE_EDITOR: Storage = { name: 'a side editor', holdsLoneCr: true, holdsSurrogates: true };

/** One selection: that of a code action, of a hover's link, or of the active editor. */
function selectedBy(argument: unknown): Selected | Outcome {
  if (argument instanceof Selected) return argument.isStale() ? refuseStale() : argument;
  const { version, offset } = fieldsOf(argument);
  if (offset === undefined) {
    const editor = vscode.window.activeTextEditor;
    return editor ? new Selected(editor.document, [editor.selection]) : refuseWithoutEditor();
  }
  const document = documentOf(argument);
  if (!document || document.version !== version || !Number.isInteger(offset)) return refuseStale();
  const at = document.positionAt(offset as number);
  return new Selected(document, [new vscode.Selection(at, at)]);
}

/** Undefined if the user backs out of the picker. */
async function inFormat(
  selected: Selected,
  host: Host,
  argument: unknown,
  picker: FormatPicker,
): Promise<Fragment | undefined> {
  const { document } = selected;
  const { format, options } = fieldsOf(argument);
  const place = await placeOf(selected, 'region or line');
  const id = format as string | undefined; // Any other value is an unknown format.
  const formats = availableFormats(document, id);
  const question = { direction: 'unescape', place, formats, storage: SIDE_EDITOR, isInPlace: false } as const;
  const recipe: Recipe | undefined =
    id === undefined
      ? await picker.ask(selected, question)
      : { steps: [{ direction: 'unescape', format: formatById(id, formats) }] };
  const [target] = place.targets;
  if (!recipe || !target) return undefined;
  const given = fieldsOf(options) as FormatOptions;
  resolveOptions(given);
  return runForUser(
    TITLE,
    selected,
    formatFragmentJob(host, target, stepsOf(withOptions(recipe, given)), recipe.unescapesHere),
  );
}

async function open(
  selected: Selected,
  argument: unknown,
  picker: FormatPicker,
  editors: SideEditors,
): Result {
  const { document } = selected;
  const selection = selected.selections[0] as vscode.Selection;
  const cursor = document.offsetAt(selection.start);
  const host = await runForUser(TITLE, selected, (await hostJobOf(document))(cursor));
  const hasFormat = fieldsOf(argument).format !== undefined;
  const job = selection.isEmpty
    ? literalFragmentJob(host, cursor)
    : selectedLiteralJob(host, spanOf(document, selection));
  let fragment = hasFormat ? undefined : await runForUser(TITLE, selected, job);
  if (selection.isEmpty && !hasFormat && !fragment && host.language.hasGrammar) {
    const { label, caveat, format } = contextAt(host.lexed, cursor);
    if (caveat || !format)
      return refuse(
        `The cursor is in ${label}${caveat ? `: ${caveat}` : ''}. Put it in a string, or select the text to edit.`,
      );
  }
  fragment ??= await inFormat(selected, host, argument, picker);
  if (!fragment) return undefined;
  const text = await runForUser(TITLE, selected, readJob(sourceOf(document)));
  return selected.isStale() ? refuseStale() : editors.open(document, text, fragment, cursor);
}

export async function editUnescaped(argument: unknown, picker: FormatPicker, editors: SideEditors): Result {
  const selected = selectedBy(argument);
  if (!(selected instanceof Selected)) return selected;
  const { document } = selected;
  if (vscode.workspace.fs.isWritableFileSystem(document.uri.scheme) === false)
    return refuse(`${nameOf(document)} is read-only. Open Unescaped shows the value.`);
  try {
    return await open(selected, argument, picker, editors);
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    return refuse(`${error.reason} Nothing was opened.`);
  }
}
