// What is done to each target: steps that are the same for all, between reading and writing for its own place.
import type { FormatOptions } from '../formats/parts/options';
import { formatById } from '../formats/registry';
import type { Context } from '../syntax/lexer';
import type { Direction, Step } from './steps';
import type { Place } from './targets';

export interface Recipe {
  readonly unescapesHere?: boolean;
  readonly steps: readonly Step[];
  readonly escapesHere?: boolean;
  /** For every step, over its own. */
  readonly options?: FormatOptions;
  /** Whether the quotes around a target are converted with it. */
  readonly takesQuotes?: boolean;
  /** Whether the text is escaped for a new string literal. */
  readonly addsQuotes?: boolean;
  /** Whether text goes as it is into a place that does not say how to escape it. */
  readonly isLenient?: boolean;
  /** Whether a command's argument named the format. Its `\r\n` may then become the line break of a CRLF file. */
  readonly isGiven?: boolean;
}

export const recipeForHere = (direction: Direction): Recipe =>
  direction === 'escape' ? { steps: [], escapesHere: true } : { unescapesHere: true, steps: [] };

export const withOptions = (recipe: Recipe, options: FormatOptions): Recipe => ({
  ...recipe,
  options: { ...recipe.options, ...options },
});

export const stepsOf = ({ steps, options }: Recipe): Step[] =>
  steps.map((step) => ({ ...step, options: { ...step.options, ...options } }));

/** What the escapes of a place are called. */
export const nameOf = ({ format, label }: Context): string =>
  format ? formatById(format).label : label.replace(/^(?:an?|the) /, '');

/** Says what is done: "escaped as JSON string". */
export function describeRecipe(recipe: Recipe, { targets }: Place): string {
  const steps = stepsOf(recipe);
  const isEscaping = steps[0] ? steps[0].direction === 'escape' : recipe.escapesHere;
  const ascii = (options?: FormatOptions): string => (options?.ascii ? ' (ASCII only)' : '');
  // Text that is still raw in one selection may have upset the syntax at the next.
  const known = targets.filter(({ context }, index) => index === 0 || context.literal || context.format);
  const names = recipe.addsQuotes
    ? ['a string in quotes']
    : steps.length > 0
      ? [steps.map(({ format, options }) => format.label + ascii(options)).join(', then ')]
      : known.map(({ context }) => nameOf(context) + ascii(recipe.options));
  return [...new Set(names)]
    .map((name) => `${isEscaping ? 'escaped as' : 'unescaped from'} ${name}`)
    .join('; ');
}

export const IN_QUOTES: Recipe = { steps: [], escapesHere: true, addsQuotes: true };

/** Whether a string literal may be able to start there. */
export const takesNewString = ({ kind, literal, isTemplateCode }: Context): boolean =>
  kind === 'code' && !literal && !isTemplateCode;
