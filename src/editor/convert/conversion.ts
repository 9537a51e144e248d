// A conversion from top to bottom: place, steps, result, delivery.
import * as vscode from 'vscode';
import {
  changesHere,
  type Conversion,
  describeRecipe,
  type Direction,
  goingOn,
  type Place,
  type Reach,
  type Recipe,
  recipeForHere,
  resultsJob,
  type Target,
  unclearTarget,
  type WayOn,
  withOptions,
} from '../../core/convert';
import { formatById, type FormatOptions, resolveOptions } from '../../core/formats';
import { locator } from '../../core/text';
import { fieldsOf, guarded, type Result } from '../shared/commands';
import { runForUser } from '../shared/jobs';
import { refuse, refuseStale } from '../shared/messages';
import { reveal, type Selected, type Snapshot } from '../shared/snapshots';
import { availableFormats } from './available-formats';
import type { Destination } from './destinations';
import type { FormatPicker } from './picker';
import { placeOf } from './place';

export interface Order {
  readonly direction: Direction;
  readonly reach: Reach;
  /** What to do, or when to go by the place rather than ask. */
  readonly how: Recipe | 'ask' | 'here' | 'here, if it changes';
  /** The command's argument. Its `format` settles everything, and its `options` apply in any case. */
  readonly argument?: unknown;
  readonly clipboard?: string;
  readonly destination: Destination;
  /** Hears what was settled on. */
  readonly onSettled?: (recipe: Recipe) => void;
}

export async function convert(selected: Selected, order: Order, picker: FormatPicker): Result {
  const options = fieldsOf(fieldsOf(order.argument).options) as FormatOptions;
  const place = await placeOf(selected, order.reach);
  const settled = await settleSteps(selected.document, place, order, picker);
  if (!settled) return undefined;
  resolveOptions(options);
  const recipe = withOptions(settled, options);
  order.onSettled?.(recipe);
  const conversion = { place, recipe, inserted: order.clipboard };
  return carryOut(selected, conversion, order.destination, describeRecipe(recipe, place));
}

/** By the command's argument, by the place, or by asking. Undefined if the user backs out. */
async function settleSteps(
  document: vscode.TextDocument,
  place: Place,
  { direction, how, argument, clipboard }: Order,
  picker: FormatPicker,
): Promise<Recipe | undefined> {
  const id = fieldsOf(argument).format as string | undefined; // Any other value is an unknown format.
  if (id !== undefined)
    return { steps: [{ direction, format: formatById(id, availableFormats(document, id)) }] };
  if (typeof how !== 'string') return how;
  const unclear = unclearTarget(place);
  if (!unclear && (how === 'here' || (how !== 'ask' && changesHere(direction, place))))
    return recipeForHere(direction);
  const target = (how === 'here' && unclear) || (place.targets[0] as Target);
  const { label, caveat } = target.context;
  return picker.ask(
    { direction, place, target, inserted: clipboard, formats: availableFormats(document) },
    how === 'here' ? `The cursor is in ${label}${caveat ? `: ${caveat}` : ''}. Pick a format.` : undefined,
  );
}

const WAYS_ON: Record<WayOn, string> = { replace: 'Replace', remove: 'Remove', keep: 'Decode the Rest' };

/** Works out the results and delivers them. A refusal gives the place and the cause, and offers the ways on. */
export async function carryOut(
  snapshot: Snapshot,
  conversion: Conversion,
  destination: Destination,
  summary: string,
): Result {
  if (snapshot.isStale()) return refuseStale();
  const { document } = snapshot;
  const storage = await destination.storageFor(document);
  const results = await runForUser(
    'Converting',
    snapshot,
    resultsJob(conversion, storage, destination.isInPlace),
  );
  if (Array.isArray(results)) return destination.deliver(results, { snapshot, conversion, summary });

  const retry = (way: WayOn) => (): Result =>
    guarded(async () => {
      await reveal(document);
      return carryOut(snapshot, goingOn(conversion, way), destination, summary);
    });
  return refuse(
    `${lineAndColumn(document, results.offset, conversion.inserted)}: ${results.reason} Nothing was changed.`,
    Object.fromEntries(results.waysOn.map((way) => [WAYS_ON[way], retry(way)])),
  );
}

function lineAndColumn(document: vscode.TextDocument, offset: number, clipboard?: string): string {
  if (clipboard !== undefined) {
    const { line, column } = locator(clipboard)(offset);
    return `Line ${line + 1}, column ${column + 1} of the clipboard`;
  }
  // The status bar counts columns in code points, and so does this.
  const { line, character } = document.positionAt(offset);
  const pairs =
    document
      .lineAt(line)
      .text.slice(0, character)
      .match(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)?.length ?? 0;
  return `Line ${line + 1}, column ${character - pairs + 1}`;
}
