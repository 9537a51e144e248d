// Faults in data that are written as escapes or references, and text that went through an escaper twice. In a program
// an escape says that the character is meant, and so does one that is a whole value.
import { htmlEntity } from '../formats/html';
import type { Context } from '../syntax/lexer';
import { matchAt } from '../text/matching';
import type { Span } from '../text/span';
import { describe } from '../unicode/names';
import { CONTROL_CHARACTER, intended, lostInLatin1 } from './controls';
import { REPLACEMENT_CHARACTER } from './encoding-mismatch';
import { INVISIBLE_CHARACTER } from './invisible-character';
import { NOT_NFC, notNormalized } from './not-nfc';
import { type CharacterCheck, only, type RuleFamily, type Scan } from './parts/detection';
import { endsInBackslash, replacement } from './parts/fixes';
import { atMost, defineRule, type Details, type Rule } from './parts/rule';
import { spelledFor } from '../convert/ascii-spelling';

const ESCAPED_TWICE = defineRule({
  id: 'escaped-twice',
  name: ['character that is escaped twice', 'characters that are escaped twice'],
  severity: 'hint',
  safety: 'manual',
  what: 'An escape that was escaped again, in data or in a page.',
  why: 'The reader sees the escape in place of the character. Escaped markup, as in a feed, and samples of code are exempt.',
  example: '<a>R&amp;amp;D</a>',
  fix: 'Take off one layer.',
});

const [AMPERSAND, PERCENT, BACKSLASH] = [0x26, 0x25, 0x5c];

/** The C1 controls, the combining accents, U+200B and U+FFFD, and a few that the value then rules out. */
const SUSPECT_REFERENCE =
  /&#(?:(1[2-5]\d|[78]\d\d|8203|65533)|x0{0,2}([89][\da-f]|3[0-6][\da-f]|200b|fffd));/iy;
const SUSPECT_ESCAPE = /\\u()(00[89][\dA-Fa-f]|03[0-6][\dA-Fa-f]|200[Bb]|[Ff]{3}[Dd])/y;
/** A letter that is no part of an escape. */
const AFTER_LETTER = /(?<=[A-Za-z])(?<!\\[A-Za-z]|\\[ux][\dA-Fa-f]{2,4})/y;
const ESCAPE_BESIDE = /(?:&#\w{2,6};|\\u[\dA-Fa-f]{4}|[\x80-\xFF])$|^(?:&#|\\u|[\x80-\xFF])/;

const REFERENCES = ['text', 'attribute'];

function isRead({ subject }: Scan, context: Context, lead: string): boolean {
  if (context.isTemplateCode || context.isVerbatim) return false;
  if (lead === '&')
    return REFERENCES.includes(context.kind) && (subject.xml !== undefined || context.format === 'html');
  return (
    context.kind === 'string' &&
    context.format === subject.language.format &&
    subject.language.content === 'data'
  );
}

function faultOf(scan: Scan, context: Context, span: Span, value: number): [Rule, Details] | undefined {
  const { text, subject } = scan;
  const [before, after] = [
    text.slice(Math.max(0, span.start - 12), span.start),
    text.slice(span.end, span.end + 12),
  ];
  const char = intended(value);
  if (char) {
    // A browser reads the reference as Windows-1252. XML 1.1 has no other way to write the control.
    const isMeant =
      context.format === 'html' ||
      subject.xml?.version === '1.1' ||
      (/["'=]$/.test(before) && /^(?:["'\r\n]|$)/.test(after));
    if (isMeant || ESCAPE_BESIDE.test(`${after}\n${before}`)) return undefined;
    const isPlain =
      value !== 0x85 && /[\u2013-\u2026\u20AC\u2122]/.test(char) && !/[\u2020\u2021\u201A\u201E]/.test(char);
    const fix = replacement(
      `Replace with ${char}`,
      span,
      spelledFor(context, char) ?? char,
      isPlain ? 'fix-all' : 'manual',
    );
    return [CONTROL_CHARACTER, { message: lostInLatin1(char, value), fixes: [fix] }];
  }
  if (!matchAt(AFTER_LETTER, text, span.start)) return undefined;
  if (value === 0xfffd)
    return [
      REPLACEMENT_CHARACTER,
      {
        message: `A character was lost before this text was escaped, and ${describe(value)} stands in its place.`,
        fixes: [],
      },
    ];
  if (value === 0x200b && /^[a-z]/.test(after) && subject.language.content === 'data') {
    const message = `This word has an invisible character in it, and will not match what it looks like (${describe(value)}).`;
    return [INVISIBLE_CHARACTER, { message, fixes: [replacement('Remove it', span, '')] }];
  }
  const pair = before.slice(-1) + String.fromCharCode(value);
  const composed = pair.normalize('NFC');
  if (composed.length > 1 || ESCAPE_BESIDE.test(`${after}\n`)) return undefined;
  const whole = { start: span.start - 1, end: span.end };
  const fix = replacement(`Write as one ${composed}`, whole, spelledFor(context, composed) ?? composed);
  return [NOT_NFC, { message: notNormalized(pair, composed), fixes: [fix] }];
}

function checkWritten(scan: Scan, at: number, lead: string): number | undefined {
  const { text } = scan;
  const match = matchAt(lead === '&' ? SUSPECT_REFERENCE : SUSPECT_ESCAPE, text, at);
  if (!match || endsInBackslash(text, at)) return undefined;
  const context = scan.contextAt(at);
  const span = { start: at, end: at + match[0].length };
  const value = match[1] ? Number(match[1]) : parseInt(match[2] as string, 16);
  const [rule, details] = (isRead(scan, context, lead) && faultOf(scan, context, span, value)) || [];
  if (!rule || !details) return undefined;
  // All but a lost Windows-1252 character may have been written so on purpose.
  const anew = (): Details => ({ ...details, fixes: details.fixes.map((fix) => ({ ...fix })) });
  scan.report(rule === CONTROL_CHARACTER ? rule : atMost('hint', rule), at, span.end, anew, value);
  return span.end;
}

/** The outer escape, by its first character. Escaped bytes of UTF-8 need more than one layer taken off. */
const TWICE: Record<string, RegExp> = {
  '&': /&amp;(?=(#\d{2,6}|#x[\dA-Fa-f]{2,5}|[A-Za-z]{2,8});)/y,
  '\\': /\\\\(?!u00[Cc][23]\\)(?=u(?:00[C-Fc-f]|0[1-5][\dA-Fa-f])[\dA-Fa-f])(?<=[A-Za-z]{2}\\\\)/y,
  '%': /%25(?=20\w|[C-E][\dA-F]%25[89AB])(?<=\/[\w.-]{0,100}%25)/y,
};

/** Escaped markup, as in a feed or in a string of Android, and text about markup. */
const MARKUP_NEAR =
  /&lt;|&#0*60;|&#x3c;|<(?:code|pre|tt|kbd|samp|literal|programlisting|screen|userinput|computeroutput|xmp|textarea|description|summary|content)\b|type=["']html|\bentit(?:y|ies)\b|escap|U\+/i;
const NESTED_ADDRESS = /%2F|%3[ADF]|\?/i;

function checkTwice(scan: Scan, at: number, lead: string): number | undefined {
  const { text, subject } = scan;
  const match = matchAt(TWICE[lead] as RegExp, text, at);
  if (!match || (match[1] && !match[1].startsWith('#') && htmlEntity(match[1]) === undefined))
    return undefined;
  const context = scan.contextAt(at);
  const before = text.slice(Math.max(0, at - 1000), at);
  const span = { start: at, end: at + match[0].length };
  if (lead === '%') {
    if (
      context.kind === 'comment' ||
      NESTED_ADDRESS.test(/(?<![^\s"'<>])[^\s"'<>]*$/.exec(before)?.[0] ?? '')
    )
      return undefined;
  } else if (
    !isRead(scan, context, lead) ||
    (lead === '&' &&
      (subject.language.hasAndroidStrings || MARKUP_NEAR.test(before + text.slice(at, at + 200))))
  ) {
    return undefined;
  }
  const end = span.end + (match[1] ? match[1].length + 1 : lead === '%' ? 2 : 5);
  const seen = lead + text.slice(span.end, end);
  // XML knows five names, so another is written as its character.
  const named =
    subject.xml && match[1] && !/^(?:#|(?:amp|lt|gt|quot|apos)$)/.test(match[1])
      ? htmlEntity(match[1])
      : undefined;
  const once = (named && spelledFor(context, named)) ?? seen;
  scan.report(ESCAPED_TWICE, at, end, () => ({
    message: `This seems to be escaped twice: the reader gets ${seen} in place of the character.`,
    fixes: [replacement(`Write as ${once}`, { start: at, end }, once)],
  }));
  return end;
}

const written: CharacterCheck = {
  triggers({ xml, language }) {
    const isData = language.content === 'data' || language.content === 'page';
    if (!language.hasGrammar || !isData) return [];
    return only(PERCENT, xml || language.content === 'page' ? AMPERSAND : BACKSLASH);
  },
  check(scan, at) {
    const lead = scan.text.charAt(at);
    return (lead === '%' ? undefined : checkWritten(scan, at, lead)) ?? checkTwice(scan, at, lead);
  },
};

export const writtenFaults = { rules: [ESCAPED_TWICE], checks: [written] } satisfies RuleFamily;
