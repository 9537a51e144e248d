import { go as goFormat } from '../formats/go';
import { byteEscape, universalName } from '../formats/parts/backslash';
import type { LiteralKind } from '../syntax/lexer';
import type { Mode } from '../syntax/modes';
import { defineLanguage } from './parts/language';
import { backslashed, controlsAnd, ONE_CHARACTER, quotedAs, readingOf, scalarsOnly } from './parts/spellings';
import {
  between,
  characterIn,
  code,
  DOUBLE,
  oneLine,
  SINGLE,
  slashComments,
  stringIn,
} from './parts/token-rules';

const numbered = scalarsOnly((value) => (value < 0x80 ? byteEscape(value) : universalName(value)));

const STRING: LiteralKind = {
  reading: readingOf(goFormat),
  unsafe: controlsAnd('"\\\\\\uFEFF'),
  escape: backslashed('abfnrtv"\\', numbered),
};

const RUNE: LiteralKind = {
  reading: readingOf(goFormat, { quote: 'single' }),
  unsafe: controlsAnd("'\\\\\\uFEFF"),
  escape: backslashed("abfnrtv'\\", numbered),
  ...ONE_CHARACTER,
};

const RAW_STRING: LiteralKind = {
  unsafe: /[`\0\uFEFF]/gu,
  requote: (value, _, options) => quotedAs(STRING, '"', '"', value, options),
};

const grammar = (): Mode =>
  code(
    ...slashComments(),
    between(/`/, /`/, { kind: 'raw', label: 'a raw string', literal: RAW_STRING }),
    oneLine(DOUBLE, DOUBLE, stringIn('go', { literal: STRING })),
    oneLine(SINGLE, SINGLE, { ...characterIn('go'), literal: RUNE }),
  );

export const go = defineLanguage({
  ids: 'go',
  files: '.go',
  content: 'program',
  format: 'go',
  needsAsciiSpace: true,
  comment: ['//'],
  grammar,
});
