// How each kind of Ruby literal spells its value.
import type { Reading } from '../../formats/parts/format';
import { numberedEscape } from '../../formats/parts/numbered';
import { ruby as rubyFormat } from '../../formats/ruby';
import type { LiteralKind, Site } from '../../syntax/lexer';
import { literalPattern, matchEnd } from '../../text/matching';
import {
  bodyOf,
  commonIndentation,
  MIXED_INDENTATION,
  readingPast,
  upTo,
  writingMargin,
} from '../parts/margins';
import { backslashed, quotedAs, readingOf, scalarsOnly } from '../parts/spellings';

/** The two are the same character, or a pair of brackets, which nest. */
export interface Delimiters {
  readonly open: string;
  readonly close: string;
}

const reading = readingOf(rubyFormat);
const numbered = backslashed('abefnrtv', scalarsOnly(numberedEscape));
const escape = (char: string): string | undefined =>
  /[ -/:-@[-`{-~]/.test(char) ? `\\${char}` : numbered?.(char);

const INTERPOLATION = '#(?=[{$@])';
const CONTROLS_BUT_LAYOUT = '[^\\P{Cc}\\t\\n]';
const anyOf = (...sources: string[]): RegExp => new RegExp(sources.join('|'), 'gu');

/** A bracket is safe where it has its partner near it. */
function ending({ open, close }: Delimiters): string {
  const [left, right] = [literalPattern(open), literalPattern(close)];
  const between = `[^${left}${right}]{0,60}`;
  return open === close ? left : `${left}(?!${between}${right})|(?<!${left}${between})${right}`;
}

/** A line break is written as it is where the literal has one already. */
export function interpolating(delimiters: Delimiters): LiteralKind {
  const unsafe = (controls: string): RegExp => anyOf(controls, '\\\\', INTERPOLATION, ending(delimiters));
  return {
    reading,
    unsafe: unsafe('\\p{Cc}'),
    escape,
    at: ({ content }) => (content.includes('\n') ? { unsafe: unsafe(CONTROLS_BUT_LAYOUT) } : {}),
  };
}

/** Only these characters, and the backslash, are read after a backslash. */
const keeping = (chars: string): Reading => ({
  lead: '\\',
  read(text, at) {
    const char = text.startsWith('\r\n', at + 1) ? '\r\n' : text.charAt(at + 1);
    const value = char.slice(-1);
    return char && `\\${chars}`.includes(value) ? { end: at + 1 + char.length, value } : undefined;
  },
});

/** What a literal that cannot hold a value becomes, by its opening delimiter. */
function interpolatingTwin(opening: string): [string, string] | undefined {
  if (opening.startsWith('%q') || opening === "'") return ['"', '"'];
  return opening.startsWith('%s') || opening === ":'" ? [':"', '"'] : undefined;
}

export function verbatim(delimiters: Delimiters, more = ''): LiteralKind {
  const chars = delimiters.open + delimiters.close + more;
  return {
    reading: keeping(chars),
    unsafe: anyOf(CONTROLS_BUT_LAYOUT, '\\\\', ending(delimiters)),
    escape: (char) => (`\\${chars}`.includes(char) ? `\\${char}` : undefined),
    requote(value, { opening }, options) {
      const twin = interpolatingTwin(opening);
      return twin ? quotedAs(interpolating({ open: '"', close: '"' }), ...twin, value, options) : [];
    },
  };
}

/** `%w` and the like: the space between two words is code. */
export function words(delimiters: Delimiters, interpolates: boolean): LiteralKind {
  const kind = interpolates ? interpolating(delimiters) : verbatim(delimiters, ' \t\n');
  const breaks = keeping('\n');
  return {
    reading: interpolates
      ? { lead: '\\', read: (text, at) => breaks.read(text, at) ?? reading.read(text, at) }
      : kind.reading,
    unsafe: anyOf((kind.unsafe as RegExp).source, '[ \\t\\n]'),
    escape: kind.escape,
    holes: /\r\n|[ \t-\r]/g,
  };
}

const OPERATORS = [
  /\\(?:[pP]\{[^}]{0,100}\}|[kg][<'][^>']{0,100}[>']|[1-9]\d*|[bBAzZGdDwWsShHRXK])/,
  /\(\?(?:#[^)]{0,500}\)|<[=!]|[<']\w+[>']|[:=!>~]|[imxadu-]+[:)])/,
  /\{(?:\d+,?\d*|,\d+)\}|\[:\^?[a-z]+:\]|&&|[.*+?^$|()[\]]/,
  /-(?<=(?<!\\)\[(?:[^\]\\]|\\.){1,200}-)(?!\])/,
].map(({ source }) => source);

/** The value is the text that a stretch between two operators matches. What is escaped serves in a class as well. */
export function pattern({ open, close }: Delimiters): LiteralKind {
  const special = `[\\p{Cc}\\\\.*+?^$|()[\\]{}\\-${literalPattern(open + close)}]|&(?=&)|${INTERPOLATION}`;
  // In a pattern, \b is a boundary.
  const inPattern = (char: string): string | undefined =>
    /[^\P{Cc}\t\n\r]/u.test(char) ? numberedEscape(char.charCodeAt(0)) : escape(char);
  return {
    reading,
    unsafe: anyOf(special),
    escape: inPattern,
    holes: new RegExp(OPERATORS.join('|'), 'g'),
    at(site) {
      const whole = site.source.slice(site.outer.start, site.outer.end);
      if (/\(\?[imadu-]*x/.test(whole)) return { caveat: 'it changes whether spaces count' };
      if (site.opening === open && open !== close) return { caveat: 'its flags are out of sight' };
      if (!site.closing?.includes('x')) return {};
      const holes = [
        ...OPERATORS,
        /(?:\r\n|[ \t-\r]|#.*)(?<!(?<!\\)\[(?:[^\]\\\n]|\\.){0,200}(?=[^\n]{0,200}\]))/.source,
      ];
      return { unsafe: anyOf(special, '[ #]'), holes: new RegExp(holes.join('|'), 'g') };
    },
  };
}

const INDENTATION = /[ \t]*/y;

/** Ruby 3.1 adds the spaces of a blank line to the indentation of the next. That shows if no other line sets the margin. */
function isVersionBound(lines: readonly string[], { length }: string): boolean {
  let [isAfterSpaces, isDeeper] = [false, false];
  for (const line of lines) {
    const width = matchEnd(INDENTATION, line, 0);
    if (width === length && width < line.length && !isAfterSpaces) return false;
    isAfterSpaces = width === line.length && (isAfterSpaces || width > 0);
    isDeeper ||= width > length;
  }
  return isDeeper;
}

function dedented(kind: LiteralKind, site: Site): LiteralKind {
  const body = bodyOf(site, /\\[^]|#\{/g);
  if (kind.reading && /\\\r?\n/.test(body.replaceAll('\\\\', '')))
    return { caveat: 'versions of Ruby differ on the indentation of a line that goes on after a backslash' };
  const lines = body.split(/\r?\n/);
  const margin = commonIndentation(lines, INDENTATION);
  if (margin === undefined) return { caveat: MIXED_INDENTATION };
  if (isVersionBound(lines, margin))
    return { caveat: 'versions of Ruby differ on the indentation after a line of spaces' };
  const each = upTo(margin);
  return {
    ...writingMargin(kind, margin, site.isLast ? /\n(?=[^\n])/ : undefined),
    reading: readingPast({ first: site.isFirst ? each : undefined, each }, kind.reading),
    indentation: margin,
  };
}

/** The value of a heredoc ends with the line break before its terminator. */
export function heredoc(interpolates: boolean, isSquiggly: boolean): LiteralKind {
  const unsafe = (...more: string[]): RegExp => anyOf(CONTROLS_BUT_LAYOUT, '\\\\', INTERPOLATION, ...more);
  const kind: LiteralKind = interpolates ? { reading, unsafe: unsafe(), escape } : {};
  return {
    ...kind,
    at(site) {
      const terminator = `(?<=(?:^|\\n)[ \\t]*)(?=${literalPattern(site.closing?.trim() ?? '')}\\n).`;
      const own = interpolates ? { ...kind, unsafe: unsafe(terminator) } : kind;
      return isSquiggly ? dedented(own, site) : own;
    },
  };
}
