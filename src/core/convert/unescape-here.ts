// Reads the value of a piece. In place, it gives up nothing that escaping could not bring back.
import type { FormatOptions } from '../formats/parts/options';
import { decodeJob, toSource } from '../literals/decode';
import { documentOffset, layersOf, type Literal, literalAt, valueOffset } from '../literals/literal';
import type { Lexed } from '../syntax/lexed';
import type { ConversionError } from '../text/conversion-error';
import type { Edit } from '../text/edits';
import type { Job } from '../text/job';
import { readJob } from '../text/source';
import type { Span } from '../text/span';
import { visible } from '../unicode/visible';
import { editedJob, masks, type Results } from './edited';
import { outsideTemplateCode, type Piece } from './pieces';
import { type Draft, draftStepsJob, Refusal, uncertainty, type WayOn, waysOnFrom } from './refusal';
import { needsFormat, stepFor } from './steps';
import { lossByEscape, type Storage, substituted } from './storage';
import type { Place } from './targets';

export interface Reader {
  readonly place: Place;
  readonly options: FormatOptions;
  /** Absent if the value is only on its way to further steps. */
  readonly storage?: Storage;
}

/** The first broken escape in a piece, with its offset in the document. */
function* faultIn(literal: Literal, { start, end }: Span): Job<[ConversionError, number] | undefined> {
  const { around, kind, site } = literal;
  const inDocument = (offset: number): number => (around ? documentOffset(around, offset, true) : offset);
  let { fault } = literal;
  if (fault && inDocument(fault.offset) < start) {
    const from = toSource(literal, valueOffset(literal, start), true);
    const rest = {
      ...site,
      start: from,
      content: site.content.slice(from - site.start, literal.end - site.start),
    };
    fault = (yield* decodeJob(kind, rest))[0]?.fault;
  }
  return fault && inDocument(fault.offset) < end ? [fault, inDocument(fault.offset)] : undefined;
}

const HIGH_SURROGATE_ESCAPE = /^\\(?:u|U0000)[Dd][89ABab]/;
const SUSPECT = /\r\n?|[\u{10000}-\u{10FFFF}\p{Cs}]/gu;
const SUSPECT_IN_LEGACY = /\r\n?|\P{ASCII}/gu;

/** Why an escape cannot give way to the text that it stands for, and the ways on. */
function objection(
  { place, storage }: Reader,
  literal: Literal,
  source: string,
  text: string,
): [string, WayOn[]] | undefined {
  if (!storage || source === text) return undefined;
  const loss = lossByEscape(storage, source, text);
  if (loss) return [`gives ${loss}`, ['replace', 'remove', 'keep']];
  const { language } = place;
  const isPairApart =
    storage.willBeEscaped &&
    !language.hasSurrogateEscapes &&
    language.content === 'program' &&
    literal.site.context.format === language.format &&
    text.length === 2 &&
    HIGH_SURROGATE_ESCAPE.test(source);
  return isPairApart
    ? ['is two surrogates here, and the one character would be another value', ['keep']]
    : undefined;
}

/** An escape that is kept cuts the piece in two, so that it stays out of the selection. */
function valueOf(reader: Reader, literal: Literal, piece: Piece): Draft[] {
  const { place, options, storage } = reader;
  const from = valueOffset(literal, piece.start, 'start');
  const value = literal.value.slice(from, valueOffset(literal, piece.end));
  const drafts: Draft[] = [];
  let [start, text, copied] = [piece.start, '', 0];
  for (const { 0: char, index } of storage
    ? value.matchAll(storage.canSave ? SUSPECT_IN_LEGACY : SUSPECT)
    : []) {
    const [at, end] = [
      documentOffset(literal, from + index, true),
      documentOffset(literal, from + index + char.length),
    ];
    const source = place.lexed.source.slice(at, end);
    const [why, waysOn = []] = objection(reader, literal, source, char) ?? [];
    if (!why || !storage) continue;
    text += value.slice(copied, index);
    copied = index + char.length;
    if (waysOn.includes(options.illegal as WayOn)) {
      text += substituted(storage, char, options);
    } else if (options.malformed === 'keep') {
      drafts.push({ start, end: at, text, origin: start });
      [start, text] = [end, ''];
    } else {
      throw new Refusal(`"${visible(source, 24)}" ${why}.`, at, waysOn);
    }
  }
  return [...drafts, { start, end: piece.end, text: text + value.slice(copied), origin: start }];
}

/** The value of a piece, by its kind of literal through every layer; where it has none, by the format of its place. */
export function* readHereJob(reader: Reader, piece: Piece): Job<Draft[]> {
  const { place, options, storage } = reader;
  const { start, end, literal, target } = piece;
  const context = literal?.site.context ?? target.context;
  const doubtful = literal && layersOf(literal).find(({ caveat }) => caveat);
  if (doubtful) throw uncertainty(doubtful.site.context, start, doubtful.caveat);
  const step = literal?.around ? undefined : stepFor('unescape', context, options);

  if (literal && !(step && needsFormat(options))) {
    const [fault, at = start] = (yield* faultIn(literal, piece)) ?? [];
    const isMended =
      step && fault?.code === 'illegal-character' && (options.illegal ?? 'refuse') !== 'refuse';
    if (fault && !isMended && options.malformed !== 'keep')
      throw new Refusal(fault.reason, at, step ? waysOnFrom(fault, 'unescape') : ['keep']);
    if (!isMended) return valueOf(reader, literal, piece);
  }
  if (!step) throw uncertainty(context, start, context.caveat);
  const text = yield* readJob(place.lexed.source, start, end);
  return [yield* draftStepsJob({ start, end, text, origin: start }, [step], place.defaults, storage)];
}

/** Once its escapes are gone, nothing tells the operators of a pattern from its text. */
export function assertNoOperators(pieces: readonly Piece[]): void {
  for (const { literal, target, start, end } of pieces) {
    if (literal?.site.context.kind !== 'regex') continue;
    if (target.cursors.length > 0 ? literal.hasHoles : start > target.start || end < target.end)
      throw new Refusal(
        'The pattern has operators, which could not be told from its text once that is unescaped.',
        target.start,
      );
  }
}

/** Escape for Here has to take each result for raw text of the literal that it came from. */
export function* assertEscapable(
  lexed: Lexed,
  pieces: readonly Piece[],
  { edits, spans }: Results,
): Job<void> {
  const unescaped = yield* editedJob(lexed, edits);
  for (const [index, span] of spans.entries()) {
    const [first] = yield* outsideTemplateCode(unescaped, span);
    if (span.start < span.end && first?.end !== span.end)
      throw new Refusal(
        'Unescaped, this would be taken for template code. Open Unescaped shows it.',
        (edits[index] as Edit).start,
      );
  }
  const layered = pieces.filter(({ literal, start, end }) => literal?.kind.inner && start < end);
  const mask = masks(lexed.source, layered);
  const masked = yield* editedJob(lexed, mask.edits);
  for (const [index, { literal, start }] of layered.entries()) {
    const found = (yield* literalAt(masked, (mask.spans[index] as Span).start))?.site.context;
    if (found && found.label !== literal?.site.context.label)
      throw new Refusal(
        `The selection reaches out of ${found.label}, so it could not be escaped again.`,
        start,
      );
  }
}
