// Standard SQL, and what differs in the dialects that a file's name or its first lines give away.
import {
  backslashReading,
  broken,
  byte,
  byteEscape,
  codePoint,
  EIGHT_HEX,
  FOUR_HEX,
  incomplete,
  scalar,
  universalName,
} from '../formats/parts/backslash';
import { readDoubled } from '../formats/parts/doubling';
import type { Reading } from '../formats/parts/format';
import type { Context, LiteralKind, Syntax } from '../syntax/lexer';
import { mode, type Mode, modeSyntax, type TokenRule } from '../syntax/modes';
import { lazy } from '../text/lazy';
import { literalPattern } from '../text/matching';
import { defineLanguage, type Language } from './parts/language';
import { backslashed, controlsAnd, quotedAs, scalarsOnly } from './parts/spellings';
import { between, code, COMMENT, ESCAPE, lineComment } from './parts/token-rules';

type Dialect = 'unknown' | 'standard' | 'mysql' | 'postgres' | 'tsql';

const doubled = (quote: string): LiteralKind => ({
  keepsCr: true,
  reading: { lead: quote, read: readDoubled },
  unsafe: new RegExp(`[${literalPattern(quote)}\\0]`, 'gu'),
  escape: (char) => (char === quote ? quote + quote : undefined),
});

/** A quote is doubled, which is right in every mode of the server. The rest is left to `read` and `escape`. */
function withBackslashes(quote: string, read: Reading['read'], escape: LiteralKind['escape']): LiteralKind {
  return {
    keepsCr: true,
    reading: {
      lead: new RegExp(`[${quote}\\\\]`, 'g'),
      read: (text, at) => (text[at] === quote ? readDoubled : read)(text, at),
    },
    unsafe: controlsAnd(`${quote}\\\\`),
    escape: (char) => (char === quote ? quote + quote : escape?.(char)),
  };
}

const readMysql = lazy(() =>
  backslashReading({
    short: '0bnrt',
    forms: [
      { pattern: /Z/y, read: (_, end) => ({ end, value: '\x1A' }) },
      // These two keep their backslash, for LIKE.
      { pattern: /([%_])/y, read: (char, end) => ({ end, value: `\\${char}` }) },
    ],
    unknown: 'drop the backslash',
  }),
);

const mysqlString = (quote: string): LiteralKind => ({
  ...withBackslashes(
    quote,
    readMysql().read,
    backslashed('0bnrt\\', (value) => (value === 0x1a ? '\\Z' : undefined)),
  ),
  unsafe: new RegExp(`[${quote}\\\\\\0\\r\\x1A]`, 'gu'),
});

const escapeString = (): LiteralKind =>
  withBackslashes(
    "'",
    backslashReading({
      short: 'bfnrt',
      forms: [
        broken(/0{1,3}(?![0-7])/y, 'is a NUL, which a string cannot hold'),
        byte(/([0-7]{1,3})/y, 8),
        byte(/x([0-9A-Fa-f]{1,2})/y),
        codePoint(FOUR_HEX),
        scalar(EIGHT_HEX),
        incomplete('uU'),
      ],
      unknown: 'drop the backslash',
    }).read,
    backslashed(
      'bfnrt\\',
      scalarsOnly((value) =>
        value === 0 ? undefined : value < 0x80 ? byteEscape(value) : universalName(value),
      ),
    ),
  );

const UNKNOWN_BACKSLASH =
  'a backslash is an escape in MySQL and some other dialects, but not in standard SQL';

const unsureOfBackslashes = (kind: LiteralKind): LiteralKind => ({
  ...kind,
  at: ({ content }) => (content.includes('\\') ? { caveat: UNKNOWN_BACKSLASH } : {}),
});

const string = (literal: LiteralKind, label = 'a string'): Context => ({ kind: 'string', label, literal });

const inQuotes = (open: RegExp, quote: string, context: Context, ...inner: TokenRule[]): TokenRule =>
  between(open, new RegExp(quote), context, ...inner, { match: new RegExp(quote + quote) });

const name = (open: RegExp, quote: string): TokenRule =>
  inQuotes(open, quote, string(doubled(quote), 'a quoted name'));

const DOLLAR_TAG = /\$(?:[A-Za-z_]\w{0,62})?\$/;

/** After AS or DO it is a body, in which strings are strings again. MySQL scripts end a statement with `$$`. */
function dollarQuotes(body: () => Syntax): TokenRule {
  const literal: LiteralKind = {
    keepsCr: true,
    unsafe: /\0/gu,
    requote: (value, { opening }, options) =>
      ['$text$', '$text1$'].flatMap((tag) =>
        tag === opening ? [] : quotedAs(literal, tag, tag, value, options),
      ),
    at: ({ before }) =>
      /\b(?:as|do)\s*$/i.test(before.slice(-100)) ? { inner: body(), requote: undefined } : {},
  };
  const close: TokenRule = {
    match: DOLLAR_TAG,
    // The last "$" of another tag may be the first of this one.
    decide: ({ token, tag }) => (token === tag ? { leave: true } : { length: 1 }),
  };
  return {
    tag: (token) => token,
    match: new RegExp(`(?=\\$)(?<![\\w$;]|\\b(?:END|end|DELIMITER|delimiter)\\s{1,9})${DOLLAR_TAG.source}`),
    enter: mode({ kind: 'raw', label: 'a dollar-quoted string', literal }, () => [close]),
  };
}

/** Oracle's q'[…]'. */
function chosenQuotes(): TokenRule {
  const literal: LiteralKind = {
    keepsCr: true,
    unsafe: /\0/gu,
    requote: (value, { opening }, options) =>
      quotedAs(doubled("'"), `${opening.slice(0, -3)}'`, "'", value, options),
  };
  const closer = (char: string): string => ')]}>'['([{<'.indexOf(char)] ?? char;
  return {
    match: /\b[nN]?[qQ]'[^\s']/,
    tag: (token) => `${closer(token.slice(-1))}'`,
    enter: mode({ kind: 'raw', label: 'a q-quoted string', literal }, () => [
      { match: /[^\s']'/, leave: true, tag: (token) => token },
    ]),
  };
}

function nestedComment(): TokenRule {
  const open: TokenRule = {
    match: /\/\*/,
    enter: mode(COMMENT, () => [open, { match: /\*\//, leave: true }]),
  };
  return open;
}

const blockComment = (): TokenRule => between(/\/\*/, /\*\//, COMMENT);

function mysqlRules(): TokenRule[] {
  return [
    lineComment(/#|--(?=\s|$)/),
    // What stands in /*! … */ is run.
    { match: /\/\*M?!/ },
    blockComment(),
    inQuotes(/'/, "'", string(mysqlString("'")), ESCAPE),
    inQuotes(/"/, '"', string(mysqlString('"')), ESCAPE),
  ];
}

function standardRules(dialect: Dialect): TokenRule[] {
  const isUnknown = dialect === 'unknown';
  const kindOf = (quote: string): LiteralKind =>
    isUnknown ? unsureOfBackslashes(doubled(quote)) : doubled(quote);
  // In standard SQL no word follows a string at once, so this quote is an escaped one.
  const escapedQuote = (quote: string): TokenRule[] =>
    isUnknown ? [{ match: new RegExp(`\\\\\\\\|\\\\${quote}(?=\\w)`) }] : [];
  return [
    lineComment(isUnknown ? /--|(?<=^|\n)#(?=[ \r\n])/ : /--/),
    dialect === 'postgres' || dialect === 'tsql' ? nestedComment() : blockComment(),
    ...(dialect === 'postgres' || isUnknown
      ? [
          inQuotes(/\b[eE]'/, "'", string(escapeString(), 'an escape string'), ESCAPE),
          dollarQuotes(lazy(() => modeSyntax(grammar('postgres')))),
          between(/\bFROM stdin;\r?\n/, /(?<=\n)\\\./, { kind: 'raw', label: 'the rows of a COPY' }),
        ]
      : []),
    dialect === 'tsql' ? name(/\[/, ']') : chosenQuotes(),
    inQuotes(/'/, "'", { ...string(kindOf("'")), format: 'sql' }, ...escapedQuote("'")),
    inQuotes(/"/, '"', string(kindOf('"'), 'a quoted name'), ...escapedQuote('"')),
  ];
}

function grammar(dialect: Dialect): Mode {
  const unknownTo = (label: string, caveat: string): Context => ({ kind: 'raw', label, caveat });
  return code(
    inQuotes(/\b[xXbB]'/, "'", unknownTo('a binary string', 'it holds digits only')),
    inQuotes(
      /\b[uU]&'/,
      "'",
      unknownTo('a Unicode string', 'a clause after it may choose the escape character'),
    ),
    name(/`/, '`'),
    ...(dialect === 'mysql' ? mysqlRules() : standardRules(dialect)),
  );
}

const dialectOf = (dialect: Dialect, ids: string, files?: string): Language =>
  defineLanguage({
    ids,
    files,
    content: 'program',
    format: 'sql',
    hasTerminalSequences: true,
    needsAsciiSpace: true,
    comment: ['--'],
    grammar: () => grammar(dialect),
  });

const mysql = dialectOf('mysql', 'mysql mariadb', '.mysql');
const postgres = dialectOf('postgres', 'postgres postgresql pgsql plpgsql', '.pgsql .psql');
const tsql = dialectOf('tsql', 'tsql mssql', '.tsql');
const standard = dialectOf('standard', 'sqlite plsql oraclesql oracle-sql', '.pls .plsql .pks .pkb');

/** For each dialect: its names in a path, and what only it has in its first lines. */
const SIGNS: readonly [Language, string, RegExp][] = [
  [
    mysql,
    'mysql|mariadb',
    /^-- (?:MySQL|MariaDB) dump|\/\*!\d{5}|\bENGINE ?= ?(?:InnoDB|MyISAM)|\bAUTO_INCREMENT\b|^DELIMITER /im,
  ],
  [
    postgres,
    'postgres(?:ql)?|pgsql',
    /^-- PostgreSQL database dump|\b(?:plpgsql|pg_catalog|bigserial|jsonb|timestamptz)\b/im,
  ],
  [tsql, 'mssql|sqlserver|tsql', /^GO\r?$|\[dbo\]|^SET (?:ANSI_NULLS|NOCOUNT) /m],
  [standard, 'sqlite3?|oracle|db2|derby|hsqldb', /^PRAGMA \w|\bVARCHAR2\b|\bPRIMARY KEY AUTOINCREMENT\b/im],
];

/** The file's name and its two nearest folders count. Signs of two dialects say nothing. */
function refine({ path = '', head }: { path?: string; head: string }): Language | undefined {
  if (/NO_BACKSLASH_ESCAPES|standard_conforming_strings ?= ?'?off/i.test(head)) return undefined;
  const near = path.split('/').slice(-3).join('/');
  const found = SIGNS.filter(
    ([, names, sign]) => sign.test(head) || new RegExp(`(?<![a-z])(?:${names})(?![a-z])`).test(near),
  );
  return found.length === 1 ? found[0]?.[0] : undefined;
}

export const SQL_DIALECTS: readonly Language[] = [
  defineLanguage({ ...dialectOf('unknown', 'sql', '.sql .ddl'), refine }),
  mysql,
  postgres,
  standard,
  tsql,
];
