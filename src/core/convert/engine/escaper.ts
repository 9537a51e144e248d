// The engine for escaping: it deals with what a format cannot hold, and passes the rest to the format.
import type { Encoder, Format } from '../../formats/parts/format';
import {
  charsetOf,
  type FormatOptions,
  type ResolvedOptions,
  resolveOptions,
} from '../../formats/parts/options';
import { TextBuilder } from '../../text/builder';
import { ConversionError } from '../../text/conversion-error';
import type { Job } from '../../text/job';
import { matchAt } from '../../text/matching';
import { charsetTitle, UTF_8 } from '../../unicode/charsets';
import {
  codePointAt,
  hex,
  isHighSurrogate,
  isSurrogate,
  REPLACEMENT_CHARACTER,
} from '../../unicode/code-points';
import { describe } from '../../unicode/names';
import { compiledOnce } from './compiled';
import { escapeShortcut } from './fast-escape';

/** Escapes one text in chunks. The output is the same wherever the chunks are cut. */
export interface Escaper {
  write(chunk: string): string;
  /** Returns the rest of the output. Call it once, after the last chunk. */
  end(): string;
}

/** How much text a job converts in one step. */
export const STEP = 131_072;

/** The same for a shortcut or the runtime's own code. Joining the results of several steps costs them a copy. */
export const LONG_STEP = 2_097_152;

type Write = (encoder: Encoder, text: string, offset: number) => string;

function refusal(format: Format, options: ResolvedOptions, char: string, offset: number): ConversionError {
  const value = codePointAt(char, 0);
  const charset = format.hasCharset ? charsetOf(options) : UTF_8;
  const target =
    charset !== UTF_8
      ? `${format.label} in ${charsetTitle(charset)}`
      : `${options.ascii ? 'ASCII-only ' : ''}${format.label}`;
  const cause = isSurrogate(value) ? ' is half of a character, and' : '';
  const reason = `${describe(value)}${cause} cannot be written as ${target}.`;
  return new ConversionError('illegal-character', reason, offset, char.length);
}

const compile = compiledOnce((format, options): { encoder: () => Encoder; write: Write; step: number } => {
  if (options.illegal === 'instruction' && !format.hasInstructions) {
    throw new ConversionError('invalid-option', `${format.label} does not take illegal: "instruction".`);
  }
  const { illegal, exempt, encoder, asciiTable, isNative } = format.writing(options);
  const shortcut = asciiTable && escapeShortcut(asciiTable);
  const step = asciiTable || isNative ? LONG_STEP : STEP;
  if (illegal === undefined) return { encoder, step, write: (target, text) => target.write(text) };

  const anyIllegal = new RegExp(`[${illegal}]`);
  const suspects = new RegExp(`[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]|[\\uD800-\\uDFFF${illegal}]`, 'g');
  const replacement = anyIllegal.test(REPLACEMENT_CHARACTER) ? '?' : REPLACEMENT_CHARACTER;

  const write: Write = (target, text, offset) => {
    const quick = shortcut?.(text);
    if (quick !== undefined) return quick;
    if ((illegal === '' || !anyIllegal.test(text)) && text.isWellFormed()) return target.write(text);
    const result = new TextBuilder();
    let copied = 0;
    for (let match, at = 0; (match = matchAt(suspects, text, at));) {
      const [char] = match;
      at = match.index + char.length;
      if ((char.length === 2 && !anyIllegal.test(char)) || exempt?.(codePointAt(char, 0))) continue;
      if (options.illegal === 'refuse') throw refusal(format, options, char, offset + match.index);
      const legal = target.write(
        text.slice(copied, match.index) + (options.illegal === 'replace' ? replacement : ''),
      );
      const instruction = options.illegal === 'instruction' ? `<?U ${hex(char.charCodeAt(0), 4)}?>` : '';
      result.append(legal, 0, legal.length, instruction);
      copied = at;
    }
    return result.finish(target.write(text.slice(copied)), 0);
  };
  return { encoder, write, step };
});

export function escaperFor(format: Format, options?: FormatOptions): Escaper {
  const { encoder, write } = compile(format, resolveOptions(options));
  const target = encoder();
  let offset = 0;
  let held = '';
  return {
    write(chunk) {
      const text = held + chunk;
      // A high surrogate at the end may find its other half in the next chunk.
      const length = text.length - (isHighSurrogate(text.charCodeAt(text.length - 1)) ? 1 : 0);
      held = text.slice(length);
      offset += length;
      return write(target, text.slice(0, length), offset - length);
    },
    end: () => (held && write(target, held, offset)) + target.end(),
  };
}

export function* escapeJob(format: Format, text: string, options?: FormatOptions): Job<string> {
  const escaper = escaperFor(format, options);
  const { step } = compile(format, resolveOptions(options));
  let result = '';
  for (let start = 0; start < text.length; start += step) {
    if (start > 0) yield start / text.length;
    result += escaper.write(text.slice(start, start + step));
  }
  return result + escaper.end();
}
