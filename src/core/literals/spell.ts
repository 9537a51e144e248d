// Writes characters in the spelling of a literal.
import type { Spelling, WriteOptions } from '../syntax/lexer';
import { TextBuilder } from '../text/builder';
import { matchAt } from '../text/matching';
import type { Span } from '../text/span';
import { codePointAt, cutBefore, splitsPair, unitCount } from '../unicode/code-points';

export const isNonAscii = (codePoint: number): boolean => codePoint > 0x7e;

/** How far `unsafe` may look to each side. */
export const UNSAFE_REACH = 64;

const IMPLIED = /[\p{Cs}\r]/gu;
const SURROGATES = /\p{Cs}/gu;
const BEYOND_PLAIN_ASCII = /[^\t\n\r -~]/gu;

/** The offsets in a span of a value whose characters cannot be written as they are. */
export function unsafeIn(
  spelling: Spelling,
  value: string,
  { start, end }: Span,
  { mustEscape }: WriteOptions = {},
): Set<number> {
  const from = Math.max(0, cutBefore(value, start - UNSAFE_REACH));
  const near = value.slice(from, cutBefore(value, end + UNSAFE_REACH));
  const found = new Set<number>();
  const collect = (pattern: RegExp, test?: (codePoint: number) => boolean): void => {
    for (let at = start - from, match; (match = matchAt(pattern, near, at)) && match.index < end - from;) {
      const codePoint = codePointAt(near, match.index);
      if (test?.(codePoint) !== false) found.add(from + match.index);
      at = match.index + unitCount(codePoint);
    }
  };
  collect(spelling.keepsCr ? SURROGATES : IMPLIED);
  if (spelling.unsafe) collect(spelling.unsafe);
  if (mustEscape) collect(BEYOND_PLAIN_ASCII, mustEscape);
  // A half that meets its other half in the value still stands alone in the source.
  if (start < end && splitsPair(value, start)) found.add(start);
  if (start < end && splitsPair(value, end)) found.add(end - 1);
  return found;
}

/** Spells a span of a value, with the characters at `escaped` as escapes. Gives the offset of one that has none. */
export function spell(
  spelling: Spelling,
  value: string,
  { start, end }: Span,
  escaped: Iterable<number>,
): string | number {
  const result = new TextBuilder();
  let copied = start;
  for (const at of Uint32Array.from(escaped).sort()) {
    const char = at === end - 1 ? value.charAt(at) : String.fromCodePoint(codePointAt(value, at));
    const escape = spelling.escape?.(char);
    if (escape === undefined) return at;
    result.append(value, copied, at, escape);
    copied = at + char.length;
  }
  return result.finish(value.slice(0, end), copied);
}

/** A whole value; undefined if the spelling cannot hold it. */
export function spelled(spelling: Spelling, value: string, options?: WriteOptions): string | undefined {
  const span = { start: 0, end: value.length };
  const result = spell(spelling, value, span, unsafeIn(spelling, value, span, options));
  return typeof result === 'string' ? result : undefined;
}
