import type { Mode } from '../syntax/modes';
import { scriptSyntax } from './html/attributes';
import { pageMode } from './html/grammar';
import { MUSTACHE } from './html/literals';
import { defineLanguage } from './parts/language';
import { between, stringIn } from './parts/token-rules';

/** Vue ends an interpolation at the first two braces, and reads the references in it before the script. */
function grammar(): Mode {
  const context = stringIn('html', {
    label: 'an interpolation',
    literal: { ...MUSTACHE, inner: scriptSyntax() },
  });
  const interpolation = between(/\{\{(?=(?:(?!\{\{)[^]){0,2000}?\}\})/, /\}\}/, context);
  return pageMode({
    isComponent: true,
    codeInText: '\\{(?=\\{)',
    codeInValue: '(?!)',
    inText: [interpolation],
  });
}

export const vue = defineLanguage({ ids: 'vue', files: '.vue', content: 'program', format: 'html', grammar });
