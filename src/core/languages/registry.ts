import { c } from './c';
import { csharp } from './csharp';
import { go } from './go';
import { html } from './html';
import { ini } from './ini';
import { java } from './java';
import { javascript, typescript } from './javascript';
import { json, notebookJson } from './json';
import type { Language } from './parts/language';
import { php } from './php';
import { properties } from './properties';
import { python } from './python';
import { rust } from './rust';
import { snippets } from './snippets';
import { WITHOUT_GRAMMAR } from './without-grammar';
import { xml, xmlTemplate, xsl } from './xml';

export const LANGUAGES: readonly Language[] = [
  c,
  csharp,
  go,
  html,
  ini,
  java,
  javascript,
  json,
  notebookJson,
  php,
  properties,
  python,
  rust,
  snippets,
  typescript,
  xml,
  xmlTemplate,
  xsl,
  ...WITHOUT_GRAMMAR,
];
