// Whether a text is about to be escaped a second time.
import { spelled } from '../literals/spell';
import type { Context } from '../syntax/lexer';
import { cutBefore } from '../unicode/code-points';
import type { Recipe } from './recipe';
import type { Conversion } from './results';
import { attempt, type Defaults, lenient, stepFor } from './steps';
import { SAMPLE, suggestFormats } from './suggest';

const WINDOWS_PATH = /(?<!\w)[A-Za-z]:\\(?!\\)/;

/** It has escapes of the format that the recipe ends in, and nothing that still needs one. */
export function isEscapedAlready(
  recipe: Recipe,
  text: string,
  context: Context,
  defaults: Defaults,
): boolean {
  if (recipe.unescapesHere || recipe.addsQuotes || WINDOWS_PATH.test(text.slice(0, SAMPLE))) return false;
  const step = recipe.escapesHere ? stepFor('escape', context) : recipe.steps[0];
  if (step?.direction !== 'escape' || suggestFormats(text, [step.format]).length === 0) return false;
  const sample = text.slice(0, cutBefore(text, SAMPLE));
  const value = attempt(lenient({ ...step, direction: 'unescape' }), sample, defaults);
  if (typeof value !== 'string') return false;
  const again =
    (recipe.escapesHere && context.literal && spelled(context.literal, value)) ||
    attempt(step, value, defaults);
  // The end of a sample may cut an escape in two, which then grows.
  return typeof again === 'string' && again.length <= sample.length + (sample === text ? 0 : 8);
}

const MAX_JUDGED_TARGETS = 20;

export const escapesTwice = ({ place: { targets, defaults }, recipe, inserted }: Conversion): boolean =>
  targets
    .slice(0, MAX_JUDGED_TARGETS)
    .some(({ text, context }) => isEscapedAlready(recipe, inserted ?? text, context, defaults));
