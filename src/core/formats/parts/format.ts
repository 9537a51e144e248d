// What a format has to define. The law for every format: the real parser reads `escape(s)` back as exactly
// `s`, and so does `unescape`, which also reads every other escape that the language allows.
import { ConversionError } from '../../text/conversion-error';
import { matchEnd } from '../../text/matching';
import { visible } from '../../unicode/visible';
import type { FormatOptions, ResolvedOptions } from './options';

export interface Format {
  readonly id: string;
  readonly label: string;
  /** Other words that people search for it by. */
  readonly keywords?: string;
  /** Where the output is safe to put. */
  readonly target: string;
  /** A global pattern for the escapes that suggest this format. Without one it is never suggested. */
  readonly evidence?: RegExp;
  /** Whether the format takes `illegal: 'instruction'`. */
  readonly hasInstructions?: boolean;
  /** Whether the format spells bytes, and so takes `charset`. */
  readonly hasCharset?: boolean;
  readonly variants?: readonly Variant[];
  /** Whether the output depends on the text as a whole, so that pieces cannot be escaped apart. */
  readonly wraps?: boolean;
  writing(options: ResolvedOptions): Writing;
  reading(options: ResolvedOptions): Reading;
}

/** Options that are worth offering under a name of their own. */
export interface Variant {
  readonly label: string;
  readonly options: FormatOptions;
  /** As that of a format. */
  readonly evidence?: RegExp;
}

/** Returns undefined where it does not apply. */
export type Shortcut = (text: string) => string | undefined;

export interface Writing {
  /**
   * The UTF-16 units that the format cannot hold, as the inside of a character class; unpaired surrogates
   * are implied. Absent if the format holds everything.
   */
  readonly illegal?: string;
  /** Code points that are held after all. */
  readonly exempt?: (value: number) => boolean;
  readonly encoder: () => Encoder;
  /** Whether the encoder is the runtime's own, and so fast that a job can take long steps. */
  readonly isNative?: boolean;
  /** All that the encoder does, if that is to replace ASCII characters by short ASCII: the engine then has a faster way. */
  readonly asciiTable?: Readonly<Record<string, string>>;
}

/** Encodes one text in pieces. It never sees an illegal character, nor half of a surrogate pair. */
export interface Encoder {
  write(text: string): string;
  end(): string;
}

export interface Reading {
  /** Finds where an escape may start: a string, or a global pattern that matches one unit. */
  readonly lead: string | RegExp;
  /** Reads the escape that starts at `at`; undefined if the text there is not one. */
  readonly read: (text: string, at: number) => Token | undefined;
  /** A faster way to the same result for a whole text. */
  readonly shortcut?: Shortcut;
  /** Whether the escapes are the references of XML, for which the engine has a faster way. */
  readonly hasXmlReferences?: boolean;
}

export type Token = Decoded | Fault;

export interface Decoded {
  readonly end: number;
  readonly value: string;
}

export interface Fault {
  readonly end: number;
  readonly value?: undefined;
  readonly code: 'malformed-escape' | 'illegal-character';
  /** Completes a sentence that starts with the text at fault. */
  readonly why: string;
  /** Where the cause lies, if not at the start of the token. */
  readonly at?: number;
}

export const malformed = (end: number, why: string, at?: number): Fault => ({
  end,
  code: 'malformed-escape',
  why,
  at,
});

/** A well-formed escape for something that the format cannot hold. */
export const illegal = (end: number, why: string): Fault => ({ end, code: 'illegal-character', why });

/** Everything above U+007E, for a class under the `u` flag. */
export const NON_ASCII = '\\x7F-\\u{10FFFF}';

/** The same as UTF-16 units: what a format with no escape for it cannot hold under `ascii`. */
export const ABOVE_ASCII = '\\x7F-\\uFFFF';

/** An encoder with no memory between pieces. */
export const stateless =
  (write: (text: string) => string): (() => Encoder) =>
  () => ({ write, end: () => '' });

/** Puts `quote` before and after the output of another encoder. */
export function quoted(quote: string, inner: Encoder): Encoder {
  let opening = quote;
  const opened = (text: string): string => {
    const result = opening + text;
    opening = '';
    return result;
  };
  return { write: (text) => opened(inner.write(text)), end: () => opened(inner.end()) + quote };
}

/** Passes the output of one encoder through another. */
export const piped = (first: Encoder, second: Encoder): Encoder => ({
  write: (text) => second.write(first.write(text)),
  end: () => second.write(first.end()) + second.end(),
});

/** Holds the text back until a piece matches `sign`, and then gives all to `inner`. Else `plain` has the last word. */
export function onlyIfNeeded(sign: RegExp, inner: Encoder, plain: (text: string) => string): Encoder {
  let held: string | undefined = '';
  return {
    write(text) {
      if (held === undefined) return inner.write(text);
      const all = held + text;
      held = sign.test(text) ? undefined : all;
      return held === undefined ? inner.write(all) : '';
    },
    end: () => (held === undefined ? inner.end() : plain(held)),
  };
}

/** Where an escape may next start, or -1. */
export function nextLead({ lead }: Reading, text: string, from: number): number {
  return typeof lead === 'string' ? text.indexOf(lead, from) : Math.max(-1, matchEnd(lead, text, from) - 1);
}

/** For the fault that was read at `start`. `base` is added to its offset. */
export function faultError(text: string, start: number, fault: Fault, base = 0): ConversionError {
  const at = fault.at ?? start;
  const reason = `"${visible(text.slice(at, fault.end), 24)}" ${fault.why}.`;
  return new ConversionError(fault.code, reason, base + at, Math.max(1, fault.end - at));
}
