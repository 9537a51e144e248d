// Unescaping a selection that holds many literals, such as a whole file, takes away the escapes that keep them apart.
import { isReadable, type Literal, partsOf } from '../literals/literal';
import type { Lexed } from '../syntax/lexed';
import type { Site } from '../syntax/lexer';
import { visitSites } from '../syntax/sites';
import { type Edit, growthOf } from '../text/edits';
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { editedJob } from './edited';
import type { Recipe } from './recipe';
import { Refusal } from './refusal';
import type { Place, Target } from './targets';

/** In these, every escape is in a literal, so the lexer can tell a working file from text that was escaped whole. */
const GUARDED = ['json', 'properties'];

/** Undefined if one of them is broken. */
function* valuesIn(lexed: Lexed, span: Span): Job<{ values: string[]; first?: Span } | undefined> {
  const values: string[] = [];
  let [first, isBroken] = [undefined as Literal | undefined, false];
  function* add(site: Site): Job<void> {
    for (const part of yield* partsOf(lexed, site)) {
      values.push(part.value);
      first ??= part;
      isBroken ||= !isReadable(part);
    }
  }
  yield* visitSites(lexed, span, () => !isBroken, add);
  return isBroken ? undefined : { values, first: first?.site.outer };
}

const CONTROLS = /[\0-\t\v\f\x0E-\x1F]/g;

const count = (pattern: RegExp, text: string): number => text.length - text.replace(pattern, '').length;

function* breaks({ lexed }: Place, recipe: Recipe, target: Target, edits: readonly Edit[]): Job<boolean> {
  const { start, end, text } = target;
  const isAll = start === 0 && end === lexed.source.length;
  if (recipe.unescapesHere ? !isAll : edits.length === 0) return false;
  const { values = [], first } = (yield* valuesIn(lexed, target)) ?? {};
  if (!first) return false;
  const beyond = text.slice(0, Math.max(0, first.start - start)) + text.slice(first.end - start);
  if (values.length === 1 && beyond.trim() === '') return false;
  if (recipe.unescapesHere) return text.includes('\\');

  const [edit] = edits as [Edit];
  // The lexer reads a raw tab in a string, and a parser does not.
  if (count(CONTROLS, edit.text) > count(CONTROLS, text)) return true;
  const after = yield* valuesIn(yield* editedJob(lexed, edits), { start, end: end + growthOf(edit) });
  if (after?.values.length !== values.length) return true;
  // Another format, such as that of URLs, is meant to change the values.
  return (
    count(/\\/g, edit.text) < count(/\\/g, text) && after.values.some((value, at) => value !== values[at])
  );
}

/** `edits` are those of the recipe, in place. */
export function* assertKeepsLiterals(place: Place, recipe: Recipe, edits: readonly Edit[]): Job<void> {
  const isUnescaping = recipe.unescapesHere || recipe.steps[0]?.direction === 'unescape';
  if (!isUnescaping || recipe.escapesHere || !GUARDED.includes(place.language.format ?? '')) return;
  const byStart = new Map(edits.map((edit) => [edit.start, [edit]]));
  for (const target of place.targets) {
    // Within one literal there is nothing to keep apart.
    const isCandidate = target.cursors.length === 0 && /["=:\s]/.test(target.text);
    if (isCandidate && (yield* breaks(place, recipe, target, byStart.get(target.start) ?? [])))
      throw new Refusal(
        'Make Readable is the safe way: the selection is more than one value, and this would break the file.',
        target.start,
        [],
        'several literals',
      );
  }
}
