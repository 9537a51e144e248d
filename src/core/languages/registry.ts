import { c } from './c';
import { csharp } from './csharp';
import { csv, tsv } from './csv';
import { dart } from './dart';
import { dockerfile } from './dockerfile';
import { dotenv } from './dotenv';
import { STYLE_SHEETS } from './css';
import { go } from './go';
import { html } from './html';
import { INI_FAMILY } from './ini';
import { java } from './java';
import { javascript, typescript } from './javascript';
import { json, notebookJson } from './json';
import { kotlin } from './kotlin';
import { markdown } from './markdown';
import type { Language } from './parts/language';
import { php } from './php';
import { powershell } from './powershell';
import { properties } from './properties';
import { python } from './python';
import { ruby } from './ruby/language';
import { rust } from './rust';
import { shell } from './shell';
import { snippets } from './snippets';
import { SQL_DIALECTS } from './sql';
import { swift } from './swift';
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
  dart,
  dockerfile,
  dotenv,
  go,
  html,
  ...INI_FAMILY,
  java,
  javascript,
  json,
  kotlin,
  markdown,
  notebookJson,
  php,
  powershell,
  properties,
  python,
  ruby,
  rust,
  shell,
  snippets,
  ...SQL_DIALECTS,
  swift,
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
