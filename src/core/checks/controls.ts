// xml-illegal-character and control-character.
import type { Context } from '../syntax/lexer';
import { matchEnd } from '../text/search';
import type { Span } from '../unicode/graphemes';
import { describe } from '../unicode/names';
import { windows1252Character } from '../unicode/windows-1252';
import { xmlLegality } from '../unicode/xml-characters';
import type { Fix } from './finding';
import { asEscape, disposals, offer, preferFirst, replacement } from './fixes';
import { type CharacterCheck, type Details, only, type Scan } from './scan';

const [BELL, FORM_FEED, ESCAPE, NEXT_LINE] = [0x07, 0x0c, 0x1b, 0x85];

const TERMINAL_SEQUENCE = /\x1B(?:\[[0-?]{0,64}[ -/]?[@-~]|[\]()\\=>78])/y;
const AFTER_TERMINAL_COMMAND = /(?<=\x1B\][^\x07\n]{0,900})/y;

/** The character that a C1 control was, if Windows-1252 text was read as Latin-1. */
function intended(value: number): string | undefined {
  const char = value >= 0x80 && value <= 0x9f ? windows1252Character(value) : undefined;
  return char?.charCodeAt(0) === value ? undefined : char;
}

const restoration = (span: Span, char?: string): Fix | undefined =>
  char === undefined ? undefined : replacement(`Replace with ${char}`, span, char);

function isMeant({ text, plan }: Scan, at: number, value: number): boolean {
  const { languageId } = plan.options;
  if (value === FORM_FEED) return plan.language.format !== 'json';
  if (plan.language.hasGrammar) return false;
  if (value === ESCAPE) return languageId === 'log' || matchEnd(TERMINAL_SEQUENCE, text, at) >= 0;
  return value === BELL && matchEnd(AFTER_TERMINAL_COMMAND, text, at) >= 0;
}

function illegalInXml(scan: Scan, context: Context, span: Span, value: number): Details {
  const version = scan.plan.xml?.version ?? '1.0';
  const reference = asEscape(scan, context, span);
  const others = [...disposals(scan, context, span, value), restoration(span, intended(value))];
  const exception =
    xmlLegality(value, version) === 'reference only' ? ', except as a character reference' : '';
  return {
    message: `${describe(value)} is not allowed in XML ${version}${exception}.`,
    fixes: reference ? preferFirst(reference, ...others) : preferFirst(...others),
  };
}

function strayControl(scan: Scan, context: Context, span: Span, value: number): Details {
  const char = intended(value);
  const [first, ...rest] = char
    ? [restoration(span, char), ...disposals(scan, context, span, value)]
    : disposals(scan, context, span, value);
  // U+0085 may be a line break, and half of a terminal sequence is worse than all of it.
  const isUnclear = value === NEXT_LINE || matchEnd(TERMINAL_SEQUENCE, scan.text, span.start) >= 0;
  const hint = char ? ` It is probably ${char} from Windows-1252 text that was read as Latin-1.` : '';
  return {
    message: `${describe(value)} is an invisible control character.${hint}`,
    fixes: (isUnclear ? offer : preferFirst)(first, asEscape(scan, context, span), ...rest),
  };
}

export const controls: CharacterCheck = {
  triggers: (plan) => [
    [0x00, 0x08],
    [0x0b, 0x0c],
    [0x0e, 0x1f],
    [0x7f, 0x9f],
    ...(plan.xml ? only(0xfffe, 0xffff) : []),
  ],
  check(scan, at, value) {
    const { xml } = scan.plan;
    const span = { start: at, end: at + 1 };
    const context = scan.contextAt(at);
    if (xml && xmlLegality(value, xml.version) !== 'allowed') {
      scan.report(
        'xml-illegal-character',
        at,
        span.end,
        () => illegalInXml(scan, context, span, value),
        value,
      );
    } else if (xml ? xml.version === '1.0' && intended(value) : !isMeant(scan, at, value)) {
      scan.report('control-character', at, span.end, () => strayControl(scan, context, span, value), value);
    }
    return span.end;
  },
};
