// The rows of the format picker, in order. Each is tried at the place, and what would break the file comes last.
import type { Format } from '../formats/parts/format';
import type { Job } from '../text/job';
import { abridgedJob } from './abridged';
import { isEscapedAlready } from './already-escaped';
import { type Candidate, candidateFor, likelyJob, NEW_STRING } from './likely';
import { nameOf, type Recipe, takesNewString, withOptions } from './recipe';
import { type Question, type Trial, trialJob, triedTargets } from './trial';

const SECTIONS = ['likely', 'for this place', 'recent', 'other formats', 'not for this place'] as const;
type Section = (typeof SECTIONS)[number];

export interface PickerRow {
  readonly section: Section;
  readonly label: string;
  /** The result, or why there is none. */
  readonly preview: string;
  readonly isRefused: boolean;
  readonly detail?: string;
  readonly warning?: string;
  readonly recipe: Recipe;
}

const isForHere = ({ steps, addsQuotes }: Recipe): boolean => steps.length === 0 && !addsQuotes;

/** What the place hints at where it is not certain. None of it is called likely. */
function possible(question: Question): Candidate[] {
  const { direction, place, inserted, formats } = question;
  const [{ context }] = triedTargets(question);
  if (direction === 'unescape') return [];
  if (takesNewString(context)) return [NEW_STRING];
  const own = formats.find(
    ({ id }) => id === (context.format ?? (place.language.hasGrammar ? undefined : place.language.format)),
  );
  return [
    ...(own
      ? [{ label: own.label, recipe: { steps: [{ direction, format: own, options: context.options }] } }]
      : []),
    ...(inserted === undefined ? [] : [{ label: 'As it is', recipe: { steps: [] } }]),
  ];
}

/** Of a literal that was not tried whole, it is not known whether it can do without its escapes. */
function mayBreak(question: Question, recipe: Recipe, { verdict, isPartial }: Trial): boolean {
  const isBare = question.isInPlace && recipe.unescapesHere === true && !recipe.escapesHere;
  return verdict === 'breaks' || (verdict === 'fits' && isBare && isPartial === true);
}

function sectionFor(question: Question, wanted: Section, recipe: Recipe, trial: Trial): Section {
  const [{ direction }, { verdict }] = [question, trial];
  if (verdict === 'fits' && !mayBreak(question, recipe, trial)) return wanted;
  // To take the escapes out of a literal is what Unescape is for, though the file is broken until they are back.
  // And a likely format that is refused leads to the ways on.
  const isMeant =
    direction === 'unescape' && wanted === 'likely' && (isForHere(recipe) || verdict === 'refused');
  return isMeant ? 'for this place' : 'not for this place';
}

function warningFor(question: Question, recipe: Recipe, { verdict }: Trial): string | undefined {
  const [{ text, context }] = triedTargets(question);
  if (verdict === 'breaks')
    return recipe.unescapesHere
      ? 'Leaves the file broken until Escape for Here'
      : `Would be misread in ${context.label}`;
  const isTwice =
    verdict === 'fits' &&
    isEscapedAlready(recipe, question.inserted ?? text, context, question.place.defaults);
  return isTwice ? 'The text is escaped like this already' : undefined;
}

/** Undefined for a candidate that is not worth a row. */
function* rowJob(
  question: Question,
  wanted: Section,
  candidate: Candidate,
): Job<[PickerRow, Trial] | undefined> {
  let { recipe } = candidate;
  let trial = yield* trialJob(question, recipe);
  if (trial.verdict === 'no change' && recipe.escapesHere && isForHere(recipe))
    trial = yield* trialJob(question, (recipe = withOptions(recipe, { ascii: true })));
  const { verdict, preview, name } = trial;
  if (verdict === 'no change' || verdict === 'uncertain') return undefined;
  // A format that fails on the value is listed for the text as it is written.
  if (verdict === 'refused' && recipe.unescapesHere && recipe.escapesHere) return undefined;
  const row = {
    section: sectionFor(question, wanted, recipe, trial),
    label:
      (candidate.label ?? name ?? nameOf(triedTargets(question)[0].context)) +
      (recipe === candidate.recipe ? '' : ' (ASCII only)'),
    preview,
    isRefused: verdict === 'refused',
    detail: candidate.detail,
    warning: warningFor(question, recipe, trial),
    recipe,
  };
  return [row, trial];
}

/** A harmless way to what a row gives, to go ahead of it. */
const asideOf = ({ label, preview, recipe }: PickerRow): PickerRow => ({
  section: 'for this place',
  label: `${label}, beside the file`,
  preview,
  isRefused: false,
  detail: 'Opens the text unescaped, and leaves the file working',
  recipe: { ...recipe, isAside: true },
});

export function* pickerRowsJob(
  asked: Question,
  recentIds: readonly string[],
  isAscii: boolean,
): Job<PickerRow[]> {
  const question = { ...asked, place: yield* abridgedJob(asked.place) };
  const { direction, formats } = question;
  const plain = (format: Format): Candidate => candidateFor(direction, format);
  const withVariants = (format: Format): Candidate[] => [
    plain(format),
    ...(format.variants ?? []).map((variant) => candidateFor(direction, format, variant)),
  ];
  const sections: [Section, Candidate[]][] = [
    ['likely', yield* likelyJob(question)],
    ['for this place', possible(question)],
    ['recent', recentIds.flatMap((id) => formats.filter((format) => format.id === id).map(plain))],
    ['other formats', formats.flatMap(withVariants)],
  ];
  const rows: PickerRow[] = [];
  const risky = new Set<PickerRow>();
  const likelyResults = new Set<string | undefined>();
  for (const [section, candidates] of sections) {
    for (const each of candidates) {
      if (rows.some(({ label }) => label === each.label)) continue;
      const candidate = isAscii ? { ...each, recipe: withOptions(each.recipe, { ascii: true }) } : each;
      const [row, trial] = (yield* rowJob(question, section, candidate)) ?? [];
      const isRepeated =
        section === 'likely' && trial?.result !== undefined && likelyResults.has(trial.result);
      if (section === 'likely' && !each.recipe.reach) likelyResults.add(trial?.result);
      if (row && !isRepeated) rows.push(row);
      if (row && trial && mayBreak(question, row.recipe, trial)) risky.add(row);
      yield rows.length / formats.length / 2;
    }
  }
  const rank = ({ section, isRefused }: PickerRow): number =>
    2 * SECTIONS.indexOf(section) + Number(isRefused);
  const [first] = rows.sort((a, b) => rank(a) - rank(b));
  return first && direction === 'unescape' && risky.has(first) ? [asideOf(first), ...rows] : rows;
}

/** Whether what the user has typed starts another word for one of the row's formats. */
export function isFoundBy({ recipe }: PickerRow, query: string): boolean {
  const words = recipe.steps.flatMap(({ format }) =>
    `${format.id} ${format.keywords ?? ''}`.toLowerCase().split(' '),
  );
  const typed = query.toLowerCase().match(/\S+/g) ?? [];
  return typed.length > 0 && typed.every((each) => words.some((word) => word.startsWith(each)));
}
