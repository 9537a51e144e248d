import type { Context, LiteralKind } from '../../syntax/lexer';
import { type Decision, mode, type Mode, type Sight, type TokenRule } from '../../syntax/modes';
import { MAX_TOKEN } from '../../syntax/window';
import { matchEnd } from '../../text/matching';
import { codeUpTo, oneFor } from '../parts/nesting';
import { between, CODE, COMMENT, ESCAPE, stringIn } from '../parts/token-rules';
import { heredocRule } from './heredocs';
import { type Delimiters, interpolating, pattern, verbatim, words } from './literals';
import { positionAt } from './position';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const SPECIAL_GLOBAL = /\$[~*$?!@/\\;,.=:<>"&`'+]/;
const VARIABLE = /#(?:@@?|\$-?(?=\w)|\$)(?=[\w\x80-\uFFFF])(?<!@(?=\d))/;

/** By the letter that it has after "%". */
function contextOf(letter: string, delimiters: Delimiters): Context {
  const string = (literal: LiteralKind, label = 'a string'): Context => stringIn('ruby', { label, literal });
  const raw = (literal: LiteralKind, label = 'a string'): Context => ({ kind: 'raw', label, literal });
  switch (letter) {
    case 'q':
      return delimiters.open === "'"
        ? { ...string(verbatim(delimiters)), options: { quote: 'single' } }
        : raw(verbatim(delimiters));
    case 'w':
      return raw(words(delimiters, false), 'a list of words');
    case 'W':
      return string(words(delimiters, true), 'a list of words');
    case 'r':
      return { kind: 'regex', label: 'a regular expression', literal: pattern(delimiters) };
    default:
      return string(interpolating(delimiters));
  }
}

/** Keeps a run of opening brackets from being searched over and over. */
const MAX_NESTING = 16;

/** Brackets within a literal are content, unless they have a hole between them or are far apart. */
function pairLength(
  { text, at, lookFar }: Sight,
  { open, close }: Delimiters,
  interpolates: boolean,
): number | undefined {
  for (let end = at, depth = 0; end < at + 4 * MAX_TOKEN && end < text.length && depth < MAX_NESTING; end++) {
    if (end > at + 2 * MAX_TOKEN) lookFar?.();
    const char = text[end];
    if (char === '\\') end++;
    else if (interpolates && char === '#' && /[{$@]/.test(text.charAt(end + 1))) break;
    else if (char === open) depth++;
    else if (char === close && --depth === 0) return end + 1 - at;
  }
  return undefined;
}

const CLOSES_ON_LINE = /\/(?:[^\\/\r\n]|\\.){0,1000}\//y;
const CHARACTER =
  /\?(?:\\(?:u\{\w{1,6}\}|u\w{4}|x\w{1,2}|\d{1,3}|(?:(?:[CM]-|c)\\?){0,2}[^])|[^\s\w]|\w(?!\w))/;

export function grammar(): Mode {
  // No fix touches the name, since a stray character may be its end as well as a part of it.
  const name = mode({ ...CODE, isVerbatim: true }, () => [{ match: /(?![\w\x80-\uFFFF])/, leave: true }]);
  const sign = mode(CODE, () => [{ match: SPECIAL_GLOBAL, leave: true }]);
  const holes: TokenRule[] = [
    { match: /#\{/, enter: codeUpTo('}', () => [heredocInHole, ...rules]) },
    { match: VARIABLE, enter: name },
    { match: new RegExp(`#(?=${SPECIAL_GLOBAL.source})`), enter: sign },
  ];

  /** The key is the letter and the opening delimiter. */
  const literal = oneFor((key: string): Mode => {
    const [letter = '', open = ''] = key;
    const delimiters = { open, close: CLOSERS[open] ?? open };
    const context = contextOf(letter, delimiters);
    const interpolates = !'qw'.includes(letter);
    const upToCloser = (flags: string): Mode =>
      mode(context, () => [
        ESCAPE,
        { match: new RegExp(`\\${delimiters.close}${flags}`), leave: true },
        ...(interpolates ? holes : []),
        { match: new RegExp(`\\${open}`), decide: pair },
      ]);
    function pair(sight: Sight): Decision {
      const length = pairLength(sight, delimiters, interpolates);
      return length ? { length } : { enter: inBrackets };
    }
    const inBrackets = upToCloser('');
    return upToCloser(letter === 'r' ? '[imxounse]{0,8}' : '');
  });

  function percent(sight: Sight): Decision {
    const [position, open] = [positionAt(sight), sight.token.slice(-1)];
    if (position === 'operator' || (position === 'argument' && sight.token === '%=')) return { length: 1 };
    const letter = sight.token.slice(1, -1);
    return { enter: literal(({ s: 'q', i: 'w', I: 'W', x: 'Q' }[letter] ?? (letter || 'Q')) + open) };
  }

  function slash(sight: Sight): Decision {
    const { text, at } = sight;
    const position = positionAt(sight);
    const isArgument = position === 'argument' && !/[\s=]/.test(text.charAt(at + 1));
    return position === 'value' || (isArgument && matchEnd(CLOSES_ON_LINE, text, at) > 0)
      ? { enter: literal('r/') }
      : {};
  }

  const character = mode(
    { kind: 'character', label: 'a character literal', caveat: 'it holds one character' },
    () => [
      // What is not ASCII is content, so that no fix takes it for code.
      { match: /(?<=[\x80-\uFFFF])(?![\uDC00-\uDFFF])/, leave: true },
      { match: /\\?[\x80-\uFFFF]/ },
      { match: new RegExp(CHARACTER.source.slice(2)), leave: true },
    ],
  );

  function question(sight: Sight): Decision {
    const { text, at, token } = sight;
    const position = positionAt(sight);
    const isArgument = position === 'argument' && /[\s,)\]}]/.test(text[at + token.length] ?? ' ');
    return { enter: position === 'value' || isArgument ? character : undefined, length: 1 };
  }

  const rules: TokenRule[] = [
    between(/#/, /(?=\r?\n)/, COMMENT),
    between(/=begin(?<![^\n]=begin)(?=\s)/, /\n=end\b.{0,500}/, COMMENT),
    {
      match: /__END__(?<![^\n]__END__)(?=\r?\n)/,
      enter: mode({ kind: 'raw', label: 'the data after __END__', literal: { isBare: true } }, () => []),
    },
    { match: SPECIAL_GLOBAL },
    {
      match: /(?::(?<![\w"'?:]:))?["']/,
      decide: ({ token }) => ({ enter: literal(token.endsWith('"') ? 'Q"' : "q'") }),
    },
    { match: /`(?<!(?:\bdef |\.|[^\w]:)`)/, decide: () => ({ enter: literal('Q`') }) },
    { match: /%[qQwWiIrsx]?[!-/:-@[\]^`{-~]/, decide: percent },
    { match: /\//, decide: slash },
    { match: CHARACTER, decide: question },
  ];
  const heredoc = heredocRule(() => rules, holes);
  // Where the hole ends on the opener's line, the lines of the heredoc are taken for the string around it.
  const heredocInHole = { ...heredoc, match: new RegExp(`${heredoc.match.source}(?=[^}\\n]{0,500}\\n)`) };
  return mode(CODE, () => [heredoc, ...rules]);
}
