// A text in a format: its value, and how to change that while the rest stays spelled as it is.
import { type Defaults, type Step, stepsJob } from '../convert/steps';
import { resolveOptions } from '../formats/parts/options';
import { type DecodedPart, decodeJob, toSource, toValue } from '../literals/decode';
import type { Site } from '../syntax/lexer';
import { ConversionError } from '../text/conversion-error';
import { applyEdits, type Edit, growthOf } from '../text/edits';
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { splitsPair } from '../unicode/code-points';
import { oneEdit } from './changes';

export interface FormatLayer {
  readonly value: string;
  /** The offset in the value for one in the text. */
  offsetOf(offset: number): number;
  /** The edits of the text. The offset of an error is in the new value. */
  write(changes: readonly Edit[]): Job<Edit[]>;
}

/** Base64 keeps its alphabet, its lack of padding, the width of its lines, and the white space around it. */
function base64Like(old: string, digits: string): string {
  const body = old.trim();
  const isForUrls = /[-_]/.test(body);
  if (isForUrls) digits = digits.replaceAll('+', '-').replaceAll('/', '_');
  if (!body.endsWith('=') && (isForUrls || body.replace(/\s/g, '').length % 4 !== 0))
    digits = digits.replace(/=+$/, '');
  const lineBreak = /\s+/.exec(body);
  if (lineBreak) digits = digits.replace(new RegExp(`.{${lineBreak.index}}(?=.)`, 'g'), `$&${lineBreak[0]}`);
  const start = old.indexOf(body);
  return old.slice(0, start) + digits + old.slice(start + body.length);
}

/** The changes, grown to whole escapes and whole characters. `value` has them made. */
function wholeChanges(part: DecodedPart, changes: readonly Edit[], value: string): [from: Span, to: Span][] {
  const aligned = (offset: number, side: keyof Span): number => {
    const escape = part.escapes.after('value', offset);
    if (escape && escape.value.start < offset) return escape.value[side];
    return splitsPair(part.value, offset) ? offset + (side === 'start' ? -1 : 1) : offset;
  };
  const result: [Span, Span][] = [];
  let shift = 0;
  for (const change of changes) {
    const [start, end] = [aligned(change.start, 'start'), aligned(change.end, 'end')];
    const last = result.at(-1);
    const [from, to] = last && start <= last[0].end ? (result.pop() as [Span, Span]) : [];
    const toStart = to?.start ?? start + shift;
    shift += growthOf(change);
    result.push([
      { start: from?.start ?? start, end },
      { start: toStart, end: Math.min(value.length, end + shift) },
    ]);
  }
  return result;
}

/** Throws a ConversionError if the text is not in the format. */
export function* formatLayerJob(step: Step, text: string, given: Defaults): Job<FormatLayer> {
  const { format } = step;
  const defaults = { ...given, keepsCrlf: true };
  const read = (spelled: string): Job<string> => stepsJob([step], spelled, defaults);
  const spell = (plain: string, more?: Step['options']): Job<string> =>
    stepsJob([{ direction: 'escape', format, options: { ...step.options, ...more } }], plain, defaults);

  const value = yield* read(text);
  const reading = format.reading(resolveOptions({ ...defaults.options, ...step.options }));
  const [found] = format.wraps
    ? []
    : yield* decodeJob({ reading, keepsCr: true }, { content: text, start: 0 } as Site);
  const part = found?.value === value ? found : undefined;

  /** Undefined where the changed pieces cannot be escaped apart from their neighbours. */
  function* inPieces(changes: readonly Edit[], wanted: string): Job<Edit[] | undefined> {
    if (!part) return undefined;
    const edits = [];
    try {
      for (const [from, to] of wholeChanges(part, changes, wanted)) {
        const end = toSource(part, from.end);
        const start = from.start === from.end ? end : toSource(part, from.start, true);
        edits.push({ start, end, text: yield* spell(wanted.slice(to.start, to.end), { quotes: false }) });
      }
      return (yield* read(applyEdits(text, edits))) === wanted ? edits : undefined;
    } catch (error) {
      if (error instanceof ConversionError) return undefined;
      throw error;
    }
  }

  return {
    value,
    offsetOf: (offset) =>
      part ? toValue(part, offset, 'start') : Math.floor((offset * value.length) / (text.length || 1)),
    *write(changes) {
      const wanted = applyEdits(value, changes);
      const edits = yield* inPieces(changes, wanted);
      if (edits) return edits;
      const whole = yield* spell(wanted);
      const spelled = format.id === 'base64' ? base64Like(text, whole) : whole;
      if ((yield* read(spelled)) === wanted) return [oneEdit(text, spelled)];
      throw new ConversionError('illegal-character', `The text would not be read back from ${format.label}.`);
    },
  };
}
