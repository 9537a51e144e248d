import type { Context } from '../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { defineLanguage } from './parts/language';
import { between, CODE, ESCAPE, oneLine, slashComments, stringIn } from './parts/token-rules';

const REGEX: Context = { kind: 'regex', label: 'a regular expression', format: 'regex' };
const TEMPLATE = stringIn('javascript-template', { label: 'a template' });
const TAGGED: Context = { ...TEMPLATE, caveat: 'the tag of a template decides how its escapes are read' };
const RAW_TEMPLATE: Context = { kind: 'raw', label: 'a raw template', caveat: 'String.raw reads no escapes' };
const JSX_ATTRIBUTE: Context = {
  kind: 'attribute',
  label: 'what may be a JSX attribute',
  caveat: 'a JSX attribute takes HTML references, and a string takes backslashes',
};

const KEYWORD =
  '\\b(?:return|typeof|case|in|of|else|do|void|delete|throw|yield|await|new|from|import|default)';
/** A slash starts a regular expression where a value is expected. */
const REGEX_START = new RegExp(
  `/(?<=(?:^|[(,=:[!&|?{;*%~^]|=>|(?<![+-])[+-]|${KEYWORD})\\s{0,200}/|[\\r\\n][ \\t]{0,200}/(?![ =>]))`,
);
/** A quote straight after a word is an apostrophe in JSX text. */
const opening = (quote: string): RegExp => new RegExp(`${quote}(?:(?<!\\w${quote})|(?<=${KEYWORD}${quote}))`);

export interface Flavour {
  readonly jsx?: boolean;
  /** The rule that ends the script, whatever mode it is in. */
  readonly exit?: TokenRule;
}

export function javascriptMode({ jsx, exit }: Flavour = {}): Mode {
  const exits = exit ? [exit] : [];
  const string = stringIn(exit ? 'javascript-html' : 'javascript');
  const plainTemplate = exit
    ? { ...TEMPLATE, caveat: 'a template in a script must also avoid "</script"' }
    : TEMPLATE;
  const braces: Mode = mode(CODE, () => [
    { match: /\{/, enter: braces },
    { match: /\}/, leave: true },
    ...rules,
  ]);
  const template = (open: RegExp, context: Context): TokenRule =>
    between(open, /`/, context, ...exits, ESCAPE, { match: /\$\{/, enter: braces });
  const characterClass = between(/\[/, /\]|(?=[\r\n])/, REGEX, ...exits, ESCAPE);
  const rules: TokenRule[] = [
    ...exits,
    ...slashComments(...exits),
    ...(jsx ? ['"', "'"] : []).map((quote) =>
      between(
        new RegExp(`${quote}(?<=\\s[\\w:-]{1,100}=${quote})`),
        new RegExp(`[${quote}\\r\\n]`),
        JSX_ATTRIBUTE,
      ),
    ),
    ...['"', "'"].map((quote) => oneLine(opening(quote), new RegExp(quote), string, ...exits)),
    template(/`(?<=String\.raw`)/, RAW_TEMPLATE),
    template(new RegExp(`\`(?<=[\\w)\\]]\`)(?<!${KEYWORD}\`)`), TAGGED),
    template(/`/, plainTemplate),
    oneLine(REGEX_START, /\//, REGEX, ...exits, characterClass),
  ];
  return mode(CODE, () => rules);
}

export const javascript = defineLanguage({
  ids: 'javascript typescript json5',
  files: '.js .mjs .cjs .es6 .pac .ts .mts .cts .json5',
  firstLine: /^#!.*\b(?:node|deno|bun)\b/,
  content: 'program',
  format: 'javascript',
  hasSurrogateEscapes: true,
  grammar: javascriptMode,
});

export const jsx = defineLanguage({
  ...javascript,
  ids: 'javascriptreact typescriptreact',
  files: '.jsx .tsx',
  firstLine: undefined,
  grammar: () => javascriptMode({ jsx: true }),
});
