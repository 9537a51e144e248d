import { ConversionError } from '../text/conversion-error';
import { android } from './android';
import { base64 } from './base64';
import { c } from './c';
import { csharp } from './csharp';
import { css } from './css';
import { csv } from './csv';
import { dart } from './dart';
import { go } from './go';
import { hexBytes } from './hex';
import { html } from './html';
import { java, javaChar } from './java';
import { javascript, javascriptHtml, javascriptTemplate } from './javascript';
import { json } from './json';
import { kotlin } from './kotlin';
import { markdown } from './markdown';
import { mimeHeader } from './mime-header';
import { ooxml } from './ooxml';
import type { Format } from './parts/format';
import { php } from './php';
import { powershell } from './powershell';
import { properties } from './properties';
import { python } from './python';
import { quotedPrintable } from './quoted-printable';
import { regex } from './regex';
import { ruby } from './ruby';
import { rust } from './rust';
import { shell } from './shell';
import { sql } from './sql';
import { swift } from './swift';
import { toml } from './toml';
import { unicodeEscapes } from './unicode-escapes';
import { uriComponent, uriCpp, uriForm, uriFragment, uriPath, uriQuery } from './uri';
import { url } from './url';
import { xmlAttribute, xmlText } from './xml';
import { xmlCdata } from './xml-cdata';
import { xmlLossless } from './xml-lossless';
import { yaml } from './yaml';

/** In the order of the picker. Where two formats fit a text equally well, the earlier is suggested. */
export const FORMATS: readonly Format[] = [
  xmlText,
  xmlAttribute,
  xmlCdata,
  html,
  json,
  uriComponent,
  uriForm,
  url,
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
  ruby,
  kotlin,
  swift,
  dart,
  powershell,
  css,
  regex,
  shell,
  sql,
  csv,
  properties,
  yaml,
  toml,
  markdown,
  android,
  unicodeEscapes,
  base64,
  hexBytes,
  quotedPrintable,
  mimeHeader,
  ooxml,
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
