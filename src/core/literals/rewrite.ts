// Changes the value of a literal. Nothing is handed out before the lexer has read the intended value back from it.
import { lexedAfter } from '../syntax/lexed';
import type { Context, WriteOptions } from '../syntax/lexer';
import { Walk } from '../syntax/place';
import { MAX_TOKEN } from '../syntax/window';
import { ConversionError } from '../text/conversion-error';
import { applyEdits, type Edit, growthOf, joinEdits } from '../text/edits';
import type { Job } from '../text/job';
import { codePointAt, unitCount } from '../unicode/code-points';
import { describe } from '../unicode/names';
import { decodeJob, toValue } from './decode';
import { documentSpan, layersOf, type Literal, outermostAt } from './literal';
import { CARE, respellJob } from './respell';

export interface Rewrite {
  /** In the document. */
  readonly edits: readonly Edit[];
  /** The literal as it will be. */
  readonly literal: Literal;
}

function lineEndNear({ site: { before, content, closing, after } }: Literal): string {
  return /\r?\n/.exec(before.slice(1) + content.slice(0, MAX_TOKEN) + (closing ?? '') + after)?.[0] ?? '\n';
}

/** One edit that does what they all do. */
function joined({ site }: Literal, edits: readonly Edit[]): Edit {
  const [start, end] = [(edits[0] as Edit).start, (edits.at(-1) as Edit).end];
  return joinEdits({ start, end }, site.content.slice(start - site.start, end - site.start), edits);
}

const holds = (found: Literal | undefined, value: string): found is Literal =>
  found?.value === value && found.kind.accepts?.(value) !== false;

/** The literal after the edits, if it has the value, and its delimiters and holes are where they belong. */
function* readBack(literal: Literal, edits: readonly Edit[], value: string): Job<Literal | undefined> {
  const { site, start, end } = literal;
  const edit = joined(literal, edits);
  const growth = growthOf(edit);
  const found = yield* outermostAt(lexedAfter(literal.lexed, edit), start);
  if (literal.kind.joins && found?.value.includes(value)) {
    const alone = { ...site, content: edit.text, end: end + growth };
    const [part] = yield* decodeJob(literal.kind, alone);
    if (part?.value === value) return { ...literal, ...part, site: alone };
  }
  const isInPlace =
    holds(found, value) &&
    found.site.context === site.context &&
    (!literal.hasHoles || found.kind.indentation === literal.kind.indentation) &&
    found.start === start &&
    found.end === end + growth &&
    found.site.outer.end === site.outer.end + growth;
  return isInPlace && (!found.fault || literal.fault) ? found : undefined;
}

/** The literal that the edit has put in place of another, if it has the value and only white space follows it in the edit. */
function* readRequoted({ lexed }: Literal, edit: Edit, value: string): Job<Literal | undefined> {
  const after = lexedAfter(lexed, edit);
  const end = edit.start + edit.text.length;
  const walk = new Walk(after, edit.start, 'ahead');
  for (let next, tries = 0; tries < 8 && (next = yield* walk.next()) && next.end <= end; tries++) {
    const found = next.context.literal && (yield* outermostAt(after, next.end));
    if (
      holds(found, value) &&
      !found.fault &&
      !found.hasHoles &&
      found.isClosed &&
      found.end <= end + 2 &&
      found.site.outer.end >= edit.start + edit.text.trimEnd().length
    )
      return found;
  }
  return undefined;
}

function refusal(
  { site: { context }, kind }: Literal,
  value: string,
  at: number | undefined,
  changes: readonly Edit[],
): ConversionError {
  if (at === undefined) {
    const reason =
      kind.limit && kind.accepts?.(value) === false
        ? `The text does not fit: ${context.label} ${kind.limit}.`
        : `The text would not be read back from ${context.label}: it would end it, or join with what is next to it.`;
    return new ConversionError('illegal-character', reason, changes[0]?.start, 1);
  }
  const codePoint = codePointAt(value, at);
  return new ConversionError(
    'illegal-character',
    `${describe(codePoint)} cannot be written in ${context.label}.`,
    at,
    unitCount(codePoint),
  );
}

function* rewriteLayer(literal: Literal, changes: readonly Edit[], options: WriteOptions): Job<Rewrite> {
  const { kind, site } = literal;
  const value = applyEdits(literal.value, changes);
  const lineEnd = options.lineEnd ?? lineEndNear(literal);
  const withLineEnds = (edit: Edit): Edit =>
    kind.keepsCr || lineEnd === '\n' ? edit : { ...edit, text: edit.text.replaceAll('\n', lineEnd) };
  let unwritable: number | undefined;
  for (const care of kind.accepts?.(value) === false ? [] : CARE) {
    const spelling = yield* respellJob(literal, changes, value, care, options);
    if (typeof spelling === 'number') {
      if (care !== CARE[0]) continue;
      unwritable = spelling;
      break;
    }
    const edits = spelling.map(withLineEnds);
    const found = yield* readBack(literal, edits, value);
    // The new text may itself be what parsers differ on.
    if (found && !literal.caveat) assertCertain(found, site.context, documentSpan(literal).start);
    if (found) return { edits, literal: found };
  }

  const canRequote = literal.isClosed && !literal.fault && (kind.isBare || !literal.hasHoles);
  const { start, end } = kind.isBare ? literal : site.outer;
  for (const text of (canRequote && kind.requote?.(value, site, options)) || []) {
    // The new kind may keep a CR that the old one did not.
    for (const spelling of new Set([withLineEnds({ start, end, text }).text, text])) {
      const edit = { start, end, text: spelling };
      const found = yield* readRequoted(literal, edit, value);
      if (found) return { edits: [edit], literal: found };
    }
  }
  throw refusal(literal, value, unwritable, changes);
}

export function assertCertain(
  literal: Literal | undefined,
  context: Context,
  offset: number,
): asserts literal {
  const doubtful = literal && layersOf(literal).find(({ caveat }) => caveat);
  if (literal && !doubtful) return;
  const { label } = doubtful?.site.context ?? context;
  const caveat =
    doubtful?.caveat ??
    context.caveat ??
    (context.literal ? 'this part of it is code' : 'no escapes are known for it');
  throw new ConversionError('uncertain-place', `The place is in ${label}: ${caveat}.`, offset, 1);
}

/**
 * Makes changes to the value, through every layer, and leaves the rest spelled as it is. The offset of an error is
 * in the new value.
 */
export function* rewriteJob(
  literal: Literal,
  changes: readonly Edit[],
  options: WriteOptions = {},
): Job<Rewrite> {
  if (changes.length === 0) return { edits: [], literal };
  const { around } = literal;
  // What the document cannot store is for the outermost layer to escape, and its line ending for that to write.
  const own = yield* rewriteLayer(literal, changes, around ? { lineEnd: '\n' } : options);
  if (!around) return own;
  try {
    const outer = yield* rewriteJob(around, own.edits, options);
    return { edits: outer.edits, literal: { ...own.literal, around: outer.literal } };
  } catch (error) {
    if (!(error instanceof ConversionError) || error.code === 'uncertain-place') throw error;
    const at = toValue(
      own.literal,
      Math.max(own.literal.start, Math.min(own.literal.end, error.offset)),
      'start',
    );
    throw new ConversionError(error.code, error.reason, at, error.length);
  }
}
