import { c } from './c';
import { csharp } from './csharp';
import { csv, tsv } from './csv';
import { dockerfile } from './dockerfile';
import { dotenv } from './dotenv';
import { STYLE_SHEETS } from './css';
import { go } from './go';
import { html } from './html';
import { INI_FAMILY } from './ini';
import { java } from './java';
import { javascript, typescript } from './javascript';
import { json, notebookJson } from './json';
import { markdown } from './markdown';
import type { Language } from './parts/language';
import { php } from './php';
import { properties } from './properties';
import { python } from './python';
import { rust } from './rust';
import { shell } from './shell';
import { snippets } from './snippets';
import { SQL_DIALECTS } from './sql';
import { toml } from './toml';
import { svelte } from './svelte';
import { vue } from './vue';
import { WITHOUT_GRAMMAR } from './without-grammar';
import { xml, xmlTemplate, xsl } from './xml';
import { compose, workflow, yaml } from './yaml';

export const LANGUAGES: readonly Language[] = [
  c,
  compose,
  csharp,
  csv,
  dockerfile,
  dotenv,
  go,
  html,
  ...INI_FAMILY,
  java,
  javascript,
  json,
  markdown,
  notebookJson,
  php,
  properties,
  python,
  rust,
  shell,
  snippets,
  ...SQL_DIALECTS,
  toml,
  tsv,
  typescript,
  workflow,
  svelte,
  vue,
  xml,
  xmlTemplate,
  xsl,
  yaml,
  ...STYLE_SHEETS,
  ...WITHOUT_GRAMMAR,
];
