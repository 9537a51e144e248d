// Code that the lexers take for text or a comment. A fault in it is reported, but left to a person.
import type { Context } from '../syntax/lexer';
import { MAX_TOKEN } from '../syntax/window';

const KEYWORDS =
  'if|else ?if|elif|unless|for|foreach|forelse|while|switch|case|isset|empty|include|section|with';
const IN_PARENTHESES = '\\((?:[^()]|\\([^()]*\\))*(?:\\([^()]*)?';

/** The start of a piece of Razor, Blade, Smarty or Mako that has not ended. */
const OPEN_PIECE = new RegExp(
  `(?:${[
    `(?:^|\\n)[ \\t]*(?:(?:@|\\}\\s*(?=else)|(?=else))(?:${KEYWORDS})\\s*\\(|%[ \\t]*(?:${KEYWORDS})\\b)[^\\n]*`,
    `(?<![\\w.@])@(?:${KEYWORDS}|[A-Za-z]\\w*(?:\\.\\w+)+|) ?${IN_PARENTHESES}`,
    '@(?:(?:functions|code)\\s*)?\\{(?:[^{}]|\\{[^{}]*\\})*(?:\\{[^{}]*)?',
    '@php\\s(?:(?!@endphp)[^])*',
    '\\{!!(?:(?!!!\\})[^])*',
    '\\{(?:\\$\\w|(?:if|elseif|foreach|for|while|assign|section|include)[ (])[^{}]*',
  ].join('|')})$`,
);

/** A string in an example of the documentation, which Rust runs as a test. */
const IN_EXAMPLE = /(?:^|\n)[ \t]*\/\/[/!](?:[^"\n]*"[^"\n]*")*[^"\n]*"[^"\n]*$/;

export function mayBeUnreadCode(text: string, at: number, { kind }: Context, isXml: boolean): boolean {
  const before = text.slice(Math.max(0, at - MAX_TOKEN), at);
  if (isXml) return ['@', '%', '{', 'else'].some((lead) => before.includes(lead)) && OPEN_PIECE.test(before);
  return kind === 'comment' && before.includes('```') && IN_EXAMPLE.test(before);
}
