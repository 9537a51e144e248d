import { json as jsonFormat } from '../formats/json';
import { unitEscapes } from '../formats/parts/backslash';
import type { LiteralKind } from '../syntax/lexer';
import type { Mode } from '../syntax/modes';
import { defineLanguage, type Language } from './parts/language';
import { backslashed, readingOf } from './parts/spellings';
import { code, DOUBLE, oneLine, slashComments, stringIn } from './parts/token-rules';

export const JSON_STRING: LiteralKind = {
  reading: readingOf(jsonFormat),
  unsafe: /["\\\0-\x1F]/gu,
  escape: backslashed('bfnrt"\\/', (value) => unitEscapes(value).toLowerCase()),
};

const grammar = (): Mode =>
  code(oneLine(DOUBLE, DOUBLE, stringIn('json', { literal: JSON_STRING })), ...slashComments());

export const json: Language = defineLanguage({
  ids: 'json jsonc jsonl snippets',
  files:
    '.json .jsonc .jsonl .ndjson .arb .geojson .har .jsonld .webmanifest .code-snippets .code-workspace composer.lock .babelrc .eslintrc .jshintrc',
  content: 'data',
  format: 'json',
  hasSurrogateEscapes: true,
  needsAsciiSpace: true,
  refine: ({ path }): Language | undefined => (path?.endsWith('.ipynb') ? notebookJson : undefined),
  grammar,
});

/** The strings of a notebook are the lines of its programs. */
export const notebookJson = defineLanguage({
  ...json,
  ids: 'ipynb',
  files: '.ipynb',
  content: 'program',
  refine: undefined,
});
