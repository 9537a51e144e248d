import { json as jsonFormat } from '../formats/json';
import { unitEscapes } from '../formats/parts/backslash';
import type { LiteralKind } from '../syntax/lexer';
import type { Mode, TokenRule } from '../syntax/modes';
import { hostOf } from './parts/host';
import { defineLanguage, type Language } from './parts/language';
import { backslashed, readingOf } from './parts/spellings';
import { between, code, DOUBLE, LINE_END, slashComments, stringIn } from './parts/token-rules';

const UNSAFE = /["\\\0-\x1F]/gu;

export const JSON_STRING: LiteralKind = {
  reading: readingOf(jsonFormat),
  unsafe: UNSAFE,
  escape: backslashed('bfnrt"\\/', (value) => unitEscapes(value).toLowerCase()),
};

/** With the rule that ends a script element, strings also keep "</script" and "<!--" from forming. */
export function jsonMode({ exit }: { exit?: TokenRule } = {}): Mode {
  const { exits, escapeRule, unsafe } = hostOf(exit);
  const string = stringIn('json', { literal: { ...JSON_STRING, unsafe: unsafe(UNSAFE.source) } });
  return code(
    ...exits,
    between(DOUBLE, DOUBLE, string, ...exits, escapeRule, LINE_END),
    ...slashComments(...exits),
  );
}

export const json: Language = defineLanguage({
  ids: 'json jsonc jsonl',
  files:
    '.json .jsonc .jsonl .ndjson .arb .geojson .har .jsonld .webmanifest .code-workspace composer.lock .babelrc .eslintrc .jshintrc',
  content: 'data',
  format: 'json',
  hasSurrogateEscapes: true,
  needsAsciiSpace: true,
  refine: ({ path }): Language | undefined => (path?.endsWith('.ipynb') ? notebookJson : undefined),
  hasStrictEscapes: true,
  refusedInStrings: '\t',
  comment: ['//'],
  commentsOnlyAs: 'jsonc',
  grammar: jsonMode,
});

/** The strings of a notebook are the lines of its programs. */
export const notebookJson = defineLanguage({
  ...json,
  ids: 'ipynb',
  files: '.ipynb',
  content: 'program',
  refine: undefined,
});
