// Each character is reported only where no script and no emoji has a use for it.
import type { Context } from '../syntax/lexer';
import { matchEnd } from '../text/matching';
import type { Span } from '../text/span';
import { codePointsOf, unitCount } from '../unicode/code-points';
import { describe } from '../unicode/names';
import { visible } from '../unicode/visible';
import { RIGHT_TO_LEFT } from './bidi-control';
import {
  type CharacterCheck,
  type CodePointRange,
  only,
  type RuleFamily,
  type Scan,
} from './parts/detection';
import { asEscape, preferFirst, removal, replacement } from './parts/fixes';
import { isPrinted, lineAfter, lineBefore, placeAt } from './parts/places';
import { defineRule, type Details } from './parts/rule';

export const INVISIBLE_CHARACTER = defineRule({
  id: 'invisible-character',
  name: ['invisible character', 'invisible characters'],
  severity: 'information',
  safety: 'fix-all',
  what: 'A zero-width space, a byte order mark in mid-text or hidden tag characters; in code and commands, also a no-break space, a soft hyphen or a line separator.',
  why: 'It makes equal-looking text differ, and can carry hidden text. What emoji and scripts need is exempt.',
  example: 'user<U+200B>name',
  fix: 'Remove it. A no-break space becomes a space.',
});

const [ZERO_WIDTH_SPACE, NON_JOINER, BYTE_ORDER_MARK, FIRST_TAG] = [0x200b, 0x200c, 0xfeff, 0xe0000];

/** Scripts that are written without spaces, and mark the places for a line break with U+200B. */
const UNSPACED =
  /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Tai_Tham}\p{sc=Javanese}\p{sc=Balinese}]/u;
const HANGUL = /(?![\u3164\uFFA0])\p{sc=Hangul}/u;
/** German typography keeps f and the next letter from forming a ligature. */
const BROKEN_LIGATURE = /(?<=[a-z]f)\u200C[filt]/y;
/** Direction marks have a use at the edge of a Latin word. Joiners do not. */
const IN_ASCII_WORD =
  /(?<=\w)[\u200C-\u200F\u2060\u180E]{1,20}\w|(?<=\w)[\u200C\u200D](?![^\0-\x7F])|(?<![^\0-\x7F])[\u200C\u200D]\w/y;

const FLAG_TAGS = /(?<=\u{1F3F4})[\u{E0030}-\u{E0039}\u{E0061}-\u{E007A}]{3,7}\u{E007F}/uy;
const TAGS = /[\u{E0000}-\u{E007F}]{1,500}/uy;
const SELECTOR = '[\\uFE00-\\uFE0F\\u{E0100}-\\u{E01EF}]';
/** One selector picks a glyph, and a second is a common slip. A row of them carries data. */
const SELECTORS = new RegExp(`${SELECTOR}{3,500}`, 'uy');

const SPACES: CodePointRange[] = [...only(0xa0, 0x202f, 0x205f, 0x3000), [0x2002, 0x200a]];
const isSpace = (value: number): boolean => SPACES.some(([first, last]) => value >= first && value <= last);

const [SOFT_HYPHEN, LINE_SEPARATOR, PARAGRAPH_SEPARATOR] = [0xad, 0x2028, 0x2029];
const isSeparator = (value: number): boolean => value === LINE_SEPARATOR || value === PARAGRAPH_SEPARATOR;

/** For the characters that text has a use for. */
function isInSyntax(scan: Scan, at: number, value: number): boolean {
  const { text, subject } = scan;
  const context = scan.contextAt(at);
  if (context.kind === 'markup') return subject.xml !== undefined || subject.language.format === 'html';
  if (subject.xml || (value !== SOFT_HYPHEN && !subject.language.needsAsciiSpace)) return false;
  const startsLine = text[at - 1] === '\n' && context.literal?.isLines;
  if (subject.language.bareText === 'values' && (context.kind === 'code' || startsLine)) return true;
  const place = placeAt(scan, context, at);
  if (place === 'command') return !isPrinted(lineBefore(text, at));
  if (place !== 'value') return place === 'code';
  return /^\s*(?:- )?[\w.-]+$/.test(lineBefore(text, at)) && /^[\w.-]*:(?: |$)/.test(lineAfter(text, at + 1));
}

const around = (text: string, at: number, reach: number): string =>
  text.slice(Math.max(0, at - reach), at + reach + 1);

function isOutOfPlace({ text, base }: Scan, at: number, value: number): boolean {
  if (value === BYTE_ORDER_MARK) return base + at > 0;
  if (value === ZERO_WIDTH_SPACE) return !UNSPACED.test(around(text, at, 8));
  if (value === 0x3164 || value === 0xffa0) return !HANGUL.test(around(text, at, 2));
  if (matchEnd(IN_ASCII_WORD, text, at) < 0) return false;
  return (
    !(value === NON_JOINER && matchEnd(BROKEN_LIGATURE, text, at) >= 0) &&
    !RIGHT_TO_LEFT.test(around(text, at, 100))
  );
}

function messageFor(found: string, value: number): string {
  const values = codePointsOf(found);
  if (value === BYTE_ORDER_MARK)
    return `An invisible byte order mark is in the middle of the text, where it counts as a character (${describe(value)}).`;
  if (values.length === 1)
    return `An invisible character is hidden here, so this text will not match what it looks like (${describe(value)}).`;
  if (value < FIRST_TAG || value > FIRST_TAG + 0x7f)
    return `Data may be hidden here, in ${values.length} invisible variation selectors.`;
  const hidden = String.fromCharCode(...values.map((each) => each - FIRST_TAG));
  return `The text "${visible(hidden)}" is hidden here, in ${values.length} invisible tag characters.`;
}

function details(scan: Scan, context: Context, span: Span, value: number): Details {
  const partsWords = isSeparator(value) && /^\w.\w$/s.test(around(scan.text, span.start, 1));
  if (isSpace(value) || partsWords) {
    const fixes = preferFirst(replacement('Replace with a space', span, ' '));
    return {
      message: `This looks like a space, but the syntax does not take it for one (${describe(value)}).`,
      fixes,
    };
  }
  return {
    message: messageFor(scan.text.slice(span.start, span.end), value),
    fixes: preferFirst(removal(scan, context, span), asEscape(scan, context, span)),
  };
}

/** The end of what is invisible and out of place at `at`, or -1. */
function faultEnd(scan: Scan, at: number, value: number): number {
  if (value >= FIRST_TAG) return matchEnd(value <= FIRST_TAG + 0x7f ? TAGS : SELECTORS, scan.text, at);
  if (value >= 0xfe00 && value <= 0xfe0f)
    return scan.text.charCodeAt(at + 1) < 0xdb40 ? -1 : matchEnd(SELECTORS, scan.text, at);
  if (isSpace(value) || isSeparator(value) || value === SOFT_HYPHEN)
    return isInSyntax(scan, at, value) ? at + 1 : -1;
  return isOutOfPlace(scan, at, value) ? at + unitCount(value) : -1;
}

const invisible: CharacterCheck = {
  triggers: (subject) => [
    [0x200b, 0x200f],
    [0xfe00, 0xfe0f],
    [FIRST_TAG, 0xe01ef],
    ...only(0x180e, 0x2060, 0x3164, 0xffa0, BYTE_ORDER_MARK),
    ...(subject.language.hasGrammar && subject.language.content !== 'prose' ? only(SOFT_HYPHEN) : []),
    ...(subject.xml || subject.language.needsAsciiSpace || subject.language.format === 'html' ? SPACES : []),
    ...(subject.language.needsAsciiSpace ? only(LINE_SEPARATOR, PARAGRAPH_SEPARATOR) : []),
  ],
  check(scan, at, value) {
    const flagEnd = value >= FIRST_TAG ? matchEnd(FLAG_TAGS, scan.text, at) : -1;
    if (flagEnd >= 0) return flagEnd;
    const end = faultEnd(scan, at, value);
    if (end < 0) return undefined;
    const context = scan.contextAt(at);
    scan.report(INVISIBLE_CHARACTER, at, end, () => details(scan, context, { start: at, end }, value), value);
    return end;
  },
};

export const invisibleCharacter = { rules: [INVISIBLE_CHARACTER], checks: [invisible] } satisfies RuleFamily;
