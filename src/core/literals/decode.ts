// Reads the content of a literal into its value, and remembers where each character is spelled.
import { faultError, nextLead } from '../formats/parts/format';
import type { LiteralKind, Site } from '../syntax/lexer';
import { TextBuilder } from '../text/builder';
import type { ConversionError } from '../text/conversion-error';
import type { Job } from '../text/job';
import { matchAt } from '../text/matching';
import type { Span } from '../text/span';
import { splitsPair } from '../unicode/code-points';
import { type Escaped, EscapeList } from './escape-list';

export interface DecodedPart extends Span {
  readonly value: string;
  /** In order. Their sources count from the start of the document, as the span does. */
  readonly escapes: EscapeList;
  /** The first broken escape. The value has it as it is written. */
  readonly fault?: ConversionError;
}

const STEP = 16_384;

/** The parts of a site, which the holes of its kind keep apart. */
export function* decodeJob(
  { reading, holes, keepsCr }: LiteralKind,
  { content, start: base }: Site,
): Job<DecodedPart[]> {
  const parts: DecodedPart[] = [];
  const orEnd = (index: number | undefined): number => (index === undefined || index < 0 ? Infinity : index);
  let [start, copied, length, lastValue] = [0, 0, 0, ''];
  let [value, escapes, fault] = [
    new TextBuilder(),
    new EscapeList(),
    undefined as ConversionError | undefined,
  ];
  const endPart = (end: number, next: number): void => {
    parts.push({
      start: base + start,
      end: base + end,
      value: value.finish(content.slice(0, end), copied),
      escapes,
      fault,
    });
    [start, copied, length, value, escapes, fault] = [
      next,
      next,
      0,
      new TextBuilder(),
      new EscapeList(),
      undefined,
    ];
  };
  const add = (at: number, end: number, text: string): void => {
    value.append(content, copied, at, text);
    length += at - copied;
    // A character that is spelled as two surrogates is one escape.
    const completesPair =
      lastValue.length === 1 && escapes.end === base + at && splitsPair(lastValue + text, 1);
    if (completesPair) escapes.extendLast(base + end, length + text.length);
    else escapes.add(base + at, base + end, length, length + text.length);
    length += text.length;
    [copied, lastValue] = [end, text];
  };

  let [lead, cr, holeStart, holeEnd, pause] = [-1, -1, -1, -1, STEP];
  for (let at = 0; ;) {
    if (lead < at) lead = orEnd(reading && nextLead(reading, content, at));
    if (cr < at) cr = keepsCr ? Infinity : orEnd(content.indexOf('\r', at));
    if (holeStart < at)
      [holeStart, holeEnd] = [orEnd(holes && matchAt(holes, content, at)?.index), holes?.lastIndex ?? 0];
    at = Math.min(lead, cr, holeStart);
    if (at >= content.length) break;
    if (at === holeStart) {
      endPart(at, holeEnd);
      at = Math.max(holeEnd, at + 1);
      continue;
    }
    const token =
      (at === lead ? reading?.read(content, at) : undefined) ??
      (at === cr ? { end: at + (content[at + 1] === '\n' ? 2 : 1), value: '\n' } : undefined);
    if (token?.value !== undefined) add(at, token.end, token.value);
    else if (token) fault ??= faultError(content, at, token, base);
    at = Math.max(at + 1, token?.end ?? 0);
    if (at < pause) continue;
    pause = at + STEP;
    yield at / content.length;
  }
  endPart(content.length, content.length);
  return parts;
}

/** Whether an escape of the literal has the offset inside it. */
export const splitsEscape = ({ escapes }: DecodedPart, offset: number): boolean =>
  (escapes.after('source', offset)?.source.start ?? Infinity) < offset;

/** The offset in the value for one in the source. Inside an escape it is that after the escape, or before it. */
export function toValue(part: DecodedPart, offset: number, inside: keyof Span = 'end'): number {
  const index = part.escapes.indexAfter('source', offset);
  const [last, next] = [part.escapes.get(index - 1), part.escapes.get(index)];
  if (next && next.source.start < offset) return next.value[inside];
  return (last?.value.end ?? 0) + offset - (last?.source.end ?? part.start);
}

/**
 * The offset in the source for one in the value. What stands for nothing, such as indentation, comes after it;
 * but at the start of the value, and for a character that `starts` there, before it.
 */
export function toSource(part: DecodedPart, offset: number, starts = false): number {
  const { escapes } = part;
  let index = part.escapes.indexAfter('value', offset);
  const next = escapes.get(index);
  if (next && next.value.start < offset) return next.source.start;
  const isEmptyHere = (each?: Escaped): boolean => each?.value.start === offset && each.value.end === offset;
  const kept = offset > 0 ? 0 : part.value === '' ? 1 : Infinity;
  while (!starts && index > kept && isEmptyHere(escapes.get(index - 1))) index--;
  const last = escapes.get(index - 1);
  return (last?.source.end ?? part.start) + offset - (last?.value.end ?? 0);
}
