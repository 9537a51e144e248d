// Tries a recipe on the start of a target, for a row of the picker.
import type { Format } from '../formats/parts/format';
import type { Job } from '../text/job';
import { readJob } from '../text/source';
import { cutBefore } from '../unicode/code-points';
import { visible } from '../unicode/visible';
import { MAX_TRIED } from './abridged';
import { joinedJob } from './edited';
import { fitsJob } from './fit';
import { type Recipe, withOptions } from './recipe';
import { Refusal } from './refusal';
import { isSameText, resultsJob } from './results';
import type { Direction } from './steps';
import type { Storage } from './storage';
import type { Place, Target } from './targets';

const MAX_TARGETS = 20;
const PREVIEW_LENGTH = 100;
/** How much is shown before the first difference. */
const LEAD = 12;

export interface Question {
  readonly direction: Direction;
  readonly place: Place;
  readonly inserted?: string;
  /** Why the place did not settle it. */
  readonly doubt?: Refusal;
  readonly formats: readonly Format[];
  readonly storage: Storage;
  readonly isInPlace: boolean;
}

export interface Trial {
  readonly verdict: 'fits' | 'breaks' | 'refused' | 'uncertain' | 'no change';
  /** The result, or why there is none. */
  readonly preview: string;
  readonly result?: string;
  /** What the escapes of the place are called, if the recipe goes by it. */
  readonly name?: string;
  /** Whether only a part of the text was tried. */
  readonly isPartial?: boolean;
}

/** The targets that previews are made from, the one in doubt first. */
export function triedTargets({ place: { targets }, doubt }: Question): [Target, ...Target[]] {
  const first = Math.max(
    0,
    targets.findIndex(({ end }) => end >= (doubt?.offset ?? 0)),
  );
  return [
    ...targets.slice(first, first + MAX_TARGETS),
    ...targets.slice(0, Math.min(first, MAX_TARGETS)),
  ] as [Target];
}

/** The result, from a little before where it first differs from the text. */
function fromFirstDifference(text: string, result: string): string {
  let same = 0;
  while (same < text.length && text[same] === result[same]) same++;
  const start = same > 2 * LEAD ? cutBefore(result, same - LEAD) : 0;
  return (
    (start > 0 ? '\u2026' : '') + visible(result.slice(start, start + 2 * PREVIEW_LENGTH), PREVIEW_LENGTH)
  );
}

const cut = (text: string): string => text.slice(0, cutBefore(text, MAX_TRIED));

function* tryOn(question: Question, recipe: Recipe, whole: Target): Job<Trial> {
  const { place, storage, isInPlace } = question;
  const [text, inserted] = [
    cut(whole.text),
    question.inserted === undefined ? undefined : cut(question.inserted),
  ];
  const isCut = text !== whole.text && inserted === undefined && !recipe.reach;
  const target = isCut ? { ...whole, end: whole.start + text.length, text, cursors: [] } : whole;
  const conversion = {
    place: { ...place, targets: [target] },
    recipe: isCut ? withOptions(recipe, { malformed: 'keep' }) : recipe,
    inserted,
  };
  const results = yield* resultsJob(conversion, storage, isInPlace);
  if (results instanceof Refusal)
    return {
      verdict: results.where === 'uncertain place' ? 'uncertain' : 'refused',
      preview: results.reason,
    };

  const { edits, names: [name] = [] } = results;
  const span = {
    start: Math.min(target.start, edits[0]?.start ?? Infinity),
    end: Math.max(target.end, edits.at(-1)?.end ?? 0),
  };
  const result = (yield* joinedJob(place.lexed.source, edits, span)).text;
  const before = inserted ?? (yield* readJob(place.lexed.source, span.start, span.end));
  // Text from the clipboard goes in as it is by a recipe with no steps, and by no other.
  if (isSameText(result, before) && (inserted === undefined || recipe.steps.length > 0)) {
    const isWhole = !isCut && inserted === question.inserted;
    return {
      verdict: isWhole ? 'no change' : 'fits',
      preview: 'no change at the start',
      result,
      name,
      isPartial: !isWhole,
    };
  }
  // What is written for its place has been read back already.
  const fits =
    !isInPlace ||
    recipe.escapesHere ||
    recipe.reach ||
    (yield* fitsJob(place, { ...whole, ...span, end: Math.max(span.end, whole.end) }, result, before));
  return {
    verdict: fits ? 'fits' : 'breaks',
    preview: fromFirstDifference(before, result),
    result,
    name,
    isPartial: isCut,
  };
}

/** On the first target that it changes, unless it breaks a later one. */
export function* trialJob(question: Question, recipe: Recipe): Job<Trial> {
  const targets = triedTargets(question);
  const mayBreak = question.isInPlace && !recipe.escapesHere && !recipe.reach;
  const isPartial = targets.length < question.place.targets.length;
  let shown: Trial | undefined;
  for (const target of targets) {
    const trial = yield* tryOn(question, recipe, target);
    if (!shown || shown.verdict === 'no change' || trial.verdict === 'breaks') shown = trial;
    if (shown.verdict !== 'no change' && (shown.verdict !== 'fits' || !mayBreak)) break;
  }
  const trial = shown as Trial;
  return isPartial
    ? { ...trial, isPartial, verdict: trial.verdict === 'no change' ? 'fits' : trial.verdict }
    : trial;
}
