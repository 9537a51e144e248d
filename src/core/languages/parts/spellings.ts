// The spellings that many kinds of literal share.
import { shortEscapes } from '../../formats/parts/backslash';
import type { Format, Reading } from '../../formats/parts/format';
import { type FormatOptions, resolveOptions } from '../../formats/parts/options';
import { spelled } from '../../literals/spell';
import type { LiteralKind, Spelling, WriteOptions } from '../../syntax/lexer';
import { lazy } from '../../text/lazy';
import { codePointAt, isSurrogate } from '../../unicode/code-points';

/** How a format reads its escapes. It is built on first use. */
export function readingOf(format: Format, options?: FormatOptions): Reading {
  const reading = lazy(() => format.reading(resolveOptions(options)));
  return {
    get lead() {
      return reading().lead;
    },
    read: (text, at) => reading().read(text, at),
  };
}

/** What `unsafe` matches in a literal that stays on one line: the controls, and the inside of a class. */
export const controlsAnd = (chars: string): RegExp => new RegExp(`[\\p{Cc}${chars}]`, 'gu');

/** Writes the characters that `short` stands for after a backslash (see `shortEscapes`), and the rest with `code`. */
export function backslashed(short: string, code: (value: number) => string | undefined): Spelling['escape'] {
  const escapes = new Map(Object.entries(shortEscapes(short)));
  return (char) => escapes.get(char) ?? code(codePointAt(char, 0));
}

/** For a language whose strings cannot hold half of a surrogate pair. */
export const scalarsOnly =
  (code: (value: number) => string | undefined) =>
  (value: number): string | undefined =>
    isSurrogate(value) ? undefined : code(value);

export const ONE_CHARACTER: LiteralKind = {
  accepts: (value) => /^[^]$/u.test(value),
  limit: 'holds exactly one character',
};

export const ONE_UNIT: LiteralKind = {
  accepts: (value) => value.length === 1,
  limit: 'holds exactly one character, up to U+FFFF',
};

export const ONE_BYTE: LiteralKind = {
  accepts: (value) => /^[\0-\x7F]$/.test(value),
  limit: 'holds exactly one byte',
};

/** For `requote`: the value between two delimiters, if the spelling can hold it. */
export function quotedAs(
  spelling: Spelling,
  open: string,
  close: string,
  value: string,
  options?: WriteOptions,
): string[] {
  const content = spelled(spelling, value, options);
  return content === undefined ? [] : [open + content + close];
}
