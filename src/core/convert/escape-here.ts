// Writes text where it goes: by the kind of literal through every layer; where there is none, by the place's format.
import type { FormatOptions } from '../formats/parts/options';
import { documentSpan, type Literal } from '../literals/literal';
import { pastedSpan, pastePlaceJob } from '../literals/paste';
import { rewriteJob } from '../literals/rewrite';
import { isNonAscii } from '../literals/spell';
import type { Lexed } from '../syntax/lexed';
import type { WriteOptions } from '../syntax/lexer';
import { contextAt, siteAt } from '../syntax/place';
import { ConversionError } from '../text/conversion-error';
import { composeEdits, type Edit, growthOf } from '../text/edits';
import type { Job } from '../text/job';
import { literalPattern } from '../text/matching';
import { editedSource } from '../text/source';
import type { Span } from '../text/span';
import { REPLACEMENT_CHARACTER } from '../unicode/code-points';
import { describe } from '../unicode/names';
import { asResults, editedJob, joinedJob, masks, type Results } from './edited';
import { nameOf, nameOfLayers } from './recipe';
import { type Draft, draftStepsJob, Refusal, refusalIn } from './refusal';
import { beforeLf, type Defaults, needsFormat, stepFor } from './steps';
import type { Storage } from './storage';

export interface Writer {
  readonly defaults: Defaults;
  readonly options: FormatOptions;
  readonly storage: Storage;
  /** Whether text goes as it is into a place that does not say how to write it. */
  readonly isLenient?: boolean;
}

/** The drafts that go into one part of a literal. Each change is in its value. */
interface Batch {
  readonly literal: Literal;
  readonly changes: Edit[];
  readonly drafts: Draft[];
}

function writeOptions({
  defaults: { lineEnd },
  options: { ascii },
  storage: { canSave },
}: Writer): WriteOptions {
  return {
    lineEnd,
    mustEscape: ascii ? isNonAscii : canSave && ((value) => value > 0x7f && !canSave(value)),
  };
}

/** Where each change starts in the new value. */
const startsOf = (changes: readonly Edit[]): number[] => asResults(changes).spans.map(({ start }) => start);

function* writeBatch(writer: Writer, { literal, changes, drafts }: Batch): Job<Results> {
  const { illegal } = writer.options;
  for (;;) {
    const starts = startsOf(changes);
    try {
      const made = changes.filter(({ start, end, text }) => start < end || text !== '');
      const rewrite = yield* rewriteJob(literal, made, writeOptions(writer));
      const spans = changes.map(({ text }, index) =>
        pastedSpan(rewrite.literal, starts[index] as number, text),
      );
      return { edits: rewrite.edits, spans };
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
      if (error.code === 'uncertain-place')
        throw new Refusal(
          error.reason,
          drafts[0]?.origin ?? documentSpan(literal).start,
          [],
          'uncertain place',
        );
      const index = Math.max(
        0,
        starts.findLastIndex((start) => start <= error.offset),
      );
      const [{ text }, draft] = [changes[index] as Edit, drafts[index] as Draft];
      const at = Math.max(0, Math.min(text.length - 1, error.offset - (starts[index] as number)));
      const value = text.codePointAt(at) ?? 0;
      // Where it is the text as a whole that does not fit, no one character is to blame.
      const isBlamed = text !== '' && error.reason.startsWith(describe(value));
      if (!isBlamed || (illegal !== 'replace' && illegal !== 'remove')) {
        const offset = writer.defaults.keepsCrlf ? at : beforeLf(draft.text, at);
        throw refusalIn(draft, error.reason, offset, isBlamed ? ['replace', 'remove'] : []);
      }
      const char = String.fromCodePoint(value);
      const marker =
        illegal === 'remove' || char === '?'
          ? ''
          : char === REPLACEMENT_CHARACTER
            ? '?'
            : REPLACEMENT_CHARACTER;
      const everywhere = new RegExp(literalPattern(char), 'gu');
      changes = changes.map((change) => ({ ...change, text: change.text.replace(everywhere, marker) }));
    }
  }
}

function isSamePart(a: Literal, b: Literal): boolean {
  const [one, other] = [documentSpan(a), documentSpan(b)];
  return one.start === other.start && one.end === other.end && a.site.context === b.site.context;
}

/** The literal that a draft goes into, and its change there; or else the edit that a format makes of it. */
function* placed(writer: Writer, lexed: Lexed, draft: Draft): Job<Batch | Draft> {
  const { defaults, options, isLenient } = writer;
  const context = contextAt(lexed, draft.start);
  const step = stepFor('escape', context, options);
  if (step && (!context.literal || needsFormat(options)))
    return yield* draftStepsJob(draft, [step], defaults);
  try {
    const { literal, start, end } = yield* pastePlaceJob(lexed, draft);
    const text = defaults.keepsCrlf ? draft.text : draft.text.replaceAll('\r\n', '\n');
    return { literal, changes: [{ start, end, text }], drafts: [draft] };
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    if (isLenient) return draft;
    throw new Refusal(error.reason, draft.origin ?? draft.start, [], 'uncertain place');
  }
}

/** Pastes each draft over its span. Those in one literal are written together, since one may change its quoting. */
export function* pasteAllJob(writer: Writer, lexed: Lexed, drafts: readonly Draft[]): Job<Results> {
  const work: (Batch | Draft)[] = [];
  for (const [index, draft] of drafts.entries()) {
    const [last, next] = [work.at(-1), yield* placed(writer, lexed, draft)];
    if (last && 'literal' in last && 'literal' in next && isSamePart(last.literal, next.literal)) {
      const [{ end }, change] = [last.changes.at(-1) as Edit, next.changes[0] as Edit];
      last.changes.push({ ...change, start: Math.max(end, change.start), end: Math.max(end, change.end) });
      last.drafts.push(draft);
    } else {
      work.push(next);
    }
    yield index / drafts.length / 2;
  }

  const [edits, spans]: [Edit[], Span[]] = [[], []];
  let shift = 0;
  for (const [index, each] of work.entries()) {
    const written = 'literal' in each ? yield* writeBatch(writer, each) : asResults([each]);
    if ((written.edits[0]?.start ?? Infinity) < (edits.at(-1)?.end ?? 0))
      throw new Refusal(
        'Two of the selections would change the same text.',
        drafts[0]?.origin ?? (written.edits[0] as Edit).start,
      );
    for (const { start, end } of written.spans) spans.push({ start: start + shift, end: end + shift });
    for (const edit of written.edits) {
      edits.push(edit);
      shift += growthOf(edit);
    }
    yield (1 + index / work.length) / 2;
  }
  const names = work.map((each) =>
    'literal' in each ? nameOfLayers(each.literal) : nameOf(contextAt(lexed, each.start)),
  );
  return { edits, spans, names };
}

/**
 * Whether a literal that was whole runs on past its end once it is masked, as it does without its last line break.
 * Text that has broken its literal reaches out of it, or ends in a backslash.
 */
function* isBrokenByMask(lexed: Lexed, masked: Lexed, { edits, spans }: Results): Job<boolean> {
  if (edits.some(({ start, end }) => start < end && lexed.source.slice(end - 1, end) === '\\')) return false;
  for (let index = 0, edit; (edit = edits[index]); index++) {
    const site = yield* siteAt(lexed, edit.start);
    if (site?.closing === undefined || edit.end > site.end) return false;
    const now = yield* siteAt(masked, (spans[index] as Span).start);
    while ((edits[index + 1]?.end ?? Infinity) <= site.outer.end) index++;
    const end = site.outer.end + (spans[index] as Span).end - (edits[index] as Edit).end;
    if (now && (now.closing === undefined || now.outer.end > end)) return true;
  }
  return false;
}

/** The same for spans that hold raw text, which may have broken their literals. `quote` makes a new literal of each. */
export function* escapeHereJob(
  writer: Writer,
  lexed: Lexed,
  drafts: readonly Draft[],
  quote?: string,
): Job<Results> {
  const mask = masks(lexed.source, drafts, quote);
  const masked = yield* editedJob(lexed, mask.edits);
  if (!quote && (yield* isBrokenByMask(lexed, masked, mask)))
    return yield* pasteAllJob(writer, lexed, drafts);
  const moved = drafts.map((draft, index) => ({ ...draft, ...mask.spans[index] }));
  const { edits, ...rest } = yield* pasteAllJob(writer, masked, moved);
  const result = editedSource(masked.source, yield* joinedJob(masked.source, edits));
  return { edits: composeEdits(mask.edits, edits, result), ...rest };
}
