import type { Context } from '../../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../../syntax/modes';
import { holeMode } from '../parts/interpolation';
import { defineLanguage } from '../parts/language';
import {
  between,
  characterIn,
  code,
  DOUBLE,
  lineComment,
  oneLine,
  SINGLE,
  slashComments,
  stringIn,
} from '../parts/token-rules';
import { CHAR, INTERPOLATED, RAW_STRING, STRING, verbatim } from './literals';

const RAW: Context = { kind: 'raw', label: 'a raw string', literal: RAW_STRING };

/** As many braces as it has dollars open a hole in a raw string; more before them are text. */
function rawMode(dollars: number, rules: () => readonly TokenRule[]): Mode {
  const hole = holeMode(rules, new RegExp(`\\}{1,${dollars || 1}}`));
  return mode(RAW, () => [
    { match: /"{3,100}/, leave: true, tag: (token) => token },
    ...(dollars > 0 ? [{ match: new RegExp(`\\{{${dollars}}(?!\\{)`), enter: hole }] : []),
  ]);
}

function grammar(): Mode {
  const verbatimString = (isInterpolated: boolean): Context => ({
    kind: 'raw',
    label: 'a verbatim string',
    literal: verbatim(isInterpolated),
  });
  const braces: TokenRule[] = [{ match: /\{\{/ }, { match: /\{/, enter: holeMode(() => rules) }];
  const rawModes: Mode[] = [];
  const rules: TokenRule[] = [
    ...slashComments(),
    between(/@\$"|\$@"/, DOUBLE, verbatimString(true), { match: /""/ }, ...braces),
    between(/@"/, DOUBLE, verbatimString(false), { match: /""/ }),
    {
      match: /\${0,20}"{3,100}/,
      decide({ text, at, token }) {
        const dollars = token.indexOf('"');
        // An editor closes the quotes that it sees opened, and the result is no string until it is filled.
        const isEmpty = token.length === dollars + 6 && /[;,)]/.test(text[at + token.length] ?? ';');
        const length = isEmpty ? dollars + 3 : token.length;
        const enter = (rawModes[dollars] ??= rawMode(dollars, () => rules));
        return { enter, length, tag: token.slice(dollars, length) };
      },
    },
    oneLine(
      /\$"/,
      DOUBLE,
      stringIn('csharp', { label: 'an interpolated string', literal: INTERPOLATED }),
      ...braces,
    ),
    oneLine(DOUBLE, DOUBLE, stringIn('csharp', { literal: STRING })),
    oneLine(SINGLE, SINGLE, { ...characterIn('csharp'), literal: CHAR }),
  ];
  return code(...rules, lineComment(/#[ \t]{0,40}(?:region|endregion|error|warning|line|r|load)\b/));
}

export const csharp = defineLanguage({
  ids: 'csharp',
  files: '.cs .csx .cake',
  content: 'program',
  format: 'csharp',
  hasSurrogateEscapes: true,
  hasStrictEscapes: true,
  comment: ['//'],
  grammar,
});
