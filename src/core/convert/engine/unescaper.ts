// The engine for unescaping: one pass from escape to escape, so that nothing is decoded twice.
import {
  type Fault,
  faultError,
  type Format,
  nextLead,
  type Reading,
  type Token,
} from '../../formats/parts/format';
import { type FormatOptions, type ResolvedOptions, resolveOptions } from '../../formats/parts/options';
import { TextBuilder } from '../../text/builder';
import type { Job } from '../../text/job';
import { REPLACEMENT_CHARACTER } from '../../unicode/code-points';
import { compiledOnce } from './compiled';
import { LONG_STEP, STEP } from './escaper';
import { unescapeShortcut } from './fast-unescape';

const readingOf = compiledOnce((format, options): Reading => {
  const reading = format.reading(options);
  return reading.hasXmlReferences ? { ...reading, shortcut: unescapeShortcut(reading.read) } : reading;
});

/** What the options put in place of a faulty escape. Throws if they say to refuse. */
function resolveFault(text: string, start: number, fault: Fault, options: ResolvedOptions): string {
  if (fault.code === 'illegal-character' && options.illegal === 'replace') return REPLACEMENT_CHARACTER;
  if (fault.code === 'illegal-character' && options.illegal === 'remove') return '';
  if (options.malformed === 'keep') return text.slice(start, fault.end);
  throw faultError(text, start, fault);
}

export function* unescapeJob(format: Format, text: string, options?: FormatOptions): Job<string> {
  const resolved = resolveOptions(options);
  const reading = readingOf(format, resolved);
  // A shortcut cannot pause.
  const quick = text.length <= LONG_STEP ? reading.shortcut?.(text) : undefined;
  if (quick !== undefined) return quick;

  const result = new TextBuilder();
  let copied = 0;
  /** Decodes the escapes from `at` up to `limit`, and returns where the next may start, or -1. */
  const decode = (at: number, limit: number): number => {
    while (at >= 0 && at < limit) {
      const token = reading.read(text, at);
      if (token) {
        result.append(text, copied, at, token.value ?? resolveFault(text, at, token, resolved));
        copied = token.end;
      }
      at = nextLead(reading, text, token ? copied : at + 1);
    }
    return at;
  };
  for (let at = nextLead(reading, text, 0); (at = decode(at, at + STEP)) >= 0;) yield at / text.length;
  return result.finish(text, copied);
}

/** The escapes in a text from `from` on, faulty ones too, each with its start. */
export function* tokensOf(
  format: Format,
  text: string,
  options?: FormatOptions,
  from = 0,
): Generator<[number, Token]> {
  const reading = readingOf(format, resolveOptions(options));
  for (let at = nextLead(reading, text, from); at >= 0;) {
    const token = reading.read(text, at);
    if (token) yield [at, token];
    at = nextLead(reading, text, token?.end ?? at + 1);
  }
}
