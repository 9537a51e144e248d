// The string resources of Android. aapt2 reads XML first, and then backslashes, quotes and white space.
import { backslashReading, broken, codePoint, FOUR_HEX, unitEscapes } from '../formats/parts/backslash';
import type { Reading } from '../formats/parts/format';
import type { Context, LiteralKind, Site, Syntax } from '../syntax/lexer';
import { mode, modeSyntax } from '../syntax/modes';
import { MAX_TOKEN } from '../syntax/window';
import { lazy } from '../text/lazy';
import { matchEnd } from '../text/matching';
import { backslashed } from './parts/spellings';

/** Where a text stands in its string. Spaces are trimmed at the ends of the whole, and kept between quotes. */
interface Position {
  readonly isFirst: boolean;
  readonly isLast: boolean;
  readonly isQuoted: boolean;
  /** Whether a space beyond a tag would swallow one at that end. */
  readonly followsSpace: boolean;
  readonly precedesSpace: boolean;
}

const escapes = lazy(() =>
  backslashReading({
    short: 'nt',
    forms: [codePoint(FOUR_HEX), broken(/u/y)],
    unknown: 'drop the backslash',
  }),
);
const SPACES = /[ \t\r\n]+/y;

/** The offsets of the quotes that open and close a stretch. */
const quotesIn = (text: string): number[] =>
  Array.from(text.matchAll(/\\[^]|"/g)).flatMap(({ 0: token, index }) => (token === '"' ? [index] : []));

const isQuotedAt = (quotes: number[], at: number, { isQuoted }: Position): boolean =>
  (quotes.filter((each) => each < at).length % 2 === 1) !== isQuoted;

/** A space before the cursor is not trimmed: text is about to follow it. */
function reading(position: Position, quotes: number[], cursor: number): Reading {
  return {
    lead: /[\\" \t\r\n]/g,
    read(text, at) {
      if (text[at] === '\\') return escapes().read(text, at);
      if (text[at] === '"') return { end: at + 1, value: '' };
      if (isQuotedAt(quotes, at, position)) return undefined;
      const end = matchEnd(SPACES, text, at);
      const isTrimmed = (at === 0 && position.isFirst) || (end === text.length && position.isLast);
      if (text[at] === ' ' && (isTrimmed ? at > 0 && cursor === at + 1 : end === at + 1))
        return end === at + 1 ? undefined : { end, value: ' ' };
      return { end, value: isTrimmed ? '' : ' ' };
    },
  };
}

/** Not every version of aapt2 joins the escapes of two surrogates. */
const escape = backslashed('nt\\"\'@?', (value) => (value > 0xffff ? undefined : unitEscapes(value)));

function stringKind(position: Position): LiteralKind {
  const { isFirst, isLast, followsSpace, precedesSpace } = position;
  return {
    isBare: true,
    at({ content }, cursor) {
      const quotes = quotesIn(content);
      const isAllQuoted = isFirst && isLast && quotes.length === 2 && /^\s*"[^]+"\s*$|^""$/.test(content);
      const loose = `|'|(?<= ) |${isFirst ? '^[ @?]' : followsSpace ? '^ ' : '(?!)'}|${isLast || precedesSpace ? ' $' : '(?!)'}`;
      return {
        reading: reading(position, quotes, cursor),
        unsafe: new RegExp(`[\\\\"\\p{Cc}\\uFFFE\\uFFFF]|[^\\S ]${isAllQuoted ? "|'" : loose}`, 'gu'),
        escape,
        caveat:
          isFirst && /^\s*[@?][\w.:*+]+(?:\/|$)/.test(content) ? 'it names another resource' : undefined,
      };
    },
  };
}

const IN_STRING = /<(?:string|item)(?:\s[^<>]*)?(?<!\/)>((?:(?!<\/(?:string|item)>)[^])*)$/;
const NO_STRING = /^<item\s[^>]*\bname=/;
const STYLE_TAG = /<\/?(?!xliff:)\w[^<>]*>/;
const MARKUP = /<!\[CDATA\[|\]\]>|<!--[^]*?-->|<[^<>]*>/g;

/** What there is of a string at the end of the text; undefined if that is in no string. */
function stringBefore(text: string): string | undefined {
  const element = IN_STRING.exec(text);
  return element && !NO_STRING.test(element[0].slice(0, element[0].indexOf('>'))) ? element[1] : undefined;
}

const endsQuoted = (run: string): boolean =>
  quotesIn(run.replace(MARKUP, '').replaceAll('&quot;', '"')).length % 2 === 1;

/** Whether the end of the text is in a string, and not between double quotes. */
export function isUnquotedInString(text: string): boolean {
  const earlier = stringBefore(text);
  const withoutData = earlier?.replace(/<!\[CDATA\[[^]*?(?:\]\]>|$)/g, (data) => data.replaceAll('<', ''));
  return withoutData !== undefined && !endsQuoted(withoutData.split(STYLE_TAG).at(-1) as string);
}

/** The syntax of a text or a CDATA section, if it is in a string, or in an item of an array or of plurals. */
export function resourceSyntax({ source, start, end }: Site): Syntax | undefined {
  const earlier = stringBefore(source.slice(Math.max(0, start - 8 * MAX_TOKEN), start));
  if (earlier === undefined) return undefined;
  const later =
    /^[^]*?(?=<\/(?:string|item)>)/.exec(
      source.slice(end, Math.min(source.length, end + 8 * MAX_TOKEN)),
    )?.[0] ?? '';
  // A string with styles is not trimmed, and each of their tags ends a quoted stretch.
  const isStyled = /<(?!xliff:|\/|!)/.test((earlier + later).replace(/<!\[CDATA\[[^]*?\]\]>/g, ''));
  const isEdge = (side: string): boolean => !isStyled && side.replace(MARKUP, '').trim() === '';
  const run = isStyled ? earlier.split(STYLE_TAG).at(-1) : earlier;
  const literal = stringKind({
    isFirst: isEdge(earlier),
    isLast: isEdge(later),
    precedesSpace: /^\s/.test(later.replace(MARKUP, '')),
    followsSpace: /\s$/.test(earlier.replace(MARKUP, '')),
    isQuoted: endsQuoted(run ?? ''),
  });
  const context: Context = { kind: 'string', label: 'an Android string', literal };
  return modeSyntax(mode(context, () => []));
}

/** `path` is in lower case, with forward slashes. */
export const isResourceFile = (path: string): boolean => /(?:^|\/)res\/values[^/]*\/[^/]+\.xml$/.test(path);
