// C, C++ and Objective-C.
import { c as cFormat } from '../formats/c';
import { codePoint, universalName } from '../formats/parts/backslash';
import { malformed, type Reading } from '../formats/parts/format';
import type { Context, LiteralKind, Spelling } from '../syntax/lexer';
import type { Mode, TokenRule } from '../syntax/modes';
import { matchAt, matchEnd } from '../text/matching';
import { utf8Bytes } from '../unicode/utf8';
import { defineLanguage } from './parts/language';
import {
  backslashed,
  ONE_BYTE,
  ONE_CHARACTER,
  ONE_UNIT,
  quotedAs,
  readingOf,
  scalarsOnly,
} from './parts/spellings';
import {
  between,
  characterIn,
  code,
  COMMENT,
  DOUBLE,
  LINE_END,
  lineComment,
  oneLine,
  SINGLE,
  stringIn,
  tagged,
} from './parts/token-rules';

const narrowReading = readingOf(cFormat);

const UNIT_FORMS = [
  codePoint(/\\x([0-9A-Fa-f]+)/y),
  codePoint(/\\([0-7]{1,3})/y, 8),
  codePoint(/\\x\{([0-9A-Fa-f]+)\}/y),
  codePoint(/\\o\{([0-7]+)\}/y, 8),
];

/** In a wide literal a number is a code unit, and not a byte of UTF-8. */
const wideReading: Reading = {
  lead: '\\',
  read(text, at) {
    for (const { pattern, read } of UNIT_FORMS) {
      const match = matchAt(pattern, text, at);
      const token = match && read(match[1] as string, at + match[0].length);
      if (token && !('byte' in token)) return token;
    }
    return narrowReading.read(text, at);
  },
};

const SPLICED = /\\(?:x[0-9A-Fa-f]+(?:\\\r?\n)+[0-9A-Fa-f]|[0-7]{1,2}(?:\\\r?\n)+[0-7]|\\\r?\n)/y;

/** Lines are joined before escapes are read. */
const unspliced = (reading: Reading): Reading => ({
  lead: '\\',
  read(text, at) {
    const end = matchEnd(SPLICED, text, at);
    return end < 0 ? reading.read(text, at) : malformed(end, 'is an escape that goes on in the next line');
  },
});

const octal = (value: number): string => `\\${value.toString(8).padStart(3, '0')}`;

/** \x would swallow the digits after it, and \u may not name anything below U+00A0. "?" may make a trigraph. */
const spellingOf = (quote: string, isWide: boolean): Spelling => ({
  reading: unspliced(isWide ? wideReading : narrowReading),
  unsafe: new RegExp(`[\\p{Cc}${quote}\\\\]|(?<=\\?)\\?(?=[=/'()!<>-])`, 'gu'),
  escape: backslashed(
    'abfnrtv"\'?\\',
    scalarsOnly((value) =>
      value >= 0xa0 ? universalName(value) : (isWide ? [value] : utf8Bytes(value)).map(octal).join(''),
    ),
  ),
});

const RAW_STRING: LiteralKind = {
  // GCC makes one space of the blanks between a backslash and a line end.
  unsafe: /(?![\t\n])\p{Cc}|(?<=\\[ \t]{0,60})[ \t](?=[ \t]{0,60}\n)/gu,
  requote(value, { opening }, options) {
    const prefix = opening.slice(0, opening.indexOf('R'));
    return [
      ...['x', 'raw'].flatMap((tag) =>
        quotedAs(RAW_STRING, `${prefix}R"${tag}(`, `)${tag}"`, value, options),
      ),
      ...quotedAs(spellingOf('"', /^[uUL]$/.test(prefix)), `${prefix}"`, '"', value, options),
    ];
  },
};

const DIRECTIVE = '#[ \\t]{0,40}';

/** A header name has no escapes. */
const headerName = (open: string, close: string): TokenRule =>
  between(
    new RegExp(`${open}(?<=${DIRECTIVE}(?:include(?:_next)?|import|embed)[ \\t]{0,40}${open})`),
    new RegExp(close),
    { kind: 'raw', label: 'a header name', literal: { unsafe: new RegExp(`[\\p{Cc}${close}]`, 'gu') } },
    LINE_END,
  );

function grammar(): Mode {
  const character = (isWide: boolean, more: LiteralKind): Context => ({
    ...characterIn('c'),
    literal: { ...spellingOf("'", isWide), ...more },
  });
  const continuation: TokenRule = { match: /\\\r?\n/ };
  return code(
    lineComment(/\/\//, continuation),
    between(/\/\*/, /\*\//, COMMENT),
    headerName('"', '"'),
    headerName('<', '>'),
    tagged(
      /\b(?:u8|[uUL])?R"[^\s()\\"]{0,16}\(/,
      /\)[^\s()\\"]{0,16}"/,
      { kind: 'raw', label: 'a raw string', literal: RAW_STRING },
      (token) => token.replace(/^\w*"|^\)|[("]$/g, ''),
    ),
    // The macros of Windows put an L before their string.
    oneLine(
      /"(?<=\b(?:[uUL]|_T\(|_?TEXT\()")/,
      DOUBLE,
      stringIn('c', { label: 'a wide string', literal: spellingOf('"', true) }),
    ),
    oneLine(DOUBLE, DOUBLE, stringIn('c', { literal: spellingOf('"', false) })),
    oneLine(/'(?<=\bu')/, SINGLE, character(true, ONE_UNIT)),
    oneLine(/'(?<=\b[UL]')/, SINGLE, character(true, ONE_CHARACTER)),
    // A quote inside a number separates digits.
    oneLine(/'(?<!\b\d[\w.']{0,100}')/, SINGLE, character(false, ONE_BYTE)),
  );
}

export const c = defineLanguage({
  ids: 'c cpp cuda-cpp objective-c objective-cpp',
  files: '.c .h .cpp .cc .cxx .c++ .hpp .hh .hxx .h++ .inl .ipp .ino .cu .cuh .mm',
  content: 'program',
  format: 'c',
  needsAsciiSpace: true,
  comment: ['//'],
  grammar,
});
