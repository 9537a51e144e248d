import type { Context } from '../syntax/lexer';
import { matchEnd } from '../text/matching';
import type { Span } from '../text/span';
import { describe } from '../unicode/names';
import { windows1252Character } from '../unicode/windows-1252';
import { xmlLegality } from '../unicode/xml-characters';
import { type CharacterCheck, only, type RuleFamily, type Scan } from './parts/detection';
import { asEscape, asOnlyEscape, disposals, offer, preferFirst, replacement } from './parts/fixes';
import { defineRule, type Details, type Remedy } from './parts/rule';

const XML_ILLEGAL_CHARACTER = defineRule({
  id: 'xml-illegal-character',
  name: ['character that XML forbids', 'characters that XML forbids'],
  severity: 'error',
  safety: 'on-save',
  mendsLiterals: true,
  what: 'A character that the XML version of the document does not allow.',
  why: 'A parser stops at it, wherever it stands.',
  example: '<a>x<U+0008>y</a>',
  fix: 'Remove it, with the rest of a terminal sequence, or replace it with U+FFFD or a space. U+000B and U+000C become a space. XML 1.1 gets a reference, and only that is done on save.',
});

export const CONTROL_CHARACTER = defineRule({
  id: 'control-character',
  name: ['control character', 'control characters'],
  severity: 'warning',
  safety: 'fix-all',
  what: 'A control character outside XML; in XML, a C1 control that betrays Windows-1252.',
  why: 'It cannot be seen, and is seldom meant. Terminal sequences in logs and form feeds in source are exempt.',
  example: 'it<U+0092>s',
  fix: 'Remove it, with the rest of a terminal sequence, or write the Windows-1252 character that it stood for. U+000B and U+000C become a space.',
});

const [BELL, FORM_FEED, ESCAPE, NEXT_LINE] = [0x07, 0x0c, 0x1b, 0x85];

/** What exports put between fields in place of a comma. */
const SEPARATORS = [0x01, 0x1c, 0x1d, 0x1e, 0x1f];

const TERMINAL_SEQUENCE = /\x1B(?:\[[0-?]{0,64}[ -/]?[@-~]|[\]()\\=>78])/y;
const AFTER_TERMINAL_COMMAND = /(?<=\x1B\][^\x07\n]{0,900})/y;

/** The character that a C1 control was, if Windows-1252 text was read as Latin-1. */
export function intended(value: number): string | undefined {
  const char = value >= 0x80 && value <= 0x9f ? windows1252Character(value) : undefined;
  return char?.charCodeAt(0) === value ? undefined : char;
}

export const lostInLatin1 = (char: string, value: number): string =>
  `This was probably ${char}, and is now an invisible control character (${describe(value)}). Windows-1252 text was read as Latin-1.`;

const restoration = (span: Span, char?: string): Remedy | undefined =>
  char === undefined ? undefined : replacement(`Replace with ${char}`, span, char);

function isMeant({ text, subject }: Scan, at: number, value: number): boolean {
  if (value === FORM_FEED) return subject.language.format !== 'json';
  if (subject.language.hasGrammar && !subject.language.hasTerminalSequences) return false;
  if (value === ESCAPE) return subject.language.id === 'log' || matchEnd(TERMINAL_SEQUENCE, text, at) >= 0;
  return value === BELL && matchEnd(AFTER_TERMINAL_COMMAND, text, at) >= 0;
}

function illegalInXml(scan: Scan, context: Context, span: Span, value: number): Details {
  const version = scan.subject.xml?.version ?? '1.0';
  const reference = asOnlyEscape(scan, context, span);
  const others = [...disposals(scan, context, span, value), restoration(span, intended(value))];
  const exception =
    xmlLegality(value, version) === 'reference only' ? ', except as a character reference' : '';
  return {
    message: `A parser stops at this invisible character: ${describe(value)} is not allowed in XML ${version}${exception}.`,
    fixes: reference ? offer(reference, ...others) : preferFirst(...others),
  };
}

function strayControl(scan: Scan, context: Context, span: Span, value: number): Details {
  const char = intended(value);
  const [first, ...rest] = char
    ? [restoration(span, char), ...disposals(scan, context, span, value)]
    : disposals(scan, context, span, value);
  // U+0085 may be a line break, and half of a terminal sequence is worse than all of it.
  const isCut = first?.edits[0]?.end === span.end && matchEnd(TERMINAL_SEQUENCE, scan.text, span.start) >= 0;
  const isUnclear =
    value === NEXT_LINE || isCut || (scan.subject.language.format === 'csv' && SEPARATORS.includes(value));
  return {
    message: char
      ? lostInLatin1(char, value)
      : `An invisible control character is hidden here (${describe(value)}).`,
    fixes: (isUnclear ? offer : preferFirst)(first, asEscape(scan, context, span), ...rest),
  };
}

const controls: CharacterCheck = {
  triggers: (subject) => [
    [0x00, 0x08],
    [0x0b, 0x0c],
    [0x0e, 0x1f],
    [0x7f, 0x9f],
    ...(subject.xml ? only(0xfffe, 0xffff) : []),
  ],
  check(scan, at, value) {
    const { xml } = scan.subject;
    const span = { start: at, end: at + 1 };
    const context = scan.contextAt(at);
    if (xml && !context.isTemplateCode && xmlLegality(value, xml.version) !== 'allowed') {
      scan.report(XML_ILLEGAL_CHARACTER, at, span.end, () => illegalInXml(scan, context, span, value), value);
    } else if (
      value < 0xa0 &&
      (xml && value >= 0x7f ? xml.version === '1.0' && intended(value) : !isMeant(scan, at, value))
    ) {
      scan.report(CONTROL_CHARACTER, at, span.end, () => strayControl(scan, context, span, value), value);
    }
    return span.end;
  },
};

export const controlCharacters = {
  rules: [XML_ILLEGAL_CHARACTER, CONTROL_CHARACTER],
  checks: [controls],
} satisfies RuleFamily;
