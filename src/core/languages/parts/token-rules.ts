// The rules that the grammars of programming languages share.
import type { Context } from '../../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../../syntax/modes';

export const CODE: Context = { kind: 'code', label: 'code' };
export const COMMENT: Context = { kind: 'comment', label: 'a comment' };

export const stringIn = (format: string, more?: Partial<Context>): Context => ({
  kind: 'string',
  label: 'a string',
  format,
  ...more,
});

export const characterIn = (format: string): Context => ({
  kind: 'character',
  label: 'a character literal',
  format,
  options: { quote: 'single' },
});

export const ESCAPE: TokenRule = { match: /\\(?:\r\n|[^])/ };
/** Ending an unclosed literal at its line keeps a missing quote from spoiling the rest of the file. */
export const LINE_END: TokenRule = { match: /[\r\n]/, leave: true };

/** Text from `open` to `close`. The `inner` rules come before `close`. */
export const between = (open: RegExp, close: RegExp, context: Context, ...inner: TokenRule[]): TokenRule => ({
  match: open,
  enter: mode(context, () => [...inner, { match: close, leave: true }]),
});

/** A literal with backslash escapes that stays on one line. */
export const oneLine = (open: RegExp, close: RegExp, context: Context, ...inner: TokenRule[]): TokenRule =>
  between(open, close, context, ...inner, ESCAPE, LINE_END);

/** A literal whose closing delimiter must repeat the tag of the opening one. */
export const tagged = (
  open: RegExp,
  close: RegExp,
  context: Context,
  tag: (token: string) => string,
): TokenRule => ({
  match: open,
  tag,
  enter: mode(context, () => [{ match: close, leave: true, tag }]),
});

export const lineComment = (open: RegExp, ...inner: TokenRule[]): TokenRule =>
  between(open, LINE_END.match, COMMENT, ...inner);

export const slashComments = (...inner: TokenRule[]): TokenRule[] => [
  lineComment(/\/\//, ...inner),
  between(/\/\*/, /\*\//, COMMENT, ...inner),
];

export const code = (...rules: TokenRule[]): Mode => mode(CODE, () => rules);

export const DOUBLE = /"/;
export const SINGLE = /'/;
