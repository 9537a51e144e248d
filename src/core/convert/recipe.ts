// What is done to each target: steps that are the same for all, between those that its own place calls for.
import type { FormatOptions } from '../formats/parts/options';
import type { Context } from '../syntax/lexer';
import { attempt, type Direction, type Step, stepFor } from './steps';
import type { Place, Target } from './targets';

export interface Recipe {
  readonly unescapesHere?: boolean;
  readonly steps: readonly Step[];
  readonly escapesHere?: boolean;
  /** For every step, over its own. */
  readonly options?: FormatOptions;
}

export const recipeForHere = (direction: Direction): Recipe =>
  direction === 'escape' ? { steps: [], escapesHere: true } : { unescapesHere: true, steps: [] };

export const withOptions = (recipe: Recipe, options: FormatOptions): Recipe => ({
  ...recipe,
  options: { ...recipe.options, ...options },
});

/** The steps in a context. One that the context leaves open is missing. */
export function stepsAt({ unescapesHere, steps, escapesHere, options }: Recipe, context: Context): Step[] {
  return [unescapesHere && stepFor('unescape', context), ...steps, escapesHere && stepFor('escape', context)]
    .filter((step) => !!step)
    .map((step) => ({ ...step, options: { ...step.options, ...options } }));
}

function describeSteps(steps: readonly Step[]): string {
  const labels = steps.map(({ format, options }) => format.label + (options?.ascii ? ' (ASCII only)' : ''));
  return `${steps[0]?.direction === 'escape' ? 'escaped as' : 'unescaped from'} ${labels.join(', then ')}`;
}

/** Says what is done: "escaped as JSON string". */
export const describeRecipe = (recipe: Recipe, { targets }: Place): string =>
  [...new Set(targets.map(({ context }) => describeSteps(stepsAt(recipe, context))))].join('; ');

/** The first target whose place does not say how to convert it. */
export const unclearTarget = ({ targets }: Place): Target | undefined =>
  targets.find(({ context }) => !stepFor('escape', context));

const MAX_TRIED = 100_000;

export function changesHere(direction: Direction, { targets, defaults }: Place): boolean {
  return targets.some(({ context, text }) => {
    const [step, sample] = [stepFor(direction, context), text.slice(0, MAX_TRIED)];
    return step !== undefined && attempt(step, sample, defaults) !== sample;
  });
}
