import { unitEscapes } from '../formats/parts/backslash';
import { properties as propertiesFormat } from '../formats/properties';
import type { LiteralKind } from '../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { ini } from './ini';
import { defineLanguage } from './parts/language';
import { backslashed, readingOf } from './parts/spellings';
import { code, CODE, ESCAPE, LINE_END, lineComment, stringIn } from './parts/token-rules';

const kind = (unsafe: RegExp): LiteralKind => ({
  reading: readingOf(propertiesFormat),
  unsafe,
  escape: backslashed('fnrt\\ =:#!', unitEscapes),
  isBare: true,
});

function grammar(): Mode {
  const value = mode(stringIn('properties', { label: 'a value', literal: kind(/[\p{Cc}\\]|^ /gu) }), () => [
    ESCAPE,
    LINE_END,
  ]);
  const separator: TokenRule = {
    match: /[ \t\f]{0,200}[=:][ \t\f]{0,200}|[ \t\f]{1,200}/,
    leave: true,
    enter: value,
  };
  const key = mode(
    { ...CODE, label: 'a key', format: 'properties', literal: kind(/[\p{Cc}\\ =:]|^[#!]/gu) },
    () => [{ match: /\\(?:\r\n?|\n)[ \t\f]{0,200}/ }, ESCAPE, LINE_END, separator],
  );
  return code(lineComment(/[#!]/), { match: /(?=[^ \t\f\r\n\uFEFF])/, enter: key });
}

export const properties = defineLanguage({
  ids: 'properties java-properties spring-boot-properties',
  files: '.properties',
  content: 'data',
  format: 'properties',
  hasSurrogateEscapes: true,
  // VS Code gives the same id to files in which a backslash is no escape.
  refine: ({ path }) => (path === undefined || /\.properties(?:\.[^./]*)?$/.test(path) ? undefined : ini),
  hasStrictEscapes: true,
  comment: ['#'],
  grammar,
});
