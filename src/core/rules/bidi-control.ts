// The pairing of controls follows UAX #9, rules X1 to X8.
import { matchEnd } from '../text/matching';
import { describe } from '../unicode/names';
import type { CharacterCheck, RuleFamily } from './parts/detection';
import { asEscape, preferFirst, removal } from './parts/fixes';
import { defineRule, type Details } from './parts/rule';

const BIDI_CONTROL = defineRule({
  id: 'bidi-control',
  name: ['unclosed direction control', 'unclosed direction controls'],
  severity: 'warning',
  safety: 'fix-all',
  what: 'A direction override, embedding or isolate that is left open on its line, or reaches across code.',
  why: 'It can make code read differently from how it runs. An embedding in front of right-to-left text is exempt.',
  example: '/* <U+202E> } if (admin) */',
  fix: 'Remove it, or write it as an escape.',
});

const [LEFT_EMBEDDING, RIGHT_EMBEDDING, POP_FORMATTING, POP_ISOLATE] = [0x202a, 0x202b, 0x202c, 0x2069];
const LEFT_OVERRIDE = 0x202d;
const isIsolate = (value: number): boolean => value >= 0x2066 && value <= 0x2068;

/** How far the end of a control's scope is sought, and how many other controls may lie in it. */
const SCOPE_REACH = 8192;
const MAX_CONTROLS = 64;
/** How far right-to-left text may be from the embedding that is for it. */
const TEXT_REACH = 200;

const CLOSER = /[\u202C\u2069]/g;
const CONTROL_OR_LINE_END = /[\u202A-\u202E\u2066-\u2069\n\r\x85\u2029]/g;
export const RIGHT_TO_LEFT =
  /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;
/** The end of a comment or a string, with code after it. */
const BACK_TO_CODE = /\*\/|-->|["'`] ?[;)](?= ?(?:[{;)/#]|$))|["'`] *(?:\/\/|\/\*|#)/;

/** The length of the text up to the control that closes the one before it; undefined if none does. */
function scopeLength(ahead: string, opener: number): number | undefined {
  const open = [opener];
  for (let at = 0, count = 0; count < MAX_CONTROLS; count++) {
    at = matchEnd(CONTROL_OR_LINE_END, ahead, at);
    const value = ahead.charCodeAt(at - 1);
    if (value === POP_ISOLATE) {
      const isolate = open.findLastIndex(isIsolate);
      if (isolate >= 0) open.length = isolate;
    } else if (value === POP_FORMATTING) {
      if (!isIsolate(open.at(-1) as number)) open.pop();
    } else if (value >= LEFT_EMBEDDING) {
      open.push(value);
    } else {
      return undefined;
    }
    if (open.length === 0) return at - 1;
  }
  return undefined;
}

/** Translators leave an embedding open in front of right-to-left text, or of a Latin word or a number at the end of it. */
function isForRightToLeftText(text: string, at: number, value: number): boolean {
  const isBeforeNumber = value === LEFT_OVERRIDE && /^[+\d]/.test(text.charAt(at + 1));
  if (value !== LEFT_EMBEDDING && value !== RIGHT_EMBEDDING && !isBeforeNumber) return false;
  const near = text.slice(at, at + TEXT_REACH);
  const index = near.search(RIGHT_TO_LEFT);
  if (index >= 0 && !/[\r\n]/.test(near.slice(0, index)) && !BACK_TO_CODE.test(near.slice(0, index)))
    return true;
  const before = text.slice(Math.max(0, at - TEXT_REACH), at);
  return value !== RIGHT_EMBEDDING && RIGHT_TO_LEFT.test(before.slice(before.lastIndexOf('\n') + 1));
}

const bidi: CharacterCheck = {
  triggers: () => [
    [0x202a, 0x202b],
    [0x202d, 0x202e],
    [0x2066, 0x2068],
  ],
  check(scan, at, value) {
    const ahead = scan.text.slice(at + 1, at + SCOPE_REACH);
    if (isForRightToLeftText(scan.text, at, value)) return undefined;
    scan.lookFar();
    const length = scan.ahead.next(CLOSER, at) - at < SCOPE_REACH ? scopeLength(ahead, value) : undefined;
    const scope = ahead.slice(0, length);
    if (
      length !== undefined &&
      (scan.subject.language.isPlain || RIGHT_TO_LEFT.test(scope) || !BACK_TO_CODE.test(scope))
    )
      return undefined;

    const span = { start: at, end: at + 1 };
    const context = scan.contextAt(at);
    const fault =
      length === undefined ? 'is left open on its line' : 'reaches past the end of a comment or string';
    const details = (): Details => ({
      message: `What follows can read differently from how it runs: an invisible change of direction ${fault} (${describe(value)}).`,
      fixes: preferFirst(removal(scan, context, span), asEscape(scan, context, span)),
    });
    scan.report(BIDI_CONTROL, at, span.end, details, value);
    return span.end;
  },
};

export const bidiControl = { rules: [BIDI_CONTROL], checks: [bidi] } satisfies RuleFamily;
