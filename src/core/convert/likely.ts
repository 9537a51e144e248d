// The recipes that the place and the text speak for, the best first. Whether each can stand there is tried later.
import type { Format, Variant } from '../formats/parts/format';
import { formatById } from '../formats/registry';
import { instantly, type Job } from '../text/job';
import { visible } from '../unicode/visible';
import { IN_QUOTES, type Recipe, recipeForHere, takesNewString } from './recipe';
import { attempt, type Direction, lenient, type Step } from './steps';
import { peelLayers } from './suggest/peel';
import { SAMPLE, type Suggestion, suggestions } from './suggest/suggestions';
import { quoteAround } from './targets';
import { MAX_TRIED, type Question, trialJob, triedTargets } from './trial';

const MAX_SUGGESTED = 4;
/** Longer text is not tried for layers, since every layer has to be taken off whole. */
const MAX_LAYERED = 100_000;
const MAX_DOCUMENT = 2_000_000;

export interface Candidate {
  /** Absent if the place gives the name. */
  readonly label?: string;
  readonly detail?: string;
  readonly recipe: Recipe;
}

export const candidateFor = (direction: Direction, format: Format, variant?: Variant): Candidate => ({
  label: variant?.label ?? format.label,
  recipe: { steps: [{ direction, format, options: variant?.options }] },
});

function jsonWithQuotes(direction: Direction, reach?: Recipe['reach']): Candidate {
  const json = formatById('json');
  const { label, recipe } = candidateFor(
    direction,
    json,
    json.variants?.find(({ options }) => options.quotes),
  );
  return {
    label,
    recipe: { ...recipe, reach },
    detail: reach === 'document' ? 'The whole document' : undefined,
  };
}

function isJsonDocument(text: string): boolean {
  try {
    return /^\s*[{[]/.test(text) && text.length <= MAX_DOCUMENT && !!JSON.parse(text);
  } catch {
    return false;
  }
}

export const NEW_STRING: Candidate = { label: 'A new string, with its quotes', recipe: IN_QUOTES };

function forEscaping(question: Question): Candidate[] {
  const {
    place: { lexed, language, targets },
    inserted,
    doubt,
  } = question;
  const [{ start, text, context, cursors }] = triedTargets(question);
  if (context.literal || context.format) return doubt ? [] : [{ recipe: recipeForHere('escape') }];
  const isJson = language.format === 'json';
  if (inserted !== undefined) {
    const awaitsValue = /(?:^|[=(,[:+?>|&]|\breturn)\s*$/.test(
      lexed.source.slice(Math.max(0, start - 100), start),
    );
    return takesNewString(context) && awaitsValue ? [NEW_STRING] : [];
  }
  if (isJson && cursors.length > 0 && targets.length === 1 && lexed.source.length <= MAX_DOCUMENT)
    return [jsonWithQuotes('escape', 'document')];
  if (!isJsonDocument(text)) return [];
  return isJson || !takesNewString(context) ? [jsonWithQuotes('escape')] : [NEW_STRING];
}

/** Suggestions for a text, and the layers under the best. `wrap` makes a recipe of the steps. */
function suggested(
  question: Question,
  text: string,
  wrap: (steps: Step[]) => Recipe,
  prefix = '',
): Candidate[] {
  const { place, formats } = question;
  const own = triedTargets(question)[0].context.format ?? place.language.format;
  const among = [...new Set([...formats.filter(({ id }) => id === own), ...formats])];
  const stepOf = ({ format, options }: Suggestion): Step => ({ direction: 'unescape', format, options });
  const layers = text.length <= MAX_LAYERED ? peelLayers(text, among) : [];
  // Of formats that give the same result, one is enough.
  const results = new Set<unknown>();
  const isNew = (suggestion: Suggestion): boolean =>
    results.size <
    results.add(attempt(lenient(stepOf(suggestion)), text.slice(0, SAMPLE), place.defaults)).size;
  return [
    ...suggestions(text, among)
      .filter(isNew)
      .slice(0, MAX_SUGGESTED)
      .map((each) => ({ label: prefix + each.label, recipe: wrap([stepOf(each)]) })),
    ...layers.slice(1).map((_, index) => {
      const peeled = layers.slice(0, index + 2);
      return {
        label: `Peel ${peeled.length + (prefix ? 1 : 0)} layers`,
        detail: peeled.map((layer) => `${layer.label}: ${visible(layer.text, 24)}`).join('  \u2192  '),
        recipe: wrap(peeled.map(stepOf)),
      };
    }),
  ];
}

/** In a literal, what is escaped lies in its value, and the result has to be written for the literal again. */
function* forUnescaping(question: Question): Job<Candidate[]> {
  const { place, isInPlace } = question;
  const [{ start, end, text, context }] = triedTargets(question);
  const plain = suggested(question, text, (steps) => ({ steps }));
  const here = recipeForHere('unescape');
  const anywhere = { name: 'a preview', holdsLoneCr: true, holdsSurrogates: true };
  const read = yield* trialJob({ ...question, storage: anywhere, isInPlace: false }, here);
  const value =
    text.length > MAX_TRIED && read.verdict === 'fits' && text.startsWith(read.result ?? '')
      ? text
      : read.result;

  const isQuoted = quoteAround(place.lexed.source, { start, end }) === '"';
  const takesJson = place.language.format === 'json' || place.language.content === 'prose';
  const unquoted =
    isInPlace &&
    isQuoted &&
    takesJson &&
    attempt(
      { direction: 'unescape', format: formatById('json') },
      text.slice(0, MAX_DOCUMENT),
      place.defaults,
    );
  const document =
    typeof unquoted === 'string' && isJsonDocument(unquoted) ? [jsonWithQuotes('unescape', 'quotes')] : [];

  if (read.verdict === 'uncertain') return [...document, ...plain];
  if (value === undefined || !context.literal) return [...document, { recipe: here }, ...plain];
  const prefix = text.startsWith(value) ? '' : `${read.name}, then `;
  const inValue = suggested(
    question,
    value,
    (steps) => ({ unescapesHere: true, steps, escapesHere: isInPlace }),
    prefix,
  );
  return [...document, { recipe: here }, ...(inValue.length > 0 || prefix ? inValue : plain)];
}

export const likelyJob = (question: Question): Job<Candidate[]> =>
  question.direction === 'escape' ? instantly(forEscaping(question)) : forUnescaping(question);
