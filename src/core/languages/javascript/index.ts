import { mode, type Mode, type TokenRule } from '../../syntax/modes';
import { hostOf } from '../parts/host';
import { defineLanguage } from '../parts/language';
import { CODE, lineComment, slashComments } from '../parts/token-rules';
import { elementRule } from './jsx';
import { patternRule } from './patterns';
import { stringRules } from './strings';

export interface Flavour {
  readonly jsx?: boolean;
  /** The rule that ends the script, whatever mode it is in. Literals then keep "</script" and "<!--" from forming. */
  readonly exit?: TokenRule;
}

/** `hole` is code that ends at the "}" that it has not opened. */
export function javascriptModes({ jsx, exit }: Flavour = {}): { program: Mode; hole: Mode } {
  const host = hostOf(exit);
  const hole: Mode = mode(CODE, () => [...rules, { match: /\{/, enter: hole }, { match: /\}/, leave: true }]);
  const rules: TokenRule[] = [
    ...host.exits,
    ...slashComments(...host.exits),
    ...stringRules(host, hole),
    patternRule(host),
    ...(jsx ? [elementRule(host, hole)] : []),
  ];
  return { program: mode(CODE, () => [...rules, lineComment(/^#!/, ...host.exits)]), hole };
}

export const javascriptMode = (flavour?: Flavour): Mode => javascriptModes(flavour).program;

/** Any JavaScript file may hold JSX. */
export const javascript = defineLanguage({
  ids: 'javascript javascriptreact typescriptreact',
  files: '.js .mjs .cjs .es6 .pac .jsx .tsx',
  firstLine: /^#!.*\b(?:node|deno|bun)\b/,
  content: 'program',
  format: 'javascript',
  hasSurrogateEscapes: true,
  comment: ['//'],
  grammar: () => javascriptMode({ jsx: true }),
});

/** Here `<T>a` is a type assertion. Its syntax also serves for JavaScript with no JSX, as in an attribute. */
export const typescript = defineLanguage({
  ...javascript,
  ids: 'typescript json5',
  files: '.ts .mts .cts .json5',
  firstLine: undefined,
  grammar: javascriptMode,
});
