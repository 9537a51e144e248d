// A step is one format in one direction. Which step a place calls for, and taking steps on one text.
import type { Format } from '../formats/parts/format';
import type { FormatOptions } from '../formats/parts/options';
import { formatById } from '../formats/registry';
import type { Context } from '../syntax/lexer';
import { ConversionError } from '../text/conversion-error';
import { finish, type Job } from '../text/job';
import { escapeJob } from './engine/escaper';
import { unescapeJob } from './engine/unescaper';
import { firstLoss, lossByEscape, type Storage, storedIn } from './storage';

export type Direction = 'escape' | 'unescape';

export interface Step {
  readonly direction: Direction;
  readonly format: Format;
  readonly options?: FormatOptions;
}

/** The step that a place calls for; undefined where that would be a guess. */
export function stepFor(
  direction: Direction,
  { format, options, caveat }: Context,
  more?: FormatOptions,
): Step | undefined {
  return format && !caveat
    ? { direction, format: formatById(format), options: { ...options, ...more } }
    : undefined;
}

/** Whether there are options that only a format can follow, and no kind of literal. */
export const needsFormat = (options: FormatOptions): boolean =>
  options.illegal === 'instruction' ||
  Object.keys(options).some((name) => !['ascii', 'illegal', 'malformed'].includes(name));

/** For a sample, whose end may cut an escape in two. */
export const lenient = (step: Step): Step => ({ ...step, options: { ...step.options, malformed: 'keep' } });

/** What the document and its settings add to every step. */
export interface Defaults {
  readonly options: FormatOptions;
  readonly keepsCrlf: boolean;
  readonly lineEnd: '\n' | '\r\n';
}

/** The offset in `text` of an offset in the text with each CRLF made LF. */
export function beforeLf(text: string, offset: number): number {
  for (let at = text.indexOf('\r\n'); at >= 0 && at < offset; at = text.indexOf('\r\n', at + 2)) offset++;
  return offset;
}

const movedTo = (error: unknown, offset: (from: number) => number): unknown =>
  error instanceof ConversionError
    ? new ConversionError(error.code, error.reason, offset(error.offset), error.length)
    : error;

/** The offset of an error is in `text`. With a storage, an escape for what it cannot hold is an error too. */
function* stepJob(
  { direction, format, options: own }: Step,
  text: string,
  defaults: Defaults,
  storage?: Storage,
): Job<string> {
  const options = { ...defaults.options, ...own };
  if (direction === 'unescape') {
    const result = yield* unescapeJob(format, text, options);
    if (!storage || !lossByEscape(storage, text, result)) return result;
    // What cannot be held at all is told of first.
    if (storage.willBeEscaped && firstLoss(storage, result))
      yield* unescapeJob(storedIn({ ...storage, willBeEscaped: false }, format), text, options);
    return yield* unescapeJob(storedIn(storage, format), text, options);
  }
  if (defaults.keepsCrlf) return yield* escapeJob(format, text, options);
  try {
    return yield* escapeJob(format, text.replaceAll('\r\n', '\n'), options);
  } catch (error) {
    throw movedTo(error, (offset) => beforeLf(text, offset));
  }
}

/** An error in a later step has no place in the text, and is put at its start. */
export function* stepsJob(
  steps: readonly Step[],
  text: string,
  defaults: Defaults,
  storage?: Storage,
): Job<string> {
  for (const [index, step] of steps.entries()) {
    try {
      text = yield* stepJob(step, text, defaults, index === steps.length - 1 ? storage : undefined);
    } catch (error) {
      throw index === 0 ? error : movedTo(error, () => 0);
    }
  }
  return text;
}

/** The result for a short text, or the error. */
export function attempt(step: Step, text: string, defaults: Defaults): string | ConversionError {
  try {
    return finish(stepJob(step, text, defaults));
  } catch (error) {
    if (error instanceof ConversionError) return error;
    throw error;
  }
}
