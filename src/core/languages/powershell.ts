import {
  DOUBLE_QUOTES,
  LETTERS,
  powershell as powershellFormat,
  powershellEscape,
  SINGLE_QUOTES,
} from '../formats/powershell';
import type { Reading } from '../formats/parts/format';
import type { Context, LiteralKind, Site } from '../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { defineLanguage } from './parts/language';
import { codeUpTo } from './parts/nesting';
import { backslashed, controlsAnd, quotedAs, readingOf } from './parts/spellings';
import { between, CODE, COMMENT, lineComment, stringIn } from './parts/token-rules';

const [SINGLE, DOUBLE] = [`[${SINGLE_QUOTES}]`, `[${DOUBLE_QUOTES}]`];

const withLetter = backslashed(LETTERS, () => undefined);

/** An empty subexpression ends the name of a variable, in every version. */
const NOTHING = '$()';

/** A backtick makes any character stand for itself, but for the letters that it gives a meaning. */
function escape(char: string): string {
  if (`${LETTERS}u`.includes(char)) return NOTHING + char;
  if (/[ -~]/.test(char) || DOUBLE_QUOTES.includes(char)) return `\`${char}`;
  return withLetter?.(char)?.replace('\\', '`') ?? powershellEscape(char.codePointAt(0) as number);
}

const { read } = readingOf(powershellFormat);
const readingFrom = (leads: string): Reading => ({
  lead: new RegExp(`[$\`${leads}]`, 'g'),
  read(text, at) {
    if (text[at] !== '$') return read(text, at);
    return text.startsWith(NOTHING, at) ? { end: at + NOTHING.length, value: '' } : undefined;
  },
});

const EXPANDABLE: LiteralKind = {
  reading: readingFrom(DOUBLE_QUOTES),
  unsafe: controlsAnd(`\`$${DOUBLE_QUOTES}`),
  escape,
  keepsCr: true,
  hasNewerEscapes: true,
  // A colon after a name is taken into it, unless there are two.
  holes: /\$(?:[$?^]|(?:[\p{L}\p{Nd}_?]|:(?!:))+)/gu,
};

/** Line endings are part of the value, so only those of the document can be written as they are. */
function unsafeAmid({ before, opening, content, after }: Site, more: string): RegExp {
  const isCrLf = (before + opening + content + after).includes('\r\n');
  return new RegExp(`${isCrLf ? '\\r(?!\\n)|(?<!\\r)\\n' : '\\r'}|[^\\P{Cc}\\t\\r\\n]|${more}`, 'gu');
}

const VERBATIM: LiteralKind = {
  reading: readingOf(powershellFormat, { quote: 'single' }),
  unsafe: new RegExp(`\\p{Cc}|${SINGLE}`, 'gu'),
  escape: (char) => (SINGLE_QUOTES.includes(char) ? char + char : undefined),
  keepsCr: true,
  hasNewerEscapes: true,
  requote: (value, _, options) => quotedAs(EXPANDABLE, '"', '"', value, options),
  at: (site) => ({ unsafe: unsafeAmid(site, SINGLE) }),
};

const expandableLines = (site: Site): LiteralKind => ({
  ...EXPANDABLE,
  reading: readingFrom(''),
  unsafe: unsafeAmid(site, `[\`$]|(?<=^|[\\r\\n])${DOUBLE}(?=@)`),
});

/** Between the delimiters of a here-string. One that has no line yet gets its first in this way. */
function asLines(kind: LiteralKind, quote: string): LiteralKind['requote'] {
  return (value, { opening }, options) => {
    const lineEnd = opening.endsWith('\r\n') ? '\r\n' : '\n';
    return quotedAs(kind, `@${quote}${lineEnd}`, `${lineEnd}${quote}@`, value, options);
  };
}

const EXPANDABLE_HERE: LiteralKind = {
  hasNewerEscapes: true,
  at: (site) => ({ ...expandableLines(site), requote: asLines(expandableLines(site), '"') }),
};

const VERBATIM_HERE: LiteralKind = {
  keepsCr: true,
  at(site) {
    const unsafe = unsafeAmid(site, `(?<=^|[\\r\\n])${SINGLE}(?=@)`);
    const ways = [asLines({ unsafe, keepsCr: true }, "'"), asLines(expandableLines(site), '"')];
    return { unsafe, requote: (...given) => ways.flatMap((way) => way?.(...given) ?? []) };
  },
};

const hereString = (quote: string, context: Context, ...inner: TokenRule[]): TokenRule =>
  between(
    new RegExp(`@${quote}[ \\t]{0,200}\\r?\\n`),
    new RegExp(`(?:\\r?\\n|(?<=\\n))${quote}@`),
    context,
    ...inner,
  );

const quoted = (quote: string, context: Context, ...inner: TokenRule[]): TokenRule =>
  between(new RegExp(quote), new RegExp(quote), context, { match: new RegExp(quote + quote) }, ...inner);

/** An argument needs no quotes, so any word may be text. */
const COMMANDS: Context = { ...CODE, isVerbatim: true };

function isBalanced(value: string): boolean {
  let depth = 0;
  for (const [bracket] of value.matchAll(/[()]/g)) if ((depth += bracket === '(' ? 1 : -1) < 0) return false;
  return depth === 0;
}

/**
 * PowerShell finds the end of a subexpression in a string by counting brackets, those in its strings too, and takes
 * away a quote or a backtick that stands before a double quote.
 */
const nested = (kind: LiteralKind, mangled: RegExp): LiteralKind => ({
  ...kind,
  accepts: (value) => isBalanced(value) && !mangled.test(value),
  limit: 'cannot hold an unmatched bracket, or a double quote after a backtick or another one',
});

const NESTED_VERBATIM = nested(VERBATIM, new RegExp(`[\`${DOUBLE_QUOTES}]${DOUBLE}`));
const NESTED_EXPANDABLE: LiteralKind = {
  ...nested(EXPANDABLE, new RegExp(`${DOUBLE}|\`$`)),
  requote: (value, _, options) => quotedAs(VERBATIM, "'", "'", value, options),
};

function grammar(): Mode {
  const backtick: TokenRule = { match: /`[^]/ };
  const name = between(
    /\$\{/,
    /\}/,
    { kind: 'raw', label: 'a name in braces', caveat: 'it is a name' },
    backtick,
  );
  const subexpression = codeUpTo(
    ')',
    () => rulesWith(NESTED_EXPANDABLE, NESTED_VERBATIM, 'a string in a subexpression'),
    COMMANDS,
  );
  const expansions = [backtick, { match: /\$\$|\$\(\)/ }, name, { match: /\$\(/, enter: subexpression }];
  const rulesWith = (expandable: LiteralKind, verbatim: LiteralKind, label: string): TokenRule[] => [
    backtick,
    name,
    between(/<#/, /#>/, COMMENT),
    // Within a bare word, as in an address, the sign starts no comment.
    lineComment(/#(?<!(?:^|[\s(])[A-Za-z.~/\\][^\s(){};,|&'"=]{0,500}#)/),
    hereString(
      DOUBLE,
      stringIn('powershell', { label: 'a here-string', literal: EXPANDABLE_HERE }),
      ...expansions,
    ),
    hereString(SINGLE, { kind: 'raw', label: 'a here-string', literal: VERBATIM_HERE }),
    quoted(DOUBLE, stringIn('powershell', { label, literal: expandable }), ...expansions),
    quoted(SINGLE, stringIn('powershell', { options: { quote: 'single' }, label, literal: verbatim })),
  ];
  return mode(COMMANDS, () => rulesWith(EXPANDABLE, VERBATIM, 'a string'));
}

export const powershell = defineLanguage({
  ids: 'powershell',
  files: '.ps1 .psm1 .psd1 .pssc .psrc',
  firstLine: /^#!.*\bpwsh\b/,
  content: 'program',
  format: 'powershell',
  bareText: 'commands',
  readsLookalikes: true,
  wantsByteOrderMark: true,
  comment: ['#'],
  grammar,
});
