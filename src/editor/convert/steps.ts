// A conversion as a list of steps, and the job that carries it out on one text.
import type * as vscode from 'vscode';
import { escapeJob, firstLoss, type Storage, storedIn, unescapeJob } from '../../core/convert';
import { type Format, formatById, type FormatOptions } from '../../core/formats';
import type { Context } from '../../core/syntax';
import { ConversionError, finish, type Job } from '../../core/text';
import { xmlVersionOf } from '../shared/analyses';
import { setting } from '../shared/settings';

export type Direction = 'escape' | 'unescape';

export interface Step {
  readonly direction: Direction;
  readonly format: Format;
  readonly options?: FormatOptions;
}

/** The step that a place calls for; undefined where that would be a guess. */
export function stepFor(direction: Direction, { format, options, caveat }: Context): Step | undefined {
  return format && !caveat ? { direction, format: formatById(format), options } : undefined;
}

/** For a sample, whose end may cut an escape in two. */
export const lenient = (step: Step): Step => ({ ...step, options: { ...step.options, malformed: 'keep' } });

/** What the document and its settings add to every step. */
export interface Defaults {
  readonly options: FormatOptions;
  readonly keepsCrlf: boolean;
}

export const defaultsFor = (document: vscode.TextDocument): Defaults => ({
  options: { xmlVersion: xmlVersionOf(document) },
  keepsCrlf: setting(document, 'lineBreaks') === 'asIs',
});

/** The offset in `text` of an offset in the text with each CRLF made LF. */
function beforeLf(text: string, offset: number): number {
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
    return storage && firstLoss(storage, result)
      ? yield* unescapeJob(storedIn(storage, format), text, options)
      : result;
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
      text = yield* stepJob(step, text, defaults, storage);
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

export function describeSteps(steps: readonly Step[]): string {
  const labels = steps.map(({ format, options }) => format.label + (options?.ascii ? ' (ASCII only)' : ''));
  return `${steps[0]?.direction === 'escape' ? 'escaped as' : 'unescaped from'} ${labels.join(', then ')}`;
}
