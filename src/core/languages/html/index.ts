import type { Mode } from '../../syntax/modes';
import { defineLanguage } from '../parts/language';
import { xhtml } from '../xml';
import { pageMode } from './grammar';
import { TEMPLATE_OPENER, withTemplateCode } from './template';

/** Any page may be a template. */
export const htmlMode = (): Mode =>
  withTemplateCode(pageMode({ codeInText: TEMPLATE_OPENER, codeInValue: TEMPLATE_OPENER }));

export const html = defineLanguage({
  ids: 'html',
  files: '.html .htm .shtml .hta',
  content: 'page',
  format: 'html',
  firstLine: /^\s*<!DOCTYPE html/i,
  // VS Code files XHTML under HTML, but it is XML.
  refine: ({ path }) => (/\.xht(?:ml)?$/.test(path ?? '') ? xhtml : undefined),
  comment: ['<!--', '-->'],
  grammar: htmlMode,
});
