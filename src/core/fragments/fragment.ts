// A stretch of a document that spells a value: a literal, or a selection in some format.
import { fitsJob } from '../convert/fit';
import { type Defaults, type Step, stepFor } from '../convert/steps';
import type { Storage } from '../convert/storage';
import { suggestions } from '../convert/suggest/suggestions';
import type { Place } from '../convert/targets';
import {
  documentSpan,
  layersOf,
  type Literal,
  literalAt,
  outermostAt,
  valueOffset,
} from '../literals/literal';
import { pastedSpan } from '../literals/paste';
import { assertCertain, rewriteJob } from '../literals/rewrite';
import type { Lexed } from '../syntax/lexed';
import { contextAt } from '../syntax/place';
import { MAX_TOKEN } from '../syntax/window';
import { ConversionError } from '../text/conversion-error';
import { applyEdits, type Edit } from '../text/edits';
import type { Job } from '../text/job';
import { readJob } from '../text/source';
import type { Span } from '../text/span';
import { shifted } from './changes';
import { formatLayerJob } from './format-layer';

/** The document as it is now. */
export interface Host extends Pick<Place, 'lexed' | 'language' | 'defaults'> {
  readonly storage: Storage;
}

/** How a fragment is read, wherever it has moved. */
export interface Way {
  /** How many literals are around its own. Absent if the text is taken as it is written. */
  readonly depth?: number;
  /** Whether it is all of that literal, and no selection. */
  readonly isLiteral: boolean;
  /** The formats that are taken off after that. */
  readonly steps: readonly Step[];
}

/** Edits of the document, and where the fragment is once they are made. */
export interface Written {
  readonly edits: readonly Edit[];
  readonly span: Span;
}

export interface Fragment {
  readonly way: Way;
  readonly span: Span;
  /** All that a write may change: the delimiters too, and the literals around it. */
  readonly outer: Span;
  readonly value: string;
  /** The offset in the value for one in the document. */
  offsetOf(offset: number): number;
  /** Throws a ConversionError, whose offset is in the new value, if the place cannot hold that. */
  write(changes: readonly Edit[]): Job<Written>;
}

const within = (offset: number, length: number): number => Math.max(0, Math.min(length, offset));

function assertReadable(literal: Literal): void {
  const { start } = documentSpan(literal);
  assertCertain(literal, literal.site.context, start);
  for (const { fault, isClosed, site } of layersOf(literal)) {
    if (fault) throw new ConversionError(fault.code, fault.reason);
    if (!isClosed)
      throw new ConversionError(
        'uncertain-place',
        `The place is in ${site.context.label} that is not closed.`,
      );
  }
}

/** With the white space after it, of which one way of quoting may take more than another. */
function outerOf(literal: Literal): Span {
  const { hasHoles, kind, site } = literal;
  const { start, end } = hasHoles || kind.isBare ? documentSpan(literal) : site.outer;
  const after = hasHoles ? '' : site.source.slice(end, Math.min(site.source.length, end + MAX_TOKEN));
  return { start, end: end + after.length - after.trimStart().length };
}

/** All of a literal's value, or what a selection has of it. */
function inLiteral({ defaults, storage: { canSave } }: Host, literal: Literal, selection?: Span): Fragment {
  assertReadable(literal);
  const start = selection ? valueOffset(literal, selection.start, 'start') : 0;
  const value = literal.value.slice(start, selection && valueOffset(literal, selection.end));
  const options = {
    lineEnd: defaults.lineEnd,
    mustEscape: canSave && ((codePoint: number) => codePoint > 0x7f && !canSave(codePoint)),
  };
  const span = selection ?? documentSpan(literal);
  const outermost = layersOf(literal).at(-1) as Literal;
  return {
    way: { depth: layersOf(literal).length - 1, isLiteral: !selection, steps: [] },
    span,
    outer: outerOf(outermost),
    value,
    offsetOf: (offset) => within(valueOffset(literal, offset, 'start') - start, value.length),
    *write(changes) {
      const { edits, literal: next } = yield* rewriteJob(literal, shifted(changes, start), options);
      return {
        edits,
        span: selection ? pastedSpan(next, start, applyEdits(value, changes)) : documentSpan(next),
      };
    },
  };
}

function* asWritten(host: Host, span: Span): Job<Fragment> {
  const { start } = span;
  const text = yield* readJob(host.lexed.source, start, span.end);
  return {
    way: { isLiteral: false, steps: [] },
    span,
    outer: span,
    value: text,
    offsetOf: (offset) => within(offset - start, text.length),
    *write(changes) {
      const target = { ...span, text, context: contextAt(host.lexed, start), cursors: [] };
      const place = { ...host, targets: [target] };
      const next = applyEdits(text, changes);
      // A selection that reaches over delimiters from the start is the user's own affair.
      if (!(yield* fitsJob(place, target, next, next)) && (yield* fitsJob(place, target, text, text)))
        throw new ConversionError('illegal-character', `The text would break ${target.context.label}.`);
      return { edits: shifted(changes, start), span: { start, end: start + next.length } };
    },
  };
}

function* withStep(inner: Fragment, step: Step, defaults: Defaults): Job<Fragment> {
  const layer = yield* formatLayerJob(step, inner.value, defaults);
  return {
    ...inner,
    way: { ...inner.way, steps: [...inner.way.steps, step] },
    value: layer.value,
    offsetOf: (offset) => layer.offsetOf(inner.offsetOf(offset)),
    *write(changes) {
      const edits = yield* layer.write(changes);
      try {
        return yield* inner.write(edits);
      } catch (error) {
        // Its offset is in another layer.
        throw error instanceof ConversionError ? new ConversionError(error.code, error.reason) : error;
      }
    },
  };
}

function* withSteps(fragment: Fragment, steps: readonly Step[], { defaults }: Host): Job<Fragment> {
  for (const step of steps) fragment = yield* withStep(fragment, step, defaults);
  return fragment;
}

/** The innermost first. In the code of a literal's value, there is still that literal. */
function* literalsAt(lexed: Lexed, offset: number): Job<Literal[]> {
  const literal = (yield* literalAt(lexed, offset)) ?? (yield* outermostAt(lexed, offset));
  return literal ? layersOf(literal) : [];
}

const covers = (outer: Span, { start, end }: Span): boolean => outer.start <= start && end <= outer.end;

/** The literal at a cursor, or right next to it. Throws a ConversionError if it is broken or not certain. */
export function* literalFragmentJob(host: Host, offset: number): Job<Fragment | undefined> {
  for (const at of [offset, offset + 1, offset - 1]) {
    const [literal] = at === within(at, host.lexed.source.length) ? yield* literalsAt(host.lexed, at) : [];
    if (literal && (at === offset || !(literal.kind.isBare && literal.value.trim() === '')))
      return inLiteral(host, literal);
  }
  return undefined;
}

/** Text that could be in a format such as Base64, though nothing speaks for it. */
const TOKEN = /^[\w+/=%-]*$/;

/** The literal that a selection stands for: with its quotes, or all of a value that is in no further format. */
export function* selectedLiteralJob(host: Host, span: Span): Job<Fragment | undefined> {
  const isSelected = ({ start, end }: Span): boolean => start === span.start && end === span.end;
  for (const literal of yield* literalsAt(host.lexed, (span.start + span.end) >> 1)) {
    const { value, around, hasHoles, kind, site } = literal;
    const isMeant = isSelected(documentSpan(literal))
      ? !TOKEN.test(value) && suggestions(value).length === 0
      : !around && !hasHoles && !kind.isBare && isSelected(site.outer);
    if (isMeant) return inLiteral(host, literal);
  }
  return undefined;
}

/** A span in some formats, after the escapes of its literal if it `unescapesHere`. Throws if it cannot be read so. */
export function* formatFragmentJob(
  host: Host,
  span: Span,
  steps: readonly Step[],
  unescapesHere = false,
): Job<Fragment> {
  if (!unescapesHere) return yield* withSteps(yield* asWritten(host, span), steps, host);
  const literal = (yield* literalsAt(host.lexed, span.start)).find((each) =>
    covers(documentSpan(each), span),
  );
  if (!literal) {
    const step = stepFor('unescape', contextAt(host.lexed, span.start));
    if (step && !contextAt(host.lexed, span.start).literal)
      return yield* formatFragmentJob(host, span, [step, ...steps]);
    throw new ConversionError('uncertain-place', 'The selection is not within the text of one literal.');
  }
  const isWhole = covers(span, documentSpan(literal));
  return yield* withSteps(inLiteral(host, literal, isWhole ? undefined : span), steps, host);
}

/** Reads a fragment again. A selection is at `span`; a literal is there too, and has a span that `isExpected`. */
export function* rereadJob(
  host: Host,
  { depth, isLiteral, steps }: Way,
  span: Span,
  isExpected: (found: Span) => boolean,
): Job<Fragment | undefined> {
  if (depth === undefined) return yield* formatFragmentJob(host, span, steps);
  // At either end, a neighbour may be found instead.
  for (const offset of new Set([span.start, (span.start + span.end) >> 1, span.end])) {
    const literal =
      depth === 0
        ? yield* outermostAt(host.lexed, offset)
        : (yield* literalsAt(host.lexed, offset)).at(-1 - depth);
    const found = literal && documentSpan(literal);
    if (found && (isLiteral ? isExpected(found) : covers(found, span)))
      return yield* withSteps(inLiteral(host, literal, isLiteral ? undefined : span), steps, host);
  }
  return undefined;
}
