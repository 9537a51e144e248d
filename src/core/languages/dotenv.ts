// There is no one standard. What is written means the same to Node's dotenv, to Compose and to a shell.
import type { Context, LiteralKind } from '../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { defineLanguage } from './parts/language';
import { quotedAs } from './parts/spellings';
import { between, code, lineComment } from './parts/token-rules';

const VARIABLES = /\$(?:[A-Za-z_]\w*|\{(?:[^{}]|\{[^{}]*\})*\}|\([^()]*\))/g;
const BACKSLASH = 'the programs that read such files differ on a backslash';

const SINGLE_QUOTED: LiteralKind = {
  // Node's dotenv takes a backslash before the closing quote for an escape, and a shell does not.
  unsafe: /['\0]|\\$/gu,
  requote: (value, _, options) => quotedAs(DOUBLE_QUOTED, '"', '"', value, options),
};

const DOUBLE_QUOTED: LiteralKind = {
  holes: VARIABLES,
  reading: {
    lead: '\\',
    read(text, at) {
      const value = { n: '\n', r: '\r' }[text.charAt(at + 1)];
      return value === undefined ? undefined : { end: at + 2, value };
    },
  },
  unsafe: /["\\$`\0]/gu,
  escape: (char) => (char === '\r' ? '\\r' : undefined),
  requote: (value, _, options) => quotedAs(SINGLE_QUOTED, "'", "'", value, options),
  at: ({ content }) => (/\\[^nr]/.test(content) ? { caveat: BACKSLASH } : {}),
};

const BARE: LiteralKind = {
  isBare: true,
  holes: VARIABLES,
  unsafe: /[\s\p{Cc}"'`#$\\&;|<>()]/gu,
  // Quotes go around a whole value only.
  at: ({ content }) => ({
    requote: (value, _, options) =>
      content.search(VARIABLES) >= 0
        ? []
        : [
            ...quotedAs(SINGLE_QUOTED, "'", "'", value, options),
            ...quotedAs(DOUBLE_QUOTED, '"', '"', value, options),
          ],
    caveat: content.includes('#')
      ? 'the programs that read such files differ on whether "#" starts a comment'
      : undefined,
  }),
};

const ASSIGN =
  '(?<=(?:^\\uFEFF?|\\n)[ \\t]{0,100}(?:export[ \\t]{1,20})?[\\w.-]{1,200}[ \\t]{0,100})=[ \\t]{0,100}';

/** What follows the edit must not come to open quotes or a comment. */
const mayMend: Context['mayMend'] = (text, { end }) => !/["'`#]/.test(text.charAt(end));

function grammar(): Mode {
  const value = (label: string, literal?: LiteralKind): Context => ({ kind: 'string', label, literal });
  const quoted = (quote: string, context: Context): TokenRule =>
    between(new RegExp(`(?=${quote})(?<=${ASSIGN})${quote}`), new RegExp(quote), context, {
      match: new RegExp(`\\\\\\\\|\\\\${quote}(?![ \\t]{0,100}(?:[\\r\\n]|$))`),
    });
  const bare = mode({ ...value('a value', BARE), mayMend }, () => [
    { match: /(?<![ \t])(?=[ \t]{0,200}(?:[\r\n]|$)|[ \t]{1,200}#)|(?=[\r\n]|$|[ \t]#)/, leave: true },
  ]);
  return code(
    lineComment(/#/),
    {
      match: new RegExp(`(?==)${ASSIGN}(?![ \\t'"\`]|(?<=[ \\t])#)|(?==[ \\t]{1,100}#)${ASSIGN}(?<==)`),
      enter: bare,
    },
    quoted('"', value('a double-quoted value', DOUBLE_QUOTED)),
    quoted("'", value('a single-quoted value', SINGLE_QUOTED)),
    quoted('`', { ...value('a value in backquotes'), caveat: 'only some programs take them for quotes' }),
  );
}

export const dotenv = defineLanguage({
  ids: 'dotenv env',
  files: '.env .flaskenv',
  content: 'data',
  hasTerminalSequences: true,
  bareText: 'values',
  comment: ['#'],
  grammar,
});
