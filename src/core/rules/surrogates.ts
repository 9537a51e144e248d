import { matchAt, matchEnd } from '../text/matching';
import { isHighSurrogate, isSurrogate, notation } from '../unicode/code-points';
import { type CharacterCheck, only, type RuleFamily } from './parts/detection';
import { asEscape, endsInBackslash, offer, preferFirst, removal, replacement } from './parts/fixes';
import { defineRule } from './parts/rule';

const UNPAIRED_SURROGATE = defineRule({
  id: 'unpaired-surrogate',
  name: ['half character', 'half characters'],
  severity: 'error',
  safety: 'fix-all',
  what: 'Half of a UTF-16 surrogate pair.',
  why: 'It is no character. UTF-8 cannot hold it, and saving turns it into U+FFFD.',
  example: 'a<U+D83D>b',
  fix: 'Remove it, or replace it with U+FFFD.',
});

const UNPAIRED_SURROGATE_ESCAPE = defineRule({
  id: 'unpaired-surrogate-escape',
  name: ['escaped half character', 'escaped half characters'],
  severity: 'warning',
  safety: 'fix-all',
  what: 'An escape for half of a surrogate pair, in a string of JSON, JavaScript, TypeScript, Java, C# or properties.',
  why: 'It is what remains of an emoji that was cut in two, and strict parsers reject it. Patterns, bounds and char literals are exempt.',
  example: '"a\\ud83d"',
  fix: 'Remove it, or replace it with the escape for U+FFFD. Code may mean it, so Fix All removes it only from JSON and properties.',
});

function halfOf(value: number): string {
  const [half, missing] = isHighSurrogate(value) ? ['high', 'after'] : ['low', 'before'];
  return `${notation(value)} is a ${half} surrogate, and the other half is missing ${missing} it`;
}

/** The scanner itself triggers this check, at any surrogate that is not part of a pair. */
const surrogates: CharacterCheck = {
  triggers: () => [],
  check(scan, at, value) {
    if (!isSurrogate(value)) return undefined;
    const span = { start: at, end: at + 1 };
    const context = scan.contextAt(at);
    scan.report(UNPAIRED_SURROGATE, at, span.end, () => ({
      message: `This is half of a character, such as an emoji that was cut in two, and UTF-8 cannot store it. ${halfOf(value)}.`,
      fixes: preferFirst(
        removal(scan, context, span),
        replacement('Replace with U+FFFD', span, '\uFFFD'),
        asEscape(scan, context, span),
      ),
    }));
    return span.end;
  },
};

const escapeOf = (digits: string): string =>
  `\\\\(?:u{1,8}${digits}|u\\{0{0,8}${digits}\\}|U0000${digits}|x${digits})`;
const HIGH = escapeOf('[Dd][89ABab][0-9A-Fa-f]{2}');
const LOW = escapeOf('[Dd][C-Fc-f][0-9A-Fa-f]{2}');
const HALF = new RegExp(`${HIGH}|${LOW}`, 'y');
/** The halves may be apart by a line continuation, or by the seam between two joined strings. */
const SEAM = '(?:\\\\\\r?\\n[ \\t]{0,200}|["\'`]\\s{0,200}\\+\\s{0,200}["\'`])?';
const BEFORE_LOW = new RegExp(`${SEAM}${LOW}`, 'y');
const AFTER_HIGH = new RegExp(`(?<=(${HIGH}${SEAM}))`, 'y');

/** In a string that is meant for a regular expression: a range, a class, or a high half before either. */
const RANGE_AHEAD = /-\\[uUx]|(?:\(\?:|\()?(?:\[\^?)?\\[uUx]\{?0*[Dd][C-Fc-f]/y;
const RANGE_OR_CLASS_BEHIND =
  /(?<=\\[uUx][0-9A-Fa-f{}]{2,10}(?:-|[\]|(]|\(\?:)|\[\^?(?:\\[uUx][0-9A-Fa-f{}]{2,10}-?|\\\\?\w-?){0,60})/y;
const CLOSES_CLASS = /[^\]"'\r\n]{0,900}\]/y;

function isInPattern(text: string, start: number, end: number): boolean {
  if (text[end] !== '\\' && matchEnd(RANGE_AHEAD, text, end) >= 0) return true;
  if (matchEnd(RANGE_OR_CLASS_BEHIND, text, start) < 0) return false;
  return /[-\]|(:]/.test(text.charAt(start - 1)) || matchEnd(CLOSES_CLASS, text, end) >= 0;
}

/** As in `unit >= "\uD800"`. */
const isBound = (text: string, start: number, end: number): boolean =>
  /[<>]=? ?["'`]$/.test(text.slice(Math.max(0, start - 4), start)) && text[end] === text[start - 1];

function isPaired(text: string, start: number, end: number, value: number): boolean {
  if (isHighSurrogate(value)) return matchEnd(BEFORE_LOW, text, end) >= 0;
  const high = matchAt(AFTER_HIGH, text, start)?.[1];
  return high !== undefined && !endsInBackslash(text, start - high.length);
}

const surrogateEscapes: CharacterCheck = {
  triggers: (subject) => (subject.language.hasSurrogateEscapes ? only(0x5c) : []),
  check(scan, start) {
    const { text, subject } = scan;
    const end = matchEnd(HALF, text, start);
    if (end < 0) return undefined;
    const escape = text.slice(start, end);
    const value = parseInt(escape.replace('}', '').slice(-4), 16);
    const { format } = subject.language;
    if ((escape[1] !== 'u' && format !== 'csharp') || isPaired(text, start, end, value)) return undefined;
    const context = scan.contextAt(start);
    if (
      context.kind !== 'string' ||
      scan.isInsideToken(start) ||
      isInPattern(text, start, end) ||
      isBound(text, start, end)
    )
      return undefined;
    const span = { start, end };
    scan.report(UNPAIRED_SURROGATE_ESCAPE, start, end, () => ({
      message: `${escape} is half of a character, such as an emoji that was cut in two, and strict parsers reject it. ${halfOf(value)}.`,
      fixes: (format === 'json' || format === 'properties' ? preferFirst : offer)(
        removal(scan, context, span),
        replacement('Replace with \\uFFFD', span, '\\uFFFD'),
      ),
    }));
    return end;
  },
};

export const unpairedSurrogates = {
  rules: [UNPAIRED_SURROGATE, UNPAIRED_SURROGATE_ESCAPE],
  checks: [surrogates, surrogateEscapes],
} satisfies RuleFamily;
