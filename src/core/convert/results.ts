// Converts all targets or none.
import type { Job } from '../text/job';
import { readJob } from '../text/source';
import type { Span } from '../text/span';
import { asResults, joinedJob, type Results, withLineEnd } from './edited';
import { escapeHereJob, pasteAllJob } from './escape-here';
import { outsideLayout, type Piece, piecesJob } from './pieces';
import { nameOf, nameOfLayers, type Recipe, stepsOf, withOptions } from './recipe';
import { type Draft, draftStepsJob, Refusal, type WayOn } from './refusal';
import { firstLoss, type Storage } from './storage';
import { type Place, quoteAround, type Target } from './targets';
import { assertEscapable, assertNoOperators, readHereJob } from './unescape-here';
import { assertKeepsLiterals } from './whole-file';

export interface Conversion {
  readonly place: Place;
  readonly recipe: Recipe;
  /** Text that is converted in place of each target's own. */
  readonly inserted?: string;
  /** A change that no format stands for. It comes before the recipe. */
  readonly transform?: (text: string) => Job<string>;
}

export const goingOn = (conversion: Conversion, way: WayOn): Conversion => ({
  ...conversion,
  recipe: withOptions(conversion.recipe, way === 'keep' ? { malformed: 'keep' } : { illegal: way }),
});

function reached(
  { lexed: { source }, targets }: Place,
  { reach }: Recipe,
  { start, end, cursors }: Target,
): Span {
  if (reach === 'document' && cursors.length > 0 && targets.length === 1)
    return { start: 0, end: source.length };
  return reach === 'quotes' && quoteAround(source, { start, end }) === '"'
    ? { start: start - 1, end: end + 1 }
    : { start, end };
}

const namesOf = (pieces: readonly Piece[]): string[] =>
  pieces.map(({ literal, target }) => (literal ? nameOfLayers(literal) : nameOf(target.context)));

function* piecesOf({ place, recipe, inserted }: Conversion): Job<Piece[]> {
  if (inserted === undefined && (recipe.unescapesHere || recipe.escapesHere) && !recipe.addsQuotes)
    return yield* piecesJob(place, recipe.unescapesHere ? 'unescape' : 'escape');
  return place.targets.map((target) => ({ ...reached(place, recipe, target), target }));
}

/** Reads a piece and takes the steps. Only the last of what is done has to mind the storage. */
function* draftsOf(
  { place, recipe, inserted, transform }: Conversion,
  piece: Piece,
  storage: Storage,
): Job<Draft[]> {
  const { start, end, target } = piece;
  const options = recipe.options ?? {};
  const steps = stepsOf(recipe);
  const last = recipe.escapesHere ? undefined : storage;
  let read: Draft[];
  if (recipe.unescapesHere) {
    read = yield* readHereJob({ place, options, storage: steps.length === 0 ? last : undefined }, piece);
  } else {
    const isTarget = start === target.start && end === target.end;
    const text = inserted ?? (isTarget ? target.text : yield* readJob(place.lexed.source, start, end));
    read = [
      {
        start,
        end,
        text: transform ? yield* transform(text) : text,
        origin: inserted === undefined ? start : undefined,
      },
    ];
  }
  const drafts = [];
  for (const draft of read) drafts.push(yield* draftStepsJob(draft, steps, place.defaults, last));
  return drafts;
}

/** Drops the edits that change nothing, and refuses what the storage cannot hold. What was there already is no loss. */
function* storable({ place }: Conversion, { edits, spans }: Results, storage: Storage): Job<Results> {
  const changes = [];
  for (const edit of edits) {
    const replaced = yield* readJob(place.lexed.source, edit.start, edit.end);
    const loss = firstLoss(storage, edit.text, replaced);
    if (loss) throw new Refusal(`the result has ${loss}.`, edit.start);
    if (edit.text !== replaced) changes.push(edit);
  }
  return { edits: changes, spans };
}

function* inPlaceJob(conversion: Conversion, file: Storage): Job<Results> {
  const { place, recipe, inserted } = conversion;
  const { lexed, defaults } = place;
  const storage = { ...file, willBeEscaped: !recipe.isGiven || defaults.lineEnd === '\n' };
  const parts = yield* piecesOf(conversion);
  const leavesRaw = recipe.unescapesHere && !recipe.escapesHere;
  if (leavesRaw) assertNoOperators(parts);
  const pieces = recipe.steps.length === 0 ? parts.flatMap(outsideLayout) : parts;
  const all: Draft[] = [];
  for (const [index, piece] of pieces.entries()) {
    for (const draft of yield* draftsOf(conversion, piece, storage)) all.push(draft);
    yield index / pieces.length;
  }
  // The empty parts next to a hole are no results.
  const isHere = inserted === undefined && (recipe.unescapesHere || recipe.escapesHere);
  const filled = isHere ? all.filter(({ start, end }) => start < end) : all;
  const drafts = filled.length > 0 ? filled : all;

  // A CR that was read from a literal is part of its value, and no line ending of the editor's.
  const keepsCrlf = defaults.keepsCrlf || recipe.unescapesHere === true;
  const writer = {
    defaults: { ...defaults, keepsCrlf },
    options: recipe.options ?? {},
    storage,
    isLenient: recipe.isLenient,
  };
  // What has been read from its literal has not broken it.
  const isRaw = isHere && !recipe.unescapesHere;
  let results = asResults(drafts);
  if (recipe.addsQuotes) results = yield* escapeHereJob(writer, lexed, drafts, '"');
  else if (recipe.escapesHere) results = yield* (isRaw ? escapeHereJob : pasteAllJob)(writer, lexed, drafts);
  else if (leavesRaw) yield* assertEscapable(lexed, pieces, results);
  const names = results.names ?? namesOf(pieces);
  const stored = yield* storable(conversion, withLineEnd(results, defaults.lineEnd), storage);
  if (inserted === undefined) yield* assertKeepsLiterals(place, recipe, stored.edits);
  return { ...stored, names };
}

/** One text for each target. The code between its pieces is taken along as it is written. */
function* elsewhereJob(conversion: Conversion, storage: Storage): Job<Results> {
  const byTarget = new Map<Target, Draft[]>();
  const pieces = yield* piecesOf(conversion);
  for (const piece of pieces) {
    const drafts = byTarget.get(piece.target) ?? [];
    byTarget.set(piece.target, drafts);
    for (const draft of yield* draftsOf(conversion, piece, storage)) drafts.push(draft);
    yield byTarget.size / conversion.place.targets.length;
  }
  const edits = [];
  for (const [target, drafts] of byTarget) {
    const own = { start: (drafts[0] as Draft).start, end: (drafts.at(-1) as Draft).end };
    const span =
      target.cursors.length > 0
        ? own
        : { start: Math.min(own.start, target.start), end: Math.max(own.end, target.end) };
    const edit = yield* joinedJob(conversion.place.lexed.source, drafts, span);
    const loss = firstLoss(storage, edit.text);
    if (loss) throw new Refusal(`the result has ${loss}.`, edit.start);
    edits.push(edit);
  }
  return { ...asResults(edits), names: namesOf(pieces) };
}

/** In place, the edits to make. Otherwise an edit for each target, whose text is the result. */
export function* resultsJob(
  conversion: Conversion,
  storage: Storage,
  isInPlace: boolean,
): Job<Results | Refusal> {
  try {
    return yield* (isInPlace ? inPlaceJob : elsewhereJob)(conversion, storage);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** A line break that merely loses or gains its CR is no change. */
export const isSameText = (one: string, other: string): boolean =>
  one.replaceAll('\r\n', '\n') === other.replaceAll('\r\n', '\n');

/** Whether a result differs from its target. A refusal counts: there is something to tell of. */
export const changesAnything = ({ lexed: { source } }: Place, results: Results | Refusal): boolean =>
  results instanceof Refusal ||
  results.edits.some(({ start, end, text }) => !isSameText(text, source.slice(start, end)));
