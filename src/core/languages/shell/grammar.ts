// The POSIX shell with the additions of bash. The name of a command is code; its arguments are literals.
import type { Context, LiteralKind } from '../../syntax/lexer';
import { type Decision, mode, type Mode, modeSyntax, type Sight, type TokenRule } from '../../syntax/modes';
import type { Edit } from '../../text/edits';
import { matchEnd } from '../../text/matching';
import { between, CODE, COMMENT, ESCAPE } from '../parts/token-rules';
import { ANNOUNCEMENT, hereDocuments, withAnnouncement } from './here-documents';
import {
  BACKQUOTED,
  BARE_WORD,
  DOLLAR_QUOTED,
  DOUBLE_QUOTED,
  DOUBLE_SEAM,
  hereDocument,
  SINGLE_QUOTED,
  SINGLE_SEAM,
} from './literals';

/** For a script that stands in another language. */
export interface Hosting {
  /** Whether only what is in quotes is a literal. */
  readonly isQuotesOnly?: boolean;
  /** Why it is not certain that the script is for this shell. */
  readonly caveat?: string;
}

const WORD_START = /(?<![^ \t\r\n;&|()<>`])/.source;
const WORD_END = /(?=[ \t\r\n;&|()<>]|$)/;
const OPENS_PART = /(?=['"`]|\$[({'"[])/;
const ASSIGNMENT = /[A-Za-z_]\w{0,100}(?:\[[^\]\s]{0,100}\])?\+?=/.source;

/** Pairs whose second character opens nothing. */
const INERT: readonly TokenRule[] = [ESCAPE, { match: /\$\$/ }];

const KEYWORD = '(?:[!{]|if|then|elif|else|while|until|do|time)';
const SEPARATOR = /^\uFEFF?|(?<!\\\r?)\n|(?<![<>])[;&|]|(?<!=)\(/.source;
const PREFIX = `(?:${KEYWORD}|\\w{1,100}=[^\\s'"(]{0,200})[ \\t]{1,20}`;
const COMMAND_START = new RegExp(`(?<=(?:${SEPARATOR})[ \\t]{0,200}(?:${PREFIX}){0,4})`, 'y');

/** Words that are syntax though no command starts with them. */
const RESERVED =
  /[{}]|\]\]?|(?=in)(?<=\b(?:for|case|select) [^\n;]{1,200} )in|(?=\w)(?<=\b(?:for|select|function) )\w{1,100}/
    .source;

/** Whether the word at `at` would be the name of a command. */
const startsCommand = (text: string, at: number): boolean => matchEnd(COMMAND_START, text, at) >= 0;

/** Code holds values too: the patterns of a case, the items of an array, the first character of a word. */
const replacesLookalike = (text: string, edit: Edit): boolean =>
  edit.text !== '' && !/\p{Cc}/u.test(text.slice(edit.start, edit.end));

const wordRule = (source: string, more: Omit<TokenRule, 'match'>): TokenRule => ({
  match: new RegExp(`${WORD_START}(?:${source})`),
  ...more,
});

export function shellGrammar({ isQuotesOnly, caveat }: Hosting = {}): Mode {
  const quoted = (label: string, literal: LiteralKind, rules: () => TokenRule[]): Mode =>
    mode({ kind: 'string', label, literal, caveat }, rules);
  const closing = (match: RegExp): TokenRule => ({ match, leave: true });

  const code: Context = {
    ...CODE,
    caveat: isQuotesOnly ? undefined : 'a command or an operator stands here',
    mayMend: replacesLookalike,
  };
  const script: Mode = mode(code, () => commands());
  const single = quoted('single quotes', SINGLE_QUOTED, () => [{ match: SINGLE_SEAM }, closing(/'/)]);
  const dollar = quoted("$'\u2026' quotes", DOLLAR_QUOTED, () => [ESCAPE, closing(/'/)]);
  const double: Mode = quoted('double quotes', DOUBLE_QUOTED, () => [
    { match: DOUBLE_SEAM },
    closing(/"/),
    ...expansions(braceInQuotes),
  ]);
  const quotes: TokenRule[] = [
    { match: /\$'/, enter: dollar },
    { match: /'/, enter: single },
    { match: /\$?"/, enter: double },
  ];

  // It may hold text, as in ${name:-text}, so it is not of the kind of code.
  const inBraces: Context = {
    kind: 'raw',
    label: 'an expansion',
    caveat: 'its operator decides what is special',
  };
  const brace: Mode = mode(inBraces, () => [closing(/\}/), ...expansions(brace), ...quotes]);
  const braceInQuotes: Mode = mode(inBraces, () => [
    closing(/\}/),
    ...expansions(braceInQuotes),
    { match: /"/, enter: mode({ ...inBraces, label: 'quotes in an expansion' }, double.rules) },
  ]);
  const backquotes = between(
    /`/,
    /`/,
    { kind: 'raw', label: 'backquotes', literal: { ...BACKQUOTED, inner: modeSyntax(script) } },
    ESCAPE,
  );
  const arithmeticUntil = (close: RegExp): Mode =>
    mode(code, () => [closing(close), { match: /\(/, enter: group }, ...expansions(brace), ...quotes]);
  const [group, arithmetic, oldArithmetic] = [/\)/, /\)\)?/, /\]/].map(arithmeticUntil) as [Mode, Mode, Mode];

  const substitutions = (braces: Mode): TokenRule[] => [
    { match: /\$\(\(/, enter: arithmetic },
    { match: /\$\(/, enter: nested },
    { match: /\$\[/, enter: oldArithmetic },
    { match: /\$\{/, enter: braces },
    backquotes,
  ];
  const expansions = (braces: Mode): TokenRule[] => [...INERT, ...substitutions(braces)];

  const enterBody = hereDocuments((expands, stripsTabs) => [
    {
      kind: expands ? 'string' : 'raw',
      label: 'a here-document',
      literal: isQuotesOnly ? undefined : hereDocument(expands, stripsTabs),
    },
    // A line that goes on from the one before it is not the delimiter.
    expands ? [{ match: /\\\n[^\\$`]/ }, ...expansions(braceInQuotes)] : [],
  ]);

  // A word is of the kind of code, since a no-break space or a curly quote in it was meant as syntax.
  const word = mode({ kind: 'code', label: 'a word', literal: BARE_WORD }, () => [
    closing(WORD_END),
    closing(OPENS_PART),
    ...INERT,
  ]);
  const intoArgument = ({ text, at, token }: Sight): Decision =>
    startsCommand(text, at + token.length) ? { length: text[at] === '\\' ? 2 : 1 } : { enter: word };
  const words: TokenRule[] = [
    wordRule(`${ASSIGNMENT}(?![('"\`]|\\$[({'"[])`, { enter: word }),
    wordRule(`${ASSIGNMENT}|\\d{1,3}(?=[<>])`, {}),
    wordRule(`(?:${RESERVED})${WORD_END.source}`, {}),
    // The place after a blank where a word is yet to come.
    { match: /(?<=[^\s\\])[ \t](?=[ \t](?![ \t])|\r?\n|$)/, decide: intoArgument },
    { match: /(?<=[ \t\n<>('"`)}])(?=[^ \t\r\n;&|()<>])/, decide: intoArgument },
  ];

  const commands = (...own: TokenRule[]): TokenRule[] => [
    ...own,
    wordRule('#', { enter: mode(COMMENT, () => [closing(/(?=\r?\n)/)]) }),
    wordRule('\\(\\(', { enter: arithmetic }),
    {
      match: ANNOUNCEMENT,
      decide: ({ tag, token }) => ({
        leave: Number(tag !== undefined),
        enter: announcing,
        tag: withAnnouncement(tag, token),
      }),
    },
    { match: /\\\r?\n/ },
    ...quotes,
    ...substitutions(brace),
    ...(isQuotesOnly ? [] : words),
    ...INERT,
  ];

  const announcing: Mode = mode(code, () => commands({ match: /\n/, decide: ({ tag }) => enterBody(tag) }));
  // Parentheses and the patterns of a case matter only where one of them could end a substitution.
  const inSubstitution = (own: () => TokenRule[]): Mode =>
    mode(code, () =>
      commands(
        ...own(),
        wordRule('case(?=[ \\t])', {
          decide: ({ text, at }) => (startsCommand(text, at) ? { enter: patterns } : {}),
        }),
      ),
    );
  const nested: Mode = inSubstitution(() => [closing(/\)/), { match: /\((?!\()/, enter: nested }]);
  const patterns = inSubstitution(() => [wordRule('esac\\b', { leave: true })]);

  return script;
}
