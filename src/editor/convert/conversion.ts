// A conversion from top to bottom: place, steps, result, delivery.
import * as vscode from 'vscode';
import {
  changesAnything,
  type Conversion,
  describeRecipe,
  type Direction,
  goingOn,
  type Reach,
  type Recipe,
  recipeForHere,
  Refusal,
  type Results,
  resultsJob,
  type WayOn,
  withOptions,
} from '../../core/convert';
import { formatById, type FormatOptions, resolveOptions } from '../../core/formats';
import { locator } from '../../core/text';
import { fieldsOf, guarded, type Result } from '../shared/commands';
import { runForUser } from '../shared/jobs';
import { refuse, refuseStale } from '../shared/messages';
import { reveal, Selected, type Snapshot } from '../shared/snapshots';
import { availableFormats } from './available-formats';
import { type Delivery, type Destination, VIEW } from './destinations';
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
  const { document } = selected;
  const { direction, how, clipboard: inserted, destination } = order;
  const { format, options: given } = fieldsOf(order.argument);
  const options = fieldsOf(given) as FormatOptions;
  resolveOptions(options);

  const place = await placeOf(selected, order.reach);

  const [storage, { isInPlace }] = [await destination.storageFor(document), destination];
  const ask = (doubt?: Refusal): Promise<Recipe | undefined> =>
    picker.ask(selected, {
      direction,
      place,
      inserted,
      doubt,
      formats: availableFormats(document),
      storage,
      isInPlace,
    });

  // The steps are settled by the command's argument, by the place, or by asking.
  let recipe: Recipe | undefined;
  if (format !== undefined) recipe = givenRecipe(document, direction, format);
  else if (how === 'ask') recipe = await ask();
  else recipe = typeof how === 'string' ? recipeForHere(direction) : how;

  for (let mayAsk = format === undefined && how !== 'ask'; recipe; mayAsk = false) {
    const conversion = { place, recipe: withOptions(recipe, options), inserted };
    if (recipe.isAside) return openAside(selected, conversion);
    const results = await resultsOf(selected, conversion, destination);

    if (mayAsk && results instanceof Refusal && results.where === 'uncertain place') {
      recipe = await ask(results);
    } else if (mayAsk && how === 'here, if it changes' && !changesAnything(place, results)) {
      recipe = await ask();
    } else {
      order.onSettled?.(conversion.recipe);
      return deliver(results, destination, { snapshot: selected, conversion });
    }
  }
  return undefined;
}

/** For a conversion whose place and steps are settled. */
export const carryOut = async (delivery: Delivery, destination: Destination): Result =>
  deliver(await resultsOf(delivery.snapshot, delivery.conversion, destination), destination, delivery);

/** One literal can be edited there. Anything else is only shown. */
async function openAside(selected: Selected, conversion: Conversion): Result {
  const { document, isStale } = selected;
  const [target, other] = conversion.place.targets;
  if (isStale()) return refuseStale();
  if (other || !target?.context.literal || conversion.recipe.steps.length > 0)
    return carryOut({ snapshot: selected, conversion }, VIEW);
  const at = document.positionAt(target.cursors[0] ?? target.start);
  return vscode.commands.executeCommand(
    'escapade.editUnescaped',
    new Selected(document, [new vscode.Selection(at, at)]),
  );
}

function givenRecipe(document: vscode.TextDocument, direction: Direction, argument: unknown): Recipe {
  const id = argument as string; // Any other value is an unknown format.
  return { steps: [{ direction, format: formatById(id, availableFormats(document, id)) }], isGiven: true };
}

async function resultsOf(
  snapshot: Snapshot,
  conversion: Conversion,
  destination: Destination,
): Promise<Results | Refusal> {
  const storage = await destination.storageFor(snapshot.document);
  return runForUser('Converting', snapshot, resultsJob(conversion, storage, destination.isInPlace));
}

const WAYS_ON: Record<WayOn, string> = { replace: 'Replace', remove: 'Remove', keep: 'Decode the Rest' };

/** A refusal gives the place and the cause, and offers the ways on. */
async function deliver(results: Results | Refusal, destination: Destination, delivery: Delivery): Result {
  const { snapshot, conversion, summary } = delivery;
  if (!(results instanceof Refusal))
    return destination.deliver(results, {
      ...delivery,
      summary: summary ?? describeRecipe(conversion.recipe, results.names),
    });
  const { reason, offset, waysOn, where } = results;
  if (where === 'several literals')
    return refuse(`${reason} Nothing was changed.`, {
      'Make Readable': () => vscode.commands.executeCommand('escapade.makeReadable', snapshot),
    });
  const retry = (way: WayOn) => (): Result =>
    guarded(async () => {
      if (snapshot.isStale()) return refuseStale();
      await reveal(snapshot.document);
      return carryOut({ ...delivery, conversion: goingOn(conversion, way) }, destination);
    });
  const clipboard = where === 'inserted text' ? conversion.inserted : undefined;
  return refuse(
    `${lineAndColumn(snapshot.document, offset, clipboard)}: ${reason} Nothing was changed.`,
    Object.fromEntries(waysOn.map((way) => [WAYS_ON[way], retry(way)])),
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
