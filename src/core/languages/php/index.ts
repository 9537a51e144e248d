import type { Context } from '../../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../../syntax/modes';
import { overlaid } from '../../syntax/overlay';
import { htmlMode } from '../html';
import { defineLanguage } from '../parts/language';
import { between, CODE, COMMENT, DOUBLE, ESCAPE, lineComment, SINGLE, stringIn } from '../parts/token-rules';
import { DOUBLE_QUOTED, HEREDOC, markerOf, NOWDOC, SINGLE_QUOTED } from './literals';

/** A name has to be spelled the same in code and in strings. */
const VARIABLE: Context = { ...CODE, label: 'a variable', isVerbatim: true };
const COMMAND: Context = { kind: 'raw', label: 'a command', caveat: 'a shell reads it after PHP' };

const [FIRST, LETTER] = ['[A-Za-z_\\x80-\\uFFFF]', '[\\w\\x80-\\uFFFF]'];
const NAME_END: TokenRule = { match: new RegExp(`(?!${LETTER})`), leave: true };

/** In a string, a variable takes in one index or one property. */
function variableInString(name: Mode): TokenRule {
  const variable = mode(VARIABLE, () => [
    { ...between(/\[/, /\]|(?=["\r\n])/, VARIABLE), leave: true },
    { match: new RegExp(`\\??->(?=${FIRST})`), leave: true, enter: name },
    NAME_END,
  ]);
  return { match: new RegExp(`\\$(?=${FIRST})`), enter: variable };
}

function heredoc(quote: string, context: Context, ...inner: TokenRule[]): TokenRule {
  const end = `[ \\t]{0,200}${FIRST}${LETTER}{0,100}`;
  const body = mode(context, () => [
    {
      match: new RegExp(`\\r?\\n${end}`),
      decide: ({ token, tag }) => (markerOf(token) === tag ? { leave: true } : {}),
    },
    ...inner,
  ]);
  const firstWord = new RegExp(`^${end}`);
  return {
    match: new RegExp(`<<<[ \\t]{0,100}${quote}${FIRST}${LETTER}{0,100}${quote}\\r?\\n`),
    decide({ text, at, token }) {
      const [tag, start] = [markerOf(token), at + token.length];
      const hasNoLine = firstWord.exec(text.slice(start, start + 400))?.[0].trim() === tag;
      return hasNoLine ? {} : { enter: body, tag };
    },
  };
}

function scriptMode(): Mode {
  const name = mode(VARIABLE, () => [NAME_END]);
  const braces: Mode = mode(CODE, () => [
    { match: /\{/, enter: braces },
    { match: /\}/, leave: true },
    ...rules,
  ]);
  const holes: TokenRule[] = [
    { match: /\{(?=\$)/, enter: braces },
    { match: /\$\{/, enter: mode(VARIABLE, braces.rules) },
    variableInString(name),
  ];
  const rules: TokenRule[] = [
    lineComment(/\/\/|#(?!\[)/, { match: /\?>(?:\r?\n)?/, leave: 2 }),
    between(/\/\*/, /\*\//, COMMENT),
    heredoc("'", { kind: 'raw', label: 'a nowdoc', literal: NOWDOC }),
    heredoc(
      '"?',
      { kind: 'string', label: 'a heredoc', format: 'php', literal: HEREDOC },
      { match: /\\[^\r\n]/ },
      ...holes,
    ),
    between(DOUBLE, DOUBLE, stringIn('php', { literal: DOUBLE_QUOTED }), ESCAPE, ...holes),
    between(
      SINGLE,
      SINGLE,
      stringIn('php', { options: { quote: 'single' }, literal: SINGLE_QUOTED }),
      ESCAPE,
    ),
    between(/`/, /`/, COMMAND, ESCAPE),
    // Only a name that is not ASCII can be at fault.
    { match: /(?:\$|->)(?=\w{0,100}[\x80-\uFFFF])/, enter: name },
  ];
  // The line break after the code is not printed.
  return mode(CODE, () => [{ match: /\?>(?:\r?\n)?/, leave: true }, ...rules]);
}

/** What is around the code is mostly HTML. As it need not be, Fix All writes no references there. */
function grammar(): Mode {
  const code: TokenRule[] = [{ match: /<\?(?!xml)(?:php\b|=)?/, enter: scriptMode() }];
  return overlaid(htmlMode(), {
    rules: () => code,
    context: (context) => ({ ...context, isVerbatim: true }),
  });
}

export const php = defineLanguage({
  ids: 'php',
  files: '.php .php4 .php5 .phtml .ctp',
  content: 'program',
  format: 'php',
  firstLine: /^#!.*\bphp\b|^<\?php\b/,
  needsAsciiSpace: true,
  comment: ['//'],
  grammar,
});
