import { universalName } from '../formats/parts/backslash';
import { toml as tomlFormat } from '../formats/toml';
import type { Context, LiteralKind } from '../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { matchAt } from '../text/matching';
import { defineLanguage } from './parts/language';
import { backslashed, controlsAnd, quotedAs, readingOf, scalarsOnly } from './parts/spellings';
import { between, code, ESCAPE, LINE_END, lineComment, stringIn } from './parts/token-rules';

const BASIC: LiteralKind = {
  reading: readingOf(tomlFormat),
  unsafe: controlsAnd('"\\\\'),
  escape: backslashed('btnfr"\\', scalarsOnly(universalName)),
};

const basic: LiteralKind['requote'] = (value, _, options) => quotedAs(BASIC, '"', '"', value, options);

/** Only the third quote in a row needs an escape. */
const MULTI_LINE_BASIC: LiteralKind = { ...BASIC, unsafe: /(?![\t\n])[\p{Cc}\\]|(?<="")"/gu };

const LITERAL: LiteralKind = { unsafe: /(?!\t)[\p{Cc}']/gu, requote: basic };

const MULTI_LINE_LITERAL: LiteralKind = {
  unsafe: /(?![\t\n])\p{Cc}|(?<='')'/gu,
  // A line break straight after the opening quotes is no part of the value.
  requote: (value, { opening }, options) =>
    quotedAs(
      MULTI_LINE_BASIC,
      opening.length > 3 || value.startsWith('\n') ? '"""\n' : '"""',
      '"""',
      value,
      options,
    ),
};

/** Quotes must not meet, nor a line break come to stand after the opening ones. */
const mayMend: Context['mayMend'] = (text, { start, end }) =>
  !/["']/.test(text.charAt(start - 1)) || /[ -!#-&(-~]/.test(text.charAt(end));

/** The place after "=". Text gets quotes there. */
const NO_VALUE: LiteralKind = { isBare: true, accepts: () => false, requote: basic };

const KEY = /(?:"(?:[^"\\\r\n]|\\.){0,500}"|'[^'\r\n]{0,500}')[ \t]{0,100}[=.]/y;
const IN_HEADER = /(?<=(?:^|\n)[ \t]{0,100}\[[^\r\n=,]{0,500})/y;

/** Fix All leaves a key alone, since a mended one might be the same as another. */
function oneLineString(quote: RegExp, context: Context, ...inner: TokenRule[]): TokenRule {
  const rules = (): TokenRule[] => [...inner, { match: quote, leave: true }, LINE_END];
  const [value, key] = [mode(context, rules), mode({ ...context, label: 'a key', isVerbatim: true }, rules)];
  return {
    match: quote,
    decide: ({ text, at }) => ({
      enter: (matchAt(KEY, text, at) ?? matchAt(IN_HEADER, text, at)) ? key : value,
    }),
  };
}

const grammar = (): Mode =>
  code(
    lineComment(/#/),
    between(/"""(?:\r?\n)?/, /"""(?!")/, stringIn('toml', { literal: MULTI_LINE_BASIC, mayMend }), ESCAPE),
    between(/'''(?:\r?\n)?/, /'''(?!')/, {
      kind: 'raw',
      label: 'a literal string',
      literal: MULTI_LINE_LITERAL,
      mayMend,
    }),
    oneLineString(/"/, stringIn('toml', { literal: BASIC }), { match: /\\[^\r\n]/ }),
    oneLineString(/'/, { kind: 'raw', label: 'a literal string', literal: LITERAL }),
    between(/= ?(?=[ \t]{0,100}(?:[\r\n#]|$))/, /(?:)/, {
      kind: 'code',
      label: 'a missing value',
      literal: NO_VALUE,
    }),
  );

export const toml = defineLanguage({
  ids: 'toml',
  files: '.toml cargo.lock poetry.lock uv.lock pipfile',
  content: 'data',
  format: 'toml',
  needsAsciiSpace: true,
  hasStrictEscapes: true,
  refusedInStrings: '\f',
  comment: ['#'],
  grammar,
});
