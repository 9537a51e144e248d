import { dart as dartFormat } from '../formats/dart';
import { numberedEscape } from '../formats/parts/numbered';
import type { LiteralKind } from '../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { defineLanguage } from './parts/language';
import { readingPast } from './parts/margins';
import { codeUpTo, nestingComment } from './parts/nesting';
import { backslashed, quotedAs, readingOf } from './parts/spellings';
import { between, CODE, ESCAPE, LINE_END, lineComment, stringIn } from './parts/token-rules';

/** A first line of nothing but spaces is no part of a multi-line string. */
const BLANK_LINE = '(?:\\\\?[ \\t])*\\\\?(?:\\r\\n?|\\n)';

const pastBlankLine = (kind: LiteralKind): LiteralKind => ({
  ...kind,
  at: ({ isFirst }) => (isFirst ? { reading: readingPast({ first: BLANK_LINE }, kind.reading) } : {}),
});

/** The rules for the plain and the raw string between one delimiter. */
function strings(delimiter: string, hole: TokenRule): TokenRule[] {
  const quote = delimiter.charAt(0);
  const isLong = delimiter.length > 1;
  const ending = isLong ? `${quote}(?=${quote}{2}|$)|[^\\P{Cc}\\t\\n]` : `[${quote}\\p{Cc}]`;
  const plain: LiteralKind = {
    reading: readingOf(dartFormat),
    unsafe: new RegExp(`[\\\\$]|${ending}`, 'gu'),
    escape: backslashed(`bfnrtv$\\${quote}`, numberedEscape),
    holes: /\$[A-Za-z_]\w*/g,
  };
  const other = quote === '"' ? "'" : '"';
  const raw: LiteralKind = {
    unsafe: new RegExp(ending, 'gu'),
    requote: (value, _, options) => [
      ...(isLong ? [] : quotedAs({ unsafe: /\p{Cc}/gu }, `r${other}`, other, value, options)),
      ...quotedAs(plain, delimiter, delimiter, value, options),
      ...quotedAs(plain, `${delimiter}\n`, delimiter, value, options),
    ],
  };
  const [kindOf, lineEnd] = isLong
    ? [pastBlankLine, []]
    : [(kind: LiteralKind): LiteralKind => kind, [LINE_END]];
  const options = { quote: quote === '"' ? 'double' : 'single' } as const;
  const close = new RegExp(delimiter);
  return [
    between(
      new RegExp(`(?<![\\w$])r${delimiter}`),
      close,
      { kind: 'raw', label: 'a raw string', literal: kindOf(raw) },
      ...lineEnd,
    ),
    between(close, close, stringIn('dart', { options, literal: kindOf(plain) }), ESCAPE, hole, ...lineEnd),
  ];
}

function grammar(): Mode {
  const hole: TokenRule = { match: /\$\{/, enter: codeUpTo('}', () => rules) };
  const rules: TokenRule[] = [
    lineComment(/\/\/|#!/),
    nestingComment(),
    ...['"""', "'''", '"', "'"].flatMap((delimiter) => strings(delimiter, hole)),
  ];
  return mode(CODE, () => rules);
}

export const dart = defineLanguage({
  ids: 'dart',
  files: '.dart',
  firstLine: /^#!.*\bdart\b/,
  content: 'program',
  format: 'dart',
  hasSurrogateEscapes: true,
  needsAsciiSpace: true,
  comment: ['//'],
  grammar,
});
