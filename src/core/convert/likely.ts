// The recipes that the place and the text speak for, the best first. Whether each can stand there is tried later.
import type { Format, Variant } from '../formats/parts/format';
import { formatById } from '../formats/registry';
import { instantly, type Job } from '../text/job';
import { visible } from '../unicode/visible';
import { IN_QUOTES, type Recipe, recipeForHere, takesNewString } from './recipe';
import { attempt, type Direction, lenient, type Step } from './steps';
import type { Storage } from './storage';
import { peelLayers } from './suggest/peel';
import { SAMPLE, type Suggestion, suggestions } from './suggest/suggestions';
import { quoteAround, type Target } from './targets';
import { type Question, trialJob, triedTargets } from './trial';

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

const bare = (text: string): string => text.replace(/["'+ ]/g, '');

/**
 * Suggestions for a text, and the layers under the best. `wrap` makes a recipe of the steps. `prefix` is given for the
 * value of a literal, and names the escapes that had to be read for it.
 */
function suggested(
  question: Question,
  text: string,
  wrap: (steps: Step[]) => Recipe,
  prefix?: string,
): Candidate[] {
  const { place, formats } = question;
  const own = triedTargets(question)[0].context.format ?? place.language.format;
  const among = [...new Set([...formats.filter(({ id }) => id === own), ...formats])];
  const stepOf = ({ format, options }: Suggestion): Step => ({ direction: 'unescape', format, options });
  const layers = text.length <= MAX_LAYERED ? peelLayers(text, among) : [];
  // Of formats that give the same result, one is enough. In a value, quotes and plus signs are more likely text.
  const sample = text.slice(0, SAMPLE);
  const results = new Set<unknown>();
  function isNew(suggestion: Suggestion): boolean {
    const result = attempt(lenient(stepOf(suggestion)), sample, place.defaults);
    if (prefix !== undefined && typeof result === 'string' && bare(result) === bare(sample)) return false;
    return results.size < results.add(result).size;
  }
  return [
    ...suggestions(text, among)
      .filter(isNew)
      .slice(0, MAX_SUGGESTED)
      .map((each) => ({ label: (prefix ?? '') + each.label, recipe: wrap([stepOf(each)]) })),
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

/** The way back from a string that holds a JSON document, where the document can stand in its place. */
function unquoted(
  { place: { lexed, language, defaults }, isInPlace }: Question,
  target: Target,
): Candidate[] {
  const takesJson = language.format === 'json' || language.content === 'prose';
  if (!isInPlace || !takesJson || quoteAround(lexed.source, target) !== '"') return [];
  const value = attempt(
    { direction: 'unescape', format: formatById('json') },
    target.text.slice(0, MAX_DOCUMENT),
    defaults,
  );
  return typeof value === 'string' && isJsonDocument(value) ? [jsonWithQuotes('unescape', 'quotes')] : [];
}

const PREVIEW: Storage = { name: 'a preview', holdsLoneCr: true, holdsSurrogates: true };

/** In a literal, what is escaped lies in its value, and the result has to be written for the literal again. */
function* forUnescaping(question: Question): Job<Candidate[]> {
  const [target] = triedTargets(question);
  const { text, context } = target;
  const here = recipeForHere('unescape');
  const {
    verdict,
    result: value,
    name,
  } = yield* trialJob({ ...question, storage: PREVIEW, isInPlace: false }, here);
  const first = [...unquoted(question, target), ...(verdict === 'uncertain' ? [] : [{ recipe: here }])];
  if (value === undefined || !context.literal)
    return [...first, ...suggested(question, text, (steps) => ({ steps }))];
  const inValue = (steps: Step[]): Recipe => ({
    unescapesHere: true,
    steps,
    escapesHere: question.isInPlace,
  });
  // The value is that of the start alone, but where there are no escapes it is the text.
  const rows = text.startsWith(value)
    ? suggested(question, text, inValue, '')
    : suggested(question, value, inValue, `${name}, then `);
  return [...first, ...rows];
}

export const likelyJob = (question: Question): Job<Candidate[]> =>
  question.direction === 'escape' ? instantly(forEscaping(question)) : forUnescaping(question);
