// Which curly quotes were meant as straight ones, and which belong together.
import type { Context } from '../../syntax/lexer';
import { matchAt } from '../../text/matching';
import { asciiPunctuation } from '../../unicode/lookalikes';
import type { Scan } from '../parts/detection';
import { isPrinted, lineAfter, lineBefore, type Place, placeAt, textBefore } from '../parts/places';

/** The offsets of the quotes to straighten, and whether they are plainly the two ends of a string. */
export interface Quotes {
  readonly offsets: readonly number[];
  readonly isPlain: boolean;
}

const DOUBLES = '\\xAB\\xBB\\u201C-\\u201F\\u2033\\uFF02';
const SINGLES = '\\xB4\\u2018-\\u201B\\u2032\\uFF07';
/** An apostrophe closes nothing. */
const CLOSERS: Record<string, RegExp> = {
  '"': new RegExp(`[${DOUBLES}]`),
  "'": new RegExp(`(?<!\\p{L})[${SINGLES}]|[${SINGLES}](?!\\p{L})`, 'u'),
};

function opened(text: string, at: number, straight: string): Quotes & { content?: string } {
  const after = lineAfter(text, at + 1);
  const curly = after.search(CLOSERS[straight] as RegExp);
  const plain = after.indexOf(straight);
  const endsString = plain >= 0 && /^[ ]*(?:[,:;)\]}>/+]|$)|^ +[\w:-]+=/.test(after.slice(plain + 1));
  if (curly >= 0 && !(plain >= 0 && plain < curly && endsString)) {
    const content = after.slice(0, curly);
    return {
      offsets: [at, at + 1 + curly],
      content,
      isPlain: !content.includes(straight) && !content.endsWith('\\'),
    };
  }
  return { offsets: [at], content: plain < 0 ? undefined : after.slice(0, plain), isPlain: endsString };
}

const VALUE = `"[^"]*"|'[^']*'|[${DOUBLES}${SINGLES}][^<>=]*[${DOUBLES}${SINGLES}"']|\\{[^{}]*\\}|[\\w.#/-]+`;
const TAG_UP_TO_VALUE = `<[?!]?[\\w:.-]+(?:\\s+[\\w:.@#-]+(?:\\s*=\\s*(?:${VALUE}))?)*\\s+[\\w:.@#-]+\\s*=\\s*`;
const BEFORE_VALUE = new RegExp(`^${TAG_UP_TO_VALUE}$`);
const IN_VALUE = new RegExp(`^${TAG_UP_TO_VALUE}["'][^"'<>${DOUBLES}\\u2018]*$`);
const AFTER_EQUALS = /(?<== ?)/y;
const ENDS_VALUE = / ?[/?]?>| +[\w:.-]{1,40}=["'\u2018-\u201E]/y;

/** Rules out the quotes of prose without asking the lexer. */
export const mayBeInTag = (text: string, at: number): boolean =>
  matchAt(AFTER_EQUALS, text, at) !== null || matchAt(ENDS_VALUE, text, at + 1) !== null;

function inTag(text: string, at: number, straight: string): Quotes | undefined {
  const before = textBefore(text, at);
  const tag = before.slice(Math.max(0, before.lastIndexOf('<')));
  if (BEFORE_VALUE.test(tag)) return opened(text, at, straight);
  const isClosing = matchAt(ENDS_VALUE, text, at + 1) !== null && IN_VALUE.test(tag);
  return isClosing && tag.lastIndexOf(straight) === tag.search(/["'][^"']*$/)
    ? { offsets: [at], isPlain: false }
    : undefined;
}

/** A string that a straight quote opens, and that nothing but this curly one closes. */
function closing(text: string, at: number, straight: string): Quotes | undefined {
  const rest = /[)\]};,]{1,9} ?[;{]?(?=[\r\n]|$)| ?[,:] ?["'][A-Za-z_][^"'\r\n]{0,200}["']/y;
  const isAtEnd =
    matchAt(rest, text, at + 1) ?? (straight === '"' ? matchAt(/[\r\n]|$/y, text, at + 1) : null);
  if (!isAtEnd) return undefined;
  const parts = lineBefore(text, at).replace(/\\./g, '').split(straight);
  const [content = '', lead = ''] = [parts.at(-1), parts.at(-2)];
  const isOpenedHere = parts.length % 2 === 0 && /[=(,:[{\s]$/.test(lead);
  return isOpenedHere && !/[\xAB\u2018\u201A\u201C-\u201E"'`]/.test(content)
    ? { offsets: [at], isPlain: false }
    : undefined;
}

/** Other letters, a placeholder, the end of a sentence, or four words. */
const PROSE = /[^ -~]|%[{(a-z]|%\d\$|(?<!\{)\{(?!\{ )|[a-z][.!?]$|(?:[A-Za-z]\S* ){3}/;

/** Prose has quotes too, but seldom around the whole of a value that is a name, a number or a path. */
function isSetting(before: string, content: string, after: string): boolean {
  const isInFlow = /(?:^\s*|[:-] +)[[{][^\]}]*$/.test(before);
  const isWhole = isInFlow
    ? /[[{,:] *$/.test(before) && /^ *(?:[,:\]}]|$)/.test(after)
    : /^ *(?:#|$)/.test(after)
      ? /(?:[:=] *|^\s*(?:- +)+)$/.test(before)
      : /^\s*(?:- +)*$/.test(before) && /^ *:(?: |$)/.test(after);
  return isWhole && !PROSE.test(content);
}

/** In a message, only quotes around all of it were meant for the shell. */
function isArgument(before: string, after: string): boolean {
  if (!/(?:^|[\s=([,]|\s-\w)$/.test(before) || /[^\0-\x7F] ?$/.test(before)) return false;
  if (before.endsWith('=') || !isPrinted(before)) return true;
  return !isPrinted(before.replace(/(?: +-\w+)* *$/, '')) && /^\s*(?:[;&|>#)\\]|$)/.test(after);
}

function inWords(text: string, at: number, straight: string, place: Place): Quotes | undefined {
  const quotes = opened(text, at, straight);
  const { content } = quotes;
  if (content === undefined || /[\xAB\xBB]/.test(text.charAt(at))) return undefined;
  const [before, after] = [lineBefore(text, at), lineAfter(text, at + content.length + 2)];
  const isMeant = place === 'command' ? isArgument(before, after) : isSetting(before, content, after);
  return isMeant ? { offsets: quotes.offsets, isPlain: false } : undefined;
}

export function quotesAt(scan: Scan, context: Context, at: number): Quotes | undefined {
  const { text, subject } = scan;
  const straight = asciiPunctuation().get(text.charAt(at)) as string;
  const { kind, format } = context;
  if (['markup', 'attribute', 'instruction'].includes(kind) || (kind === 'string' && format === 'html'))
    return inTag(text, at, straight);
  const place = placeAt(scan, context, at);
  if (place === 'code') return opened(text, at, straight);
  if (place) return inWords(text, at, straight, place);
  const isQuoted = kind === 'string' && !context.literal?.isBare && !context.literal?.isLines;
  return isQuoted && !subject.language.readsLookalikes && /[\u2019\u201D]/.test(text.charAt(at))
    ? closing(text, at, straight)
    : undefined;
}
