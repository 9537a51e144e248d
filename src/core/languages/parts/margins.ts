// Multi-line literals whose indentation is no part of their value.
import { nextLead, type Reading } from '../../formats/parts/format';
import type { Site, Spelling } from '../../syntax/lexer';
import { literalPattern, matchEnd } from '../../text/matching';

/** The sources of patterns, under the `u` flag, for what stands for nothing. */
export interface Margins {
  /** At the start of the content. */
  readonly first?: string;
  /** After each line break. */
  readonly each?: string;
  /** At the end of the content, from a line break on. */
  readonly last?: string;
}

export function readingPast({ first, each, last }: Margins, inner?: Reading): Reading {
  const sticky = (source = '(?!)'): RegExp => new RegExp(source, 'uy');
  const skipped = sticky(`^(?:${first ?? '(?!)'})|(?:${last ?? '(?!)'})$`);
  const lineBreak = sticky(each ? `\\r?\\n(?:${each})` : undefined);
  const lead = inner?.lead ?? /(?!)/;
  const source = typeof lead === 'string' ? lead.replace(/\W/g, '\\$&') : lead.source;
  return {
    lead: new RegExp(`^[^]|[\\r\\n]|${source}`, 'g'),
    read(text, at) {
      const isLineBreak = text[at] === '\n' || text[at] === '\r';
      if (at > 0 && !isLineBreak) return inner?.read(text, at);
      let end = matchEnd(skipped, text, at);
      if (end > at) return { end, value: '' };
      if (!isLineBreak) return inner && nextLead(inner, text, 0) === 0 ? inner.read(text, 0) : undefined;
      end = matchEnd(lineBreak, text, at);
      return end > 0 && text[end - 1] !== '\n' ? { end, value: '\n' } : undefined;
    },
  };
}

/** Writes `margin` after the line feeds that `where` matches: by default, all but those before an empty line. */
export const writingMargin = (
  { unsafe, escape }: Spelling,
  margin: string,
  where = /\n(?!\n)/,
): Spelling => ({
  unsafe: new RegExp(`${unsafe?.source ?? '(?!)'}|${where.source}`, 'gu'),
  escape: (char) => (char === '\n' ? `\n${margin}` : escape?.(char)),
});

/** A pattern for the indentation, or for as much of it as a blank line has. */
export const upTo = (indentation: string): string =>
  `${literalPattern(indentation)}|[ \\t]{0,${indentation.length}}(?=[\\r\\n]|$)`;

/** The content of the whole literal, with a letter for each hole. `opener` has the flag `g` and matches escapes too. */
export function bodyOf(
  { source, outer, opening, closing = '', isFirst, isLast }: Site,
  opener: RegExp,
): string {
  const text = source.slice(outer.start + opening.length, outer.end - closing.length);
  if (isFirst && isLast) return text;
  let [body, copied] = ['', 0];
  for (let at = 0; (at = matchEnd(opener, text, at)) >= 0;) {
    if (text[at - 1] !== '{' || text[at - 2] === '\\') continue;
    body += text.slice(copied, at - 1);
    for (let depth = 1; depth > 0 && at < text.length; at++)
      depth += Number(text[at] === '{') - Number(text[at] === '}');
    copied = at;
  }
  return body + text.slice(copied);
}

/** The shortest indentation of the lines that are not blank, or else of the first. Undefined if others differ in it. */
export function commonIndentation(lines: readonly string[], space: RegExp): string | undefined {
  const indentationOf = (line: string): string => line.slice(0, matchEnd(space, line, 0));
  const filled = lines.filter((line) => indentationOf(line) !== line).map(indentationOf);
  const shortest = filled.reduce(
    (a, b) => (b.length < a.length ? b : a),
    filled[0] ?? lines.find(Boolean) ?? '',
  );
  return filled.every((each) => each.startsWith(shortest)) ? shortest : undefined;
}

export const MIXED_INDENTATION = 'its lines are indented in different ways';
