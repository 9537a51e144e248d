import { ConversionError } from '../text/error';
import { base64 } from './base64';
import { c, csharp, go, rust } from './c-family';
import { css } from './css';
import { csv, sql } from './doubling';
import type { Format } from './format';
import { html } from './html';
import { java, javaChar, properties, unicodeEscapes } from './java';
import { javascript, javascriptHtml, javascriptTemplate, json, regex } from './javascript';
import { php, python } from './scripting';
import { shell } from './shell';
import { uriComponent, uriCpp, uriForm, uriFragment, uriPath, uriQuery } from './uri';
import { xmlAttribute, xmlText } from './xml';
import { xmlCdata } from './xml-cdata';
import { xmlLossless } from './xml-lossless';

/** In the order of the picker. Where two formats fit a text equally well, the earlier is suggested. */
export const FORMATS: readonly Format[] = [
  xmlText,
  xmlAttribute,
  xmlCdata,
  html,
  json,
  uriComponent,
  uriForm,
  javascript,
  javascriptTemplate,
  javascriptHtml,
  java,
  javaChar,
  python,
  c,
  csharp,
  go,
  rust,
  php,
  css,
  regex,
  shell,
  sql,
  csv,
  properties,
  unicodeEscapes,
  base64,
  uriPath,
  uriQuery,
  uriFragment,
  uriCpp,
  xmlLossless,
];

export function formatById(id: string, among: readonly Format[] = FORMATS): Format {
  const format = among.find((each) => each.id === id);
  if (!format) throw new ConversionError('unknown-format', `There is no format "${String(id)}".`);
  return format;
}
