import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { MAX_TOKEN } from '../syntax/window';
import { scriptSyntax } from './html/attributes';
import { pageMode } from './html/grammar';
import { MUSTACHE } from './html/literals';
import { defineLanguage } from './parts/language';
import { stringIn } from './parts/token-rules';

/** In an element with `v-pre`, braces are text. */
const UNCOMPILED = /<([\w-]+)(?=\s)[^<>]*\sv-pre\b(?![^]*<\/\1>)/;

/** Vue ends an interpolation at the first two braces, and reads the references in it before the script. */
function grammar(): Mode {
  const literal = { ...MUSTACHE, inner: scriptSyntax() };
  const inside = mode(stringIn('html', { label: 'an interpolation', literal }), () => [
    { match: /\}\}/, leave: true },
  ]);
  const interpolation: TokenRule = {
    match: /\{\{(?=(?:(?!\{\{)[^]){0,2000}?\}\})/,
    decide({ text, at }) {
      const before = text.slice(Math.max(0, at - MAX_TOKEN), at);
      return before.includes('v-pre') && UNCOMPILED.test(before) ? {} : { enter: inside };
    },
  };
  return pageMode({
    isComponent: true,
    codeInText: '\\{(?=\\{)',
    codeInValue: '(?!)',
    inText: [interpolation],
  });
}

export const vue = defineLanguage({
  ids: 'vue',
  files: '.vue',
  content: 'program',
  format: 'html',
  comment: ['<!--', '-->'],
  grammar,
});
