// Which conversions are worth offering unasked. It judges by the start of a selection alone.
import { formatById } from '../formats/registry';
import type { Lexed } from '../syntax/lexed';
import { contextAt } from '../syntax/place';
import type { Span } from '../text/span';
import { type Recipe, recipeForHere, unclearTarget } from './recipe';
import { attempt, type Defaults, type Direction, lenient, stepFor } from './steps';
import { suggestFormats } from './suggest';
import type { Place } from './targets';

const MAX_JUDGED = 16_384;
/** Only Base64 and the wrapping formats change text that has none of these. */
const ESCAPABLE = /[^\w.~-]/;

export interface Offer {
  readonly direction: Direction;
  /** What the place calls for; absent if the user is to pick. */
  readonly here?: string;
}

export function offersFor(lexed: Lexed, { start, end }: Span, defaults: Defaults): Offer[] {
  const context = contextAt(lexed, start);
  const sample = lexed.source.slice(start, Math.min(end, start + MAX_JUDGED));
  const here = (direction: Direction): Offer[] => {
    const step = stepFor(direction, context);
    const result = step && attempt(lenient(step), sample, defaults);
    // A line break that merely loses its CR is no change.
    const changes =
      typeof result === 'string' && result !== sample && result !== sample.replaceAll('\r\n', '\n');
    return changes ? [{ direction, here: step?.format.label }] : [];
  };
  const offers = [...here('escape'), ...here('unescape')];
  if (ESCAPABLE.test(sample)) offers.push({ direction: 'escape' });
  if (suggestFormats(sample).length > 0) offers.push({ direction: 'unescape' });
  return offers;
}

/** What Paste As offers where the place does not say. */
const COMMON_FORMATS = ['xml-text', 'json', 'uri-component'];

export const pasteRecipes = (place: Place): Recipe[] =>
  unclearTarget(place)
    ? COMMON_FORMATS.map((id) => ({ steps: [{ direction: 'escape', format: formatById(id) }] }))
    : [recipeForHere('escape')];
