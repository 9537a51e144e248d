// Which conversions are worth offering where no picker is open: in the light bulb, under Paste As, for a character.
import { formatById } from '../formats/registry';
import { quotedInLine, regionAt, siteAt } from '../syntax/place';
import { MAX_TOKEN } from '../syntax/window';
import type { Job } from '../text/job';
import { abridgedJob } from './abridged';
import type { Results } from './edited';
import { fitsJob } from './fit';
import { IN_QUOTES, type Recipe, recipeForHere, takesNewString, withOptions } from './recipe';
import { Refusal } from './refusal';
import { changesAnything, isSameText, resultsJob } from './results';
import type { Direction } from './steps';
import type { Storage } from './storage';
import { suggestions } from './suggest/suggestions';
import { type Place, quoteAround, type Target } from './targets';

/** The light bulb judges by the start of a selection alone. */
export const MAX_JUDGED = 16_384;
/** Only Base64 and the wrapping formats change text that has none of these. */
const ESCAPABLE = /[^\w.~-]/;

export interface Offer {
  readonly direction: Direction;
  /** What the place calls for; absent if the user is to pick. */
  readonly here?: string;
}

/** Whether a span lies in prose, or in one literal or value. Its own text may be raw, and have broken that literal. */
function* isInOneValue({ lexed, language }: Place, { start, end, context }: Target): Job<boolean> {
  if (context.kind === 'prose' && language.content === 'prose') return true;
  const { source } = lexed;
  if (!language.hasGrammar) {
    const from = Math.max(0, start - MAX_TOKEN);
    const before = /.*$/.exec(source.slice(from, start))?.[0] ?? '';
    const line =
      before + (/.*/.exec(source.slice(start, Math.min(source.length, end + MAX_TOKEN)))?.[0] ?? '');
    const quoted = quotedInLine(line, before.length);
    if (quoted) return quoted.end >= before.length + end - start;
    return language.content !== 'program' && line.length >= before.length + end - start;
  }
  const site = yield* siteAt(lexed, start);
  const region = site ? { end: site.outer.end - (site.closing?.length ?? 0) } : yield* regionAt(lexed, start);
  if (!region) return false;
  if (region.end >= end) return true;
  // Raw text counts if it is all that stands between a pair of quotes, and those are not of two literals.
  const isCode = /^["'`]\s*[,:;+)\]}>=]|^["'`]\s+[\w:-]+=/.test(
    source.slice(region.end, Math.min(end, region.end + 100)),
  );
  return context.kind !== 'text' && quoteAround(source, { start, end }) !== undefined && !isCode;
}

export function* offersJob(place: Place, storage: Storage): Job<Offer[]> {
  const target = place.targets[0] as Target;
  if (!(yield* isInOneValue(place, target))) return [];
  const offers: Offer[] = [];
  const abridged = yield* abridgedJob(place);
  for (const direction of ['escape', 'unescape'] as const) {
    const recipe = withOptions(recipeForHere(direction), { malformed: 'keep' });
    const results = yield* resultsJob({ place: abridged, recipe }, storage, true);
    if (!(results instanceof Refusal) && changesAnything(abridged, results))
      offers.push({ direction, here: results.names?.[0] });
  }
  if (ESCAPABLE.test(target.text)) offers.push({ direction: 'escape' });
  if (suggestions(target.text).length > 0) offers.push({ direction: 'unescape' });
  return offers;
}

/** What Paste As offers where the place does not say. */
const COMMON_FORMATS = ['xml-text', 'json', 'uri-component'];

/** What cannot take the text, or would break the file, is not offered. */
export function* pasteOffersJob(
  place: Place,
  inserted: string,
  storage: Storage,
): Job<{ recipe: Recipe; results: Results }[]> {
  const here = recipeForHere('escape');
  const certain = yield* resultsJob({ place, recipe: here, inserted }, storage, true);
  if (!(certain instanceof Refusal)) return [{ recipe: here, results: certain }];
  if (certain.where !== 'uncertain place') return [];
  const target = place.targets[0] as Target;
  const recipes: Recipe[] = [
    ...(takesNewString(target.context) ? [IN_QUOTES] : []),
    ...COMMON_FORMATS.map((id): Recipe => ({ steps: [{ direction: 'escape', format: formatById(id) }] })),
  ];
  const offers = [];
  for (const recipe of recipes) {
    const results = yield* resultsJob({ place, recipe, inserted }, storage, true);
    if (results instanceof Refusal) continue;
    if (recipe === IN_QUOTES || (yield* fitsJob(place, target, results.edits[0]?.text ?? '', inserted)))
      offers.push({ recipe, results });
  }
  return offers;
}

export interface Insertion {
  readonly recipe: Recipe;
  /** Absent if the character goes in as it is. */
  readonly spelling?: string;
}

/** The ways to insert a character. The escape comes first where the character cannot stand as it is. */
export function* insertionsJob(place: Place, inserted: string, storage: Storage): Job<Insertion[]> {
  function* spelling(recipe: Recipe): Job<string | undefined> {
    const results = yield* resultsJob({ place, recipe, inserted }, storage, true);
    if (results instanceof Refusal) return undefined;
    return results.edits.find(({ text }) => !isSameText(text, inserted))?.text;
  }
  const asItIs = { recipe: { steps: [] } };
  const plain = { ...recipeForHere('escape'), isLenient: true };
  const ascii = withOptions(plain, { ascii: true });
  const needed = yield* spelling(plain);
  if (needed !== undefined) return [{ recipe: plain, spelling: needed }, asItIs];
  const possible = yield* spelling(ascii);
  return possible === undefined ? [asItIs] : [asItIs, { recipe: ascii, spelling: possible }];
}
