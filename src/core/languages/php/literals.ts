// How PHP spells its strings. A raw CR is part of the value in all of them.
import { bracedEscape, byteEscape } from '../../formats/parts/backslash';
import { malformed, type Reading } from '../../formats/parts/format';
import { php } from '../../formats/php';
import type { LiteralKind, Site, Spelling } from '../../syntax/lexer';
import { matchAt } from '../../text/matching';
import { backslashed, controlsAnd, quotedAs, readingOf, scalarsOnly } from '../parts/spellings';

const numbered = scalarsOnly((value) => (value < 0x80 ? byteEscape(value) : bracedEscape(value)));
const ESCAPES = readingOf(php);

const ONE_LINE = {
  reading: ESCAPES,
  unsafe: controlsAnd('"$\\\\'),
  escape: backslashed('efnrtv"$\\', numbered),
};
/** The controls but for tabs and line endings. */
const CONTROLS = '[^\\P{Cc}\\t\\r\\n]|\\r(?!\\n)';

export const DOUBLE_QUOTED: LiteralKind = {
  ...ONE_LINE,
  keepsCr: true,
  at: ({ source, outer }) =>
    source.slice(outer.start, outer.end).includes('\n')
      ? { unsafe: new RegExp(`["$\\\\]|${CONTROLS}`, 'gu') }
      : {},
};

const inDoubleQuotes: NonNullable<LiteralKind['requote']> = (value, _, options) =>
  quotedAs(ONE_LINE, '"', '"', value, options);

export const SINGLE_QUOTED: LiteralKind = {
  reading: readingOf(php, { quote: 'single' }),
  unsafe: new RegExp(`['\\\\]|${CONTROLS}`, 'gu'),
  escape: backslashed("'\\", () => undefined),
  keepsCr: true,
  requote: inDoubleQuotes,
};

const SPACES = /[ \t]*/y;

/** Every line that is not blank starts with the indentation of the closing marker, which is no part of the value. */
function indented({ isFirst, isLast }: Site, indent: string, escapes?: Reading): Reading {
  const lead = `\\n${escapes ? '|\\\\(?=[^"])' : ''}`;
  return {
    lead: new RegExp(isFirst && indent ? `^[^]|${lead}` : lead, 'g'),
    read(text, at) {
      if (text[at] === '\\' && (at > 0 || !isFirst || !indent)) return escapes?.read(text, at);
      const value = text[at] === '\n' ? '\n' : '';
      const start = at + value.length;
      if (text.startsWith(indent, start)) return indent ? { end: start + indent.length, value } : undefined;
      const end = start + (matchAt(SPACES, text, start)?.[0].length ?? 0);
      const isBlank = end < text.length ? /[\r\n]/.test(text.charAt(end)) : isLast;
      if (isBlank) return end > start ? { end, value } : undefined;
      return malformed(end + 1, 'is indented less than the closing marker');
    },
  };
}

export const markerOf = (delimiter: string): string => delimiter.replace(/^b?<<<|[\s"']/g, '');

function lines(site: Site, chars: string, { reading, escape }: Spelling = {}): LiteralKind {
  const indent = /\n([ \t]*)/.exec(site.closing ?? '')?.[1] ?? '';
  const marker = `(?<=(?:^|\\n)[ \\t]*)(?=${markerOf(site.opening)}(?![\\w\\x80-\\u{10FFFF}])).`;
  const spelling: Spelling = {
    keepsCr: true,
    reading: indented(site, indent, reading),
    unsafe: new RegExp(`[\\n${chars}]|${CONTROLS}|\\r$|${marker}`, 'gu'),
    escape: (char) => (char === '\n' ? `\n${indent}` : escape?.(char)),
  };
  // A blank first line has no indentation yet.
  const [opening, closing] = [site.opening + indent, site.closing ?? ''];
  return {
    ...spelling,
    requote: (value, _, options) => [
      ...quotedAs(spelling, opening, closing, value, options),
      ...inDoubleQuotes(value, site, options),
    ],
  };
}

const HEREDOC_ESCAPES = { reading: ESCAPES, escape: backslashed('efnrtv$\\', numbered) };

export const HEREDOC: LiteralKind = {
  escape: HEREDOC_ESCAPES.escape,
  keepsCr: true,
  at: (site) => lines(site, '$\\\\', HEREDOC_ESCAPES),
};

export const NOWDOC: LiteralKind = { keepsCr: true, at: (site) => lines(site, '') };
