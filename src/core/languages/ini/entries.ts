// What the files of sections, keys and values have in common.
import { mode, type Mode, type TokenRule } from '../../syntax/modes';
import { lineComment } from '../parts/token-rules';

/** From a key through the blanks after its "=". */
export const ASSIGNMENT =
  /(?==)(?<=(?:^\uFEFF?|\n)[ \t]{0,100}(?:[^\s=;#([<{"'][^\s=(]{0,200}(?: [\w.-]{1,40}){0,5})[ \t]{0,100})=[ \t]{0,100}(?![ \t])/;

/** Blanks at the end of a line are no part of a value. */
export const VALUE_END: TokenRule = {
  match: /(?<![ \t])(?=[ \t]{1,200}(?:[\r\n]|$))|(?=[\r\n]|$)/,
  leave: true,
};

/** A `.conf` file may be in any syntax, so what is no entry is not taken for code. */
export const entries = (...rules: TokenRule[]): Mode =>
  mode({ kind: 'prose', label: 'text with no known escapes' }, () => [
    lineComment(/(?=[;#])(?<=(?:^\uFEFF?|\n)[ \t]{0,100})[;#]/),
    ...rules,
  ]);
