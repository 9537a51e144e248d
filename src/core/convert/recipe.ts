// What is done to each target: steps that are the same for all, between reading and writing for its own place.
import type { FormatOptions } from '../formats/parts/options';
import { formatById } from '../formats/registry';
import { layersOf, type Literal } from '../literals/literal';
import type { Context } from '../syntax/lexer';
import type { Direction, Step } from './steps';

export interface Recipe {
  readonly unescapesHere?: boolean;
  readonly steps: readonly Step[];
  readonly escapesHere?: boolean;
  /** For every step, over its own. */
  readonly options?: FormatOptions;
  /** What is converted beyond a target: the quotes around it, or for one cursor the whole document. */
  readonly reach?: 'quotes' | 'document';
  /** Whether the text is escaped for a new string literal. */
  readonly addsQuotes?: boolean;
  /** Whether text goes as it is into a place that does not say how to escape it. */
  readonly isLenient?: boolean;
  /** Whether a command's argument named the format. Its `\r\n` may then become the line break of a CRLF file. */
  readonly isGiven?: boolean;
  /** Whether the result is opened beside the file, since it would break the file in place. */
  readonly isAside?: boolean;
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

/** The same for a literal with the layers around it, the innermost first. */
export const nameOfLayers = (literal: Literal): string =>
  layersOf(literal)
    .map(({ site }) => nameOf(site.context))
    .join(' in ');

/** Says what was done: "escaped as JSON string". `names` are those of the places, as the results have them. */
export function describeRecipe(recipe: Recipe, names: readonly string[] = []): string {
  const steps = stepsOf(recipe);
  const isEscaping = steps[0] ? steps[0].direction === 'escape' : recipe.escapesHere;
  const ascii = (options?: FormatOptions): string => (options?.ascii ? ' (ASCII only)' : '');
  const labels =
    steps.length > 0
      ? [steps.map(({ format, options }) => format.label + ascii(options)).join(', then ')]
      : [...new Set(names)].map(
          (name) => name + (recipe.addsQuotes ? ' with its quotes' : '') + ascii(recipe.options),
        );
  return labels.map((label) => `${isEscaping ? 'escaped as' : 'unescaped from'} ${label}`).join('; ');
}

export const IN_QUOTES: Recipe = { steps: [], escapesHere: true, addsQuotes: true };

/** Whether a string literal may be able to start there. */
export const takesNewString = ({ kind, literal, isTemplateCode }: Context): boolean =>
  kind === 'code' && !literal && !isTemplateCode;
