// How C# spells its literals.
import { csharp } from '../../formats/csharp';
import { universalName } from '../../formats/parts/backslash';
import type { Reading } from '../../formats/parts/format';
import type { LiteralKind, Site, Spelling, WriteOptions } from '../../syntax/lexer';
import { MAX_TOKEN } from '../../syntax/window';
import { matchAt } from '../../text/matching';
import { withDoubledBraces } from '../parts/interpolation';
import { backslashed, controlsAnd, ONE_UNIT, quotedAs, readingOf, scalarsOnly } from '../parts/spellings';

const SHORT = '0abfnrtv"\'\\';
const SEPARATORS = '\\u2028\\u2029';

const encodingAt = ({ after }: Site): Spelling =>
  /^u8/i.test(after) ? { escape: backslashed(SHORT, scalarsOnly(universalName)) } : {};

export const STRING: LiteralKind = {
  reading: readingOf(csharp),
  unsafe: controlsAnd(`"\\\\${SEPARATORS}`),
  escape: backslashed(SHORT, universalName),
  at: encodingAt,
};

export const CHAR: LiteralKind = {
  reading: STRING.reading,
  unsafe: controlsAnd(`'\\\\${SEPARATORS}`),
  escape: STRING.escape,
  ...ONE_UNIT,
};

export const INTERPOLATED = withDoubledBraces(STRING);

/** An interpolated string stays one, as its type may matter. */
const asRegular = (value: string, site: Site, options: WriteOptions): string[] =>
  site.opening.includes('$')
    ? quotedAs(INTERPOLATED, '$"', '"', value, options)
    : quotedAs({ ...STRING, ...encodingAt(site) }, '"', '"', value, options);

/** The line ends of the file are part of the value, and an editor keeps them all alike. */
function lineEndsAt({ before, content, after }: Site): LiteralKind {
  const isCrLf = /\r?\n/.exec(content.slice(0, MAX_TOKEN) + after + before.slice(1))?.[0] === '\r\n';
  const foreign = isCrLf ? /(?<!\r)\n|\r(?!\n)/ : /\r/;
  return {
    keepsCr: true,
    accepts: (value) => !foreign.test(value),
    limit: 'holds only the line endings of its file',
  };
}

const CONTROLS = `(?![\\t\\r\\n])[\\p{Cc}${SEPARATORS}]`;

const DOUBLED_QUOTES: Spelling = {
  reading: { lead: '"', read: (_, at) => ({ end: at + 2, value: '"' }) },
  unsafe: new RegExp(`"|${CONTROLS}`, 'gu'),
  escape: (char) => (char === '"' ? '""' : undefined),
};

export const verbatim = (isInterpolated: boolean): LiteralKind => ({
  ...(isInterpolated ? withDoubledBraces(DOUBLED_QUOTES) : DOUBLED_QUOTES),
  requote: asRegular,
  at: lineEndsAt,
});

const FIRST_LINE = /[^\S\r\n]*\r?\n/y;
const LINE_START = /(\r?\n)([^\S\r\n]*)/y;

/** The first and the last line break stand for nothing, nor does the indentation of the closing quotes on any line. */
const linesReading = ({ isFirst, isLast }: Site, indentation: string): Reading => ({
  lead: isFirst ? /^[^]|[\r\n]/g : /[\r\n]/g,
  read(text, at) {
    const opens = isFirst && at === 0;
    const start = opens ? text.search(/\r?\n/) : at;
    const [line, lineEnd = '', blanks = ''] = matchAt(LINE_START, text, start) ?? [];
    if (!line) return undefined;
    const closes = isLast && start + line.length === text.length;
    const end = start + lineEnd.length + Math.min(blanks.length, indentation.length);
    const isIndented = blanks.startsWith(indentation) || /[\r\n]/.test(text.charAt(start + line.length));
    if (!isIndented || (opens && closes))
      return {
        end,
        code: 'malformed-escape',
        why: 'is not a line with the indentation of the closing quotes',
      };
    return { end, value: opens || closes ? '' : lineEnd };
  },
});

function rawAt(site: Site): LiteralKind {
  const { source, outer, opening, closing = '' } = site;
  const quotes = opening.replaceAll('$', '');
  const dollars = opening.length - quotes.length;
  const braces = dollars > 0 ? `|(?<=\\{{${dollars - 1}})\\{|(?<=\\}{${dollars - 1}})\\}` : '';
  const contentStart = outer.start + opening.length;
  const contentEnd = outer.end - closing.length;
  const head = source.slice(contentStart, Math.min(contentEnd, contentStart + MAX_TOKEN));
  const tail = source.slice(Math.max(contentStart, contentEnd - MAX_TOKEN), contentEnd);
  const [, lineEnd = '', indentation = ''] = /(\r?\n)([^\S\r\n]*)$/.exec(tail) ?? [];
  const hasLines = matchAt(FIRST_LINE, head, 0) !== null;
  if (hasLines && !lineEnd) return { caveat: 'its closing quotes are not on a line of their own' };
  const margin = hasLines ? lineEnd + indentation : '';
  const kind: LiteralKind = {
    ...lineEndsAt(site),
    reading: hasLines ? linesReading(site, indentation) : undefined,
    unsafe: new RegExp(`${CONTROLS}|${hasLines ? '\\n' : '[\\r\\n]'}${braces}`, 'gu'),
    escape: (char) => (hasLines && char === '\n' ? char + indentation : undefined),
  };
  return {
    ...kind,
    requote(value, _, options) {
      const longest = [...value.matchAll(/"+/g)].reduce((most, [run]) => Math.max(most, run.length), 2);
      const fence = '"'.repeat(longest + 1);
      return [
        ...quotedAs(kind, '$'.repeat(dollars) + fence + margin, margin + fence, value, options),
        ...asRegular(value, site, options),
      ];
    },
  };
}

export const RAW_STRING: LiteralKind = { at: rawAt };
