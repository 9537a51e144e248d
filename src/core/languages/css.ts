import { css as cssFormat } from '../formats/css';
import type { Context, LiteralKind } from '../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { MAX_TOKEN } from '../syntax/window';
import { codePointAt, hex, isScalar } from '../unicode/code-points';
import { defineLanguage } from './parts/language';
import { quotedAs, readingOf } from './parts/spellings';
import { between, CODE, COMMENT, ESCAPE, lineComment, oneLine, stringIn } from './parts/token-rules';

export type Dialect = 'css' | 'scss' | 'less';

const PASSED_ON: Context = { kind: 'raw', label: 'an escaped string', caveat: 'Less passes it on as CSS' };
const VARIABLE: Context = { ...CODE, label: 'an interpolation', isVerbatim: true };

/** What would open an interpolation. Less takes no notice of a backslash before it. */
const OPENER: Record<Dialect, string> = { css: '(?!)', scss: '#(?=\\{)', less: '(?<=[@$])\\{' };

/** The space ends the escape, whatever follows. */
function escape(char: string): string | undefined {
  const value = codePointAt(char, 0);
  if (value === 0 || !isScalar(value)) return undefined;
  return /[!-/:-@[-`{-~]/.test(char) ? `\\${char}` : `\\${hex(value)} `;
}

const spelling = (chars: string, dialect: Dialect): LiteralKind => ({
  reading: readingOf(cssFormat),
  unsafe: new RegExp(`[\\p{Cc}\\\\${chars}]|(?<=<)/(?=style)|${OPENER[dialect]}`, 'giu'),
  escape,
});

/** What it cannot hold as it is goes in quotes, unless an interpolation is part of it. */
function unquotedUrl(dialect: Dialect): LiteralKind {
  const kind = spelling(` "'()${{ css: '', scss: '$', less: '@$' }[dialect]}`, dialect);
  const whole: LiteralKind = {
    escape: undefined,
    requote: (value, _, options) => quotedAs(spelling('"', dialect), '"', '"', value, options),
  };
  return { ...kind, isBare: true, at: ({ isFirst, isLast }) => (isFirst && isLast ? whole : {}) };
}

/** In SCSS and Less, `url(` may be a function with an expression in it. */
const EXPRESSION =
  /^[$@](?!\{)|^(?:#\{[^}]*\}|\\[^\da-f]|\\(?=([\da-f]{1,6} ?))\1|[^\0- "'()\\$#]|#(?!\{)|\$(?=\{))*(?:["'(]|\$(?!\{)|[\0- ]+[^\0- )])/i;

/** `exit` is the rule that ends the style sheet, whatever mode it is in. */
export function cssMode(dialect: Dialect = 'css', exit?: TokenRule): Mode {
  const exits = exit ? [exit] : [];
  const interpolation = mode(CODE, () => [
    { match: /\}/, leave: true },
    { match: /#\{/, enter: interpolation },
    ...rules,
  ]);
  const inner: TokenRule[] = [...exits];
  if (dialect === 'scss') inner.push({ match: /#\{/, enter: interpolation });
  if (dialect === 'less') inner.push(between(/[@$]\{(?=[\w@{-]{1,100}\})/, /\}/, VARIABLE));

  const hexEscape: TokenRule = { match: /\\[0-9A-Fa-f]{1,6}(?:\r\n|[ \t\r\n\f])?/ };
  const url = mode(stringIn('css', { label: 'a URL', literal: unquotedUrl(dialect) }), () => [
    ...inner,
    hexEscape,
    ESCAPE,
    { match: /(?=[ \t\r\n\f)])/, leave: true },
  ]);
  const rules: TokenRule[] = [
    ...exits,
    ESCAPE,
    between(/\/\*/, /\*\//, COMMENT, ...exits),
    ...(dialect === 'css' ? [] : [lineComment(/\/\//, ...exits)]),
    {
      match: /\b[Uu][Rr][Ll]\([ \t\r\n]{0,200}(?![ \t\r\n"'])/,
      decide({ text, at, token }) {
        const start = at + token.length;
        return dialect !== 'css' && EXPRESSION.test(text.slice(start, start + MAX_TOKEN))
          ? {}
          : { enter: url };
      },
    },
    ...['"', "'"].flatMap((quote) => {
      const string = stringIn('css', { literal: spelling(quote, dialect) });
      const close = new RegExp(quote);
      return [
        ...(dialect === 'less' ? [oneLine(new RegExp(`~${quote}`), close, PASSED_ON, ...exits)] : []),
        oneLine(close, close, string, ...inner, hexEscape),
      ];
    }),
  ];
  return mode(CODE, () => rules);
}

export const STYLE_SHEETS = (['css', 'scss', 'less'] as const).map((dialect) =>
  defineLanguage({
    ids: dialect,
    files: `.${dialect}`,
    content: 'program',
    format: 'css',
    needsAsciiSpace: true,
    comment: dialect === 'css' ? ['/*', '*/'] : ['//'],
    grammar: () => cssMode(dialect),
  }),
);
