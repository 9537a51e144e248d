import { kotlin as kotlinFormat } from '../formats/kotlin';
import { unitEscapes } from '../formats/parts/backslash';
import type { Reading } from '../formats/parts/format';
import type { LiteralKind, Site } from '../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { matchAt } from '../text/matching';
import { defineLanguage } from './parts/language';
import {
  bodyOf,
  commonIndentation,
  MIXED_INDENTATION,
  readingPast,
  upTo,
  writingMargin,
} from './parts/margins';
import { codeUpTo, nestingComment, oneFor } from './parts/nesting';
import { backslashed, controlsAnd, ONE_UNIT, readingOf } from './parts/spellings';
import {
  characterIn,
  CODE,
  DOUBLE,
  ESCAPE,
  LINE_END,
  lineComment,
  oneLine,
  SINGLE,
  stringIn,
} from './parts/token-rules';

const reading = readingOf(kotlinFormat);
const inCharacter = backslashed("bnrt'\\", unitEscapes) as (char: string) => string;

const CHARACTER: LiteralKind = { ...ONE_UNIT, reading, unsafe: controlsAnd("'\\\\"), escape: inCharacter };

/** `dollars` is how many start a template: more than one after a prefix such as `$$`. */
const opensTemplate = (dollars: number): string => `\\$(?=\\\${${dollars - 1}}[\\p{L}\\p{Nl}_{\`])`;
const names = (dollars: number): RegExp =>
  new RegExp(`\\\${${dollars}}(?:[\\p{L}\\p{Nl}_][\\p{L}\\p{Nl}\\p{Nd}_]*|\`[^\`\\r\\n]{1,200}\`)`, 'gu');

const stringKind = (dollars: number): LiteralKind => ({
  reading,
  unsafe: new RegExp(`[\\p{Cc}"\\\\]|${dollars > 1 ? opensTemplate(dollars) : '\\$'}`, 'gu'),
  escape: backslashed('bnrt"$\\', unitEscapes),
  holes: names(dollars),
});

/** A template of one constant character, which is the only escape that a raw string has. */
const constant = (dollars: number): string =>
  `\\\${${dollars}}\\{(?:'(?:[ -&(-[\\]-~]|\\\\[bnrt"'$\\\\]|\\\\u[0-9A-Fa-f]{4})'|"\\\\?\\$")\\}`;

function constantReading(dollars: number): Reading {
  const pattern = new RegExp(constant(dollars), 'y');
  return {
    lead: '$',
    read(text, at) {
      const char = matchAt(pattern, text, at)?.[0].slice(dollars + 2, -2);
      if (char === undefined) return undefined;
      return {
        end: pattern.lastIndex,
        value: (char.length > 1 && reading.read(char, 0)?.value) || char,
      };
    },
  };
}

/** What `isWhitespace` accepts within a line. */
const SPACE = '[\\t\\v\\f\\x1C-\\x1F\\p{Z}]';

/** With `trimIndent()` or `trimMargin()` after it, the value is what that returns. */
function trimmed(raw: LiteralKind, site: Site): LiteralKind {
  const [, method, argument] = /^\s*\.trim(Indent|Margin)\((\)|"\|"\))?/.exec(site.after) ?? [];
  if (!method) return {};
  if (!argument) return { caveat: 'it has a margin of its own' };
  const lines = bodyOf(site, /\$\{/g).split(/\r?\n/);
  const bar = new RegExp(`^${SPACE}*\\|`, 'u');
  const margin =
    method === 'Indent'
      ? commonIndentation(lines, new RegExp(`${SPACE}*`, 'uy'))
      : (lines.find((line) => bar.test(line))?.replace(/\|.*/s, '|') ?? '|');
  if (margin === undefined) return { caveat: MIXED_INDENTATION };
  const each = method === 'Indent' ? upTo(margin) : `${SPACE}*\\|`;
  // The method sees the characters that templates stand for, so those cannot keep anything from it.
  const isTrimmed = new RegExp(`${SPACE}|[\\r|]`, 'u');
  const escape = (char: string): string | undefined =>
    isTrimmed.test(char) ? undefined : raw.escape?.(char);
  const margins = {
    first: site.isFirst ? `(?:${SPACE}*\\r?\\n)?(?:${each})|${SPACE}*\\r?\\n` : undefined,
    each,
    last: site.isLast ? `\\r?\\n${SPACE}*` : undefined,
  };
  return {
    ...writingMargin({ unsafe: raw.unsafe, escape }, margin, method === 'Margin' ? /\n/ : undefined),
    reading: readingPast(margins, raw.reading),
    indentation: method === 'Indent' ? margin : undefined,
  };
}

function rawKind(dollars: number): LiteralKind {
  const template = (unit: string): string =>
    `${'$'.repeat(dollars)}{'${/[ -&(-[\]-~]/.test(unit) ? unit : inCharacter(unit)}'}`;
  const raw: LiteralKind = {
    reading: constantReading(dollars),
    unsafe: new RegExp(`[^\\P{Cc}\\t\\n]|"(?="")|${opensTemplate(dollars)}`, 'gu'),
    escape: (char) => char.split('').map(template).join(''),
    holes: names(dollars),
    at: (site) => trimmed(raw, site),
  };
  return raw;
}

function grammar(): Mode {
  const inHole = codeUpTo('}', () => rules);
  const hole = (dollars: number): TokenRule => ({ match: new RegExp(`\\\${${dollars}}\\{`), enter: inHole });
  const string = oneFor((dollars: number) =>
    mode(stringIn('kotlin', { literal: stringKind(dollars) }), () => [
      ESCAPE,
      hole(dollars),
      { match: DOUBLE, leave: true },
      LINE_END,
    ]),
  );
  const raw = oneFor((dollars: number) =>
    mode({ kind: 'raw', label: 'a raw string', literal: rawKind(dollars) }, () => [
      { match: new RegExp(constant(dollars)) },
      hole(dollars),
      { match: /"""(?!")/, leave: true },
    ]),
  );
  const rules: TokenRule[] = [
    lineComment(/\/\/|#!/),
    nestingComment(),
    oneLine(/`/, /`/, { kind: 'raw', label: 'a name in backticks', caveat: 'a name has no escapes' }),
    {
      match: /\${0,20}"(?:"")?/,
      decide: ({ token }) => ({
        enter: (token.endsWith('"""') ? raw : string)(Math.max(1, token.indexOf('"'))),
      }),
    },
    oneLine(SINGLE, SINGLE, { ...characterIn('kotlin'), literal: CHARACTER }),
  ];
  return mode(CODE, () => rules);
}

export const kotlin = defineLanguage({
  ids: 'kotlin kotlinscript gradle-kotlin-dsl',
  files: '.kt .kts',
  firstLine: /^#!.*\bkotlin\b/,
  content: 'program',
  format: 'kotlin',
  hasSurrogateEscapes: true,
  needsAsciiSpace: true,
  hasStrictEscapes: true,
  comment: ['//'],
  grammar,
});
