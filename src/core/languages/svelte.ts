import type { Mode, TokenRule } from '../syntax/modes';
import { pageMode } from './html/grammar';
import { javascriptModes } from './javascript';
import { defineLanguage } from './parts/language';

/** Braces hold a script, in text and in tags alike. No references are read in it. */
function grammar(): Mode {
  const code: TokenRule[] = [{ match: /\{(?:\/[a-z]{1,20}(?=\s{0,20}\}))?/, enter: javascriptModes().hole }];
  return pageMode({ isComponent: true, codeInText: '[{}]', codeInValue: '[{}]', inText: code, inTag: code });
}

export const svelte = defineLanguage({
  ids: 'svelte',
  files: '.svelte',
  content: 'program',
  format: 'html',
  comment: ['<!--', '-->'],
  grammar,
});
