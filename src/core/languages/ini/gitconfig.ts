// git-config(1), "Syntax". Any part of a value may be in quotes, and the escapes are the same outside them.
import { backslashReading, CONTINUATION } from '../../formats/parts/backslash';
import type { LiteralKind } from '../../syntax/lexer';
import { mode, type Mode } from '../../syntax/modes';
import { defineLanguage } from '../parts/language';
import { backslashed, quotedAs } from '../parts/spellings';
import { between, DOUBLE, ESCAPE, LINE_END, lineComment, oneLine } from '../parts/token-rules';
import { ASSIGNMENT, entries, VALUE_END } from './entries';

function grammar(): Mode {
  const short = 'ntb"\\';
  const quoted: LiteralKind = {
    reading: backslashReading({ short, forms: [CONTINUATION], unknown: 'refuse' }),
    unsafe: /["\\\n\t\x08\0]/gu,
    escape: backslashed(short, () => undefined),
  };
  const bare: LiteralKind = {
    ...quoted,
    isBare: true,
    unsafe: /["\\;#\p{Cc}]/gu,
    requote: (value, _, options) => quotedAs(quoted, '"', '"', value, options),
  };
  const subsection: LiteralKind = {
    reading: backslashReading({ short: '"\\', forms: [], unknown: 'drop the backslash' }),
    unsafe: /["\\\n\0]/gu,
    escape: backslashed('"\\', () => undefined),
  };
  // An alias is a script.
  const value = mode({ kind: 'string', label: 'a value', literal: bare, isVerbatim: true }, () => [
    ESCAPE,
    oneLine(DOUBLE, DOUBLE, { kind: 'string', label: 'a quoted value', literal: quoted, isVerbatim: true }),
    VALUE_END,
    { match: /(?=[ \t]{0,200}[;#])/, leave: true },
  ]);
  return entries(
    lineComment(/[;#]/),
    { match: ASSIGNMENT, enter: value },
    between(
      DOUBLE,
      DOUBLE,
      { kind: 'string', label: 'the name of a subsection', literal: subsection },
      { match: /\\./ },
      LINE_END,
    ),
  );
}

export const gitconfig = defineLanguage({
  ids: 'gitconfig git-config',
  files: '.gitconfig gitconfig .gitmodules',
  firstLine: /^\[core\]\s+repositoryformatversion\b/,
  content: 'data',
  hasTerminalSequences: true,
  bareText: 'values',
  comment: ['#'],
  grammar,
});
