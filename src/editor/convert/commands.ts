// The commands that escape and unescape, each as the order that it gives.
import * as vscode from 'vscode';
import type { Direction, Recipe } from '../../core/convert';
import { structuredJob } from '../../core/reading';
import type { Span } from '../../core/text';
import { showInView } from '../reading/view';
import { editorCommand, fieldsOf, type Result } from '../shared/commands';
import { spanOf } from '../shared/documents';
import { runForUser } from '../shared/jobs';
import { refuse, succeed } from '../shared/messages';
import type { Selected } from '../shared/snapshots';
import { convert, type Order } from './conversion';
import { CLIPBOARD, type Destination, inPlace, VIEW } from './destinations';
import type { FormatPicker } from './picker';
import { placeOf } from './place';

export function registerEscapeCommands(picker: FormatPicker): vscode.Disposable {
  let last: Pick<Order, 'direction' | 'how'> | undefined;

  function convertInPlace(
    selected: Selected,
    direction: Direction,
    how: Order['how'],
    argument?: unknown,
  ): Result {
    const reach =
      how === 'here' || (typeof how !== 'string' && how.steps.length === 0) ? 'region' : 'region or line';
    const onSettled = (recipe: Recipe): unknown => (last = { direction, how: recipe });
    return convert(selected, { direction, reach, how, argument, destination: inPlace(), onSettled }, picker);
  }

  const unescapeTo = (destination: Destination) => (selected: Selected, argument: unknown) =>
    convert(
      selected,
      { direction: 'unescape', reach: 'region or line', how: 'here, if it changes', argument, destination },
      picker,
    );

  /** JSON and URLs are read by their structure, and need no format. */
  async function openUnescaped(selected: Selected, argument: unknown): Result {
    const { document } = selected;
    const { format, options } = fieldsOf(argument);
    const lineAt = (offset: number): Span =>
      spanOf(document, document.lineAt(document.positionAt(offset)).range);
    const place =
      format === undefined && options === undefined && (await placeOf(selected, 'region or line'));
    const layouts = place && (await runForUser('Formatting', selected, structuredJob(place, lineAt)));
    if (!layouts) return unescapeTo(VIEW)(selected, argument);
    await showInView(layouts);
    return succeed('opened, unescaped by its structure');
  }

  async function pasteEscaped(selected: Selected, argument: unknown): Result {
    const clipboard = await vscode.env.clipboard.readText();
    if (clipboard === '') return refuse('There is no text on the clipboard.');
    return convert(
      selected,
      {
        direction: 'escape',
        reach: 'nothing',
        how: 'here',
        argument,
        clipboard,
        destination: inPlace('end'),
      },
      picker,
    );
  }

  return vscode.Disposable.from(
    editorCommand('escape', (selected, argument) => convertInPlace(selected, 'escape', 'ask', argument)),
    editorCommand('unescape', (selected, argument) => convertInPlace(selected, 'unescape', 'ask', argument)),
    editorCommand('escapeHere', (selected, argument) => convertInPlace(selected, 'escape', 'here', argument)),
    editorCommand('unescapeHere', (selected, argument) =>
      convertInPlace(selected, 'unescape', 'here', argument),
    ),
    editorCommand('repeatLast', async (selected) =>
      last
        ? convertInPlace(selected, last.direction, last.how)
        : refuse('Nothing has been escaped or unescaped yet.'),
    ),
    editorCommand('pasteEscaped', pasteEscaped),
    editorCommand('copyUnescaped', unescapeTo(CLIPBOARD)),
    editorCommand('openUnescaped', openUnescaped),
  );
}
