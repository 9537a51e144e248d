// As npm's `ini` package reads it. A backslash stands for itself, but before another one, a ";" or a "#".
import type { LiteralKind } from '../../syntax/lexer';
import { mode, type Mode } from '../../syntax/modes';
import { JSON_STRING } from '../json';
import { defineLanguage } from '../parts/language';
import { quotedAs } from '../parts/spellings';
import { DOUBLE, oneLine, stringIn } from '../parts/token-rules';
import { ASSIGNMENT, entries, VALUE_END } from './entries';

const VARIABLES = /\$\{[^${}]+\}/g;

/** JSON, but that U+2028 and U+2029 would end the line. */
const QUOTED: LiteralKind = {
  at: ({ after }) => (/^[ \t]*[^\s]/.test(after) ? { caveat: 'quotes count only if they end the line' } : {}),
  ...JSON_STRING,
  holes: VARIABLES,
  unsafe: /["\\\0-\x1F\u2028\u2029]/gu,
};

const BARE: LiteralKind = {
  isBare: true,
  holes: VARIABLES,
  reading: {
    lead: '\\',
    read: (text, at) =>
      /[\\;#]/.test(text.charAt(at + 1)) ? { end: at + 2, value: text.charAt(at + 1) } : undefined,
  },
  unsafe: /[\p{Cc};#\u2028\u2029]|\\(?=[\\;#])/gu,
  escape: (char) => (/[\\;#]/.test(char) ? `\\${char}` : undefined),
  at: ({ content, after }) =>
    content.search(VARIABLES) >= 0
      ? {}
      : {
          accepts: (value) => value === value.trim() && !/^['"]/.test(value),
          // Quotes count only if they end the line.
          requote: (value, _, options) =>
            /^[ \t]*[;#]/.test(after) ? [] : quotedAs(QUOTED, '"', '"', value, options),
        },
};

function grammar(): Mode {
  const bare = mode({ kind: 'string', label: 'a value', literal: BARE }, () => [
    { match: /\\[\\;#]/ },
    VALUE_END,
    { match: /(?=[ \t]{0,200}[;#])/, leave: true },
  ]);
  return entries(
    { match: new RegExp(`${ASSIGNMENT.source}(?!['"])`), enter: bare },
    oneLine(new RegExp(`(?=")(?<=${ASSIGNMENT.source})"`), DOUBLE, stringIn('json', { literal: QUOTED })),
  );
}

export const npmrc = defineLanguage({ ids: 'ini', files: '.npmrc npmrc', content: 'data', grammar });
