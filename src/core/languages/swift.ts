import { bracedEscape } from '../formats/parts/backslash';
import type { Reading } from '../formats/parts/format';
import { swift as swiftFormat } from '../formats/swift';
import type { Context, LiteralKind, Site } from '../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { literalPattern, matchEnd } from '../text/matching';
import { defineLanguage } from './parts/language';
import { readingPast, writingMargin } from './parts/margins';
import { codeUpTo, nestingComment, oneFor } from './parts/nesting';
import { backslashed, quotedAs, readingOf, scalarsOnly } from './parts/spellings';
import { CODE, LINE_END, lineComment, oneLine, stringIn, tagged } from './parts/token-rules';

const plainReading = readingOf(swiftFormat);
const plainEscape = backslashed('0nrt"\\', scalarsOnly(bracedEscape));

/** An escape repeats the `hashes` of the delimiter after its backslash. `joins` matches an escaped line break. */
const readingWith = (hashes: string, joins = /(?!)/y): Reading => ({
  lead: '\\',
  read(text, at) {
    if (!text.startsWith(hashes, at + 1)) return undefined;
    const end = matchEnd(joins, text, at + 1 + hashes.length);
    return end < 0 ? plainReading.read(text, at + hashes.length) : { end, value: '' };
  },
});

const oneLineKind = (hashes: string): LiteralKind => ({
  reading: readingWith(hashes),
  unsafe: new RegExp(`\\p{Cc}|["\\\\](?=${hashes})`, 'gu'),
  escape: (char) => plainEscape?.(char)?.replace('\\', `\\${hashes}`),
});

/** The closing delimiter says how far the lines are indented. */
function indented(
  kind: LiteralKind,
  hashes: string,
  { opening, closing = '', content, isFirst }: Site,
): LiteralKind {
  const margin = /[ \t]*(?=")/.exec(closing)?.[0] ?? '';
  const each = literalPattern(margin);
  const spelling = writingMargin(kind, margin);
  const hasLines = closing.includes('\n');
  return {
    ...spelling,
    reading: readingPast(
      { first: isFirst ? each : undefined, each },
      readingWith(hashes, new RegExp(`[ \\t]*\\r?\\n(?:${each})?`, 'uy')),
    ),
    // The first line has no line break in the content that would bring its margin along.
    accepts: (value) =>
      value === '' || (hasLines && !(isFirst && /^[^\r\n]/.test(content) && !content.startsWith(margin))),
    requote: (value, _, options) =>
      quotedAs(spelling, `${opening.trimEnd()}\n${margin}`, `\n${margin}"""${hashes}`, value, options),
    caveat: hasLines || content === '' ? undefined : 'its closing quotes are not on a line of their own',
  };
}

function multiLineKind(hashes: string): LiteralKind {
  const kind: LiteralKind = {
    ...oneLineKind(hashes),
    unsafe: new RegExp(`[^\\P{Cc}\\t\\n]|\\\\(?=${hashes})|"(?=""${hashes})`, 'gu'),
    at: (site) => indented(kind, hashes, site),
  };
  return kind;
}

const PATTERN: Context = {
  kind: 'regex',
  label: 'a regular expression',
  caveat: 'its syntax is that of Swift',
};

const contextOf = (hashes: string, literal: LiteralKind): Context =>
  hashes ? { kind: 'raw', label: 'a raw string', literal } : stringIn('swift', { literal });

const hashesOf = (token: string): string => token.replace(/[^#]/g, '');

function grammar(): Mode {
  const inHole = codeUpTo(')', () => rules);
  const escapes = (hashes: string): TokenRule[] => [
    { match: new RegExp(`\\\\${hashes}\\(`), enter: inHole },
    { match: new RegExp(`\\\\${hashes}[^\\r\\n]`) },
  ];
  const string = oneFor((hashes: string) =>
    mode(contextOf(hashes, oneLineKind(hashes)), () => [
      ...escapes(hashes),
      { match: new RegExp(`"${hashes}`), leave: true },
      LINE_END,
    ]),
  );
  const lines = oneFor((hashes: string) =>
    mode(contextOf(hashes, multiLineKind(hashes)), () => [
      ...escapes(hashes),
      { match: new RegExp(`(?:(?:\\r?\\n|(?<=\\n))[ \\t]{0,500})?"""${hashes}`), leave: true },
    ]),
  );
  const rules: TokenRule[] = [
    lineComment(/\/\/|#!/),
    nestingComment(),
    { match: /#{0,20}"""\r?\n/, decide: ({ token }) => ({ enter: lines(hashesOf(token)) }) },
    { match: /#{0,20}"/, decide: ({ token }) => ({ enter: string(hashesOf(token)) }) },
    tagged(/#{1,20}\//, /\/#{1,20}/, PATTERN, hashesOf),
    // A bare pattern stands where a value may start, has no space at either end, and ends on its line.
    oneLine(
      /\/(?<=(?:[=(,:[{?\n]|\breturn|\bcase|\btry)[ \t]{0,200}\/)(?![\s),=])(?=(?:[^\\/\r\n]|\\.){1,500}(?<![^\\] )\/(?![/*]))/,
      /\//,
      PATTERN,
    ),
    oneLine(/`/, /`/, { kind: 'raw', label: 'a name in backticks', caveat: 'a name has no escapes' }),
  ];
  return mode(CODE, () => rules);
}

export const swift = defineLanguage({
  ids: 'swift',
  files: '.swift',
  firstLine: /^#!.*\bswift\b/,
  content: 'program',
  format: 'swift',
  comment: ['//'],
  grammar,
});
