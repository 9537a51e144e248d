// Only a character that can change is looked at, together with the marks around it (UAX #15).
import type { Context } from '../syntax/lexer';
import { lazy } from '../text/lazy';
import { matchEnd } from '../text/matching';
import type { Span } from '../text/span';
import {
  codePointAt,
  codePointBefore,
  codePointsOf,
  notations,
  splitsPair,
  unitCount,
} from '../unicode/code-points';
import { describe } from '../unicode/names';
import { MAX_MARK_RUN } from '../unicode/normalize';
import { ATTACHES, normalizationFlags, normalizationRuns, UNSTABLE } from '../unicode/properties';
import { visible } from '../unicode/visible';
import { CHECK_LIMIT } from './check-limit';
import type { CharacterCheck, RuleFamily, Scan } from './parts/detection';
import { asEscape, endsInBackslash, offer, preferFirst, replacement } from './parts/fixes';
import { atMost, defineRule, type Details } from './parts/rule';

export const NOT_NFC = defineRule({
  id: 'not-nfc',
  name: ['unnormalized character', 'unnormalized characters'],
  severity: 'warning',
  safety: 'fix-all',
  what: 'Text that is not in Unicode Normalization Form C.',
  why: 'It looks the same as the normalized text, but compares, sorts and searches differently.',
  example: 'cafe<U+0301>',
  fix: 'Normalize it. Where that would change syntax, write the character as an escape. The usual typed spellings of Arabic, Hebrew and the scripts of South and Southeast Asia are only hints. Fix All leaves those, CJK compatibility ideographs, and names in XML and in code.',
});

const AS_TYPED = atMost('hint', NOT_NFC);

const attaches = (value: number): boolean => (normalizationFlags(value) & ATTACHES) !== 0;

interface Change extends Span {
  readonly before: string;
  readonly after: string;
}

/** Leaves out the code points at either end that stay as they are. */
function smallestChange(start: number, before: string, after: string): Change {
  let head = 0;
  while (before[head] === after[head]) head++;
  if (splitsPair(before, head)) head--;
  let tail = 0;
  while (
    tail < Math.min(before.length, after.length) - head - 1 &&
    before.at(-tail - 1) === after.at(-tail - 1)
  )
    tail++;
  if (splitsPair(before, before.length - tail)) tail--;
  return {
    start: start + head,
    end: start + before.length - tail,
    before: before.slice(head, before.length - tail),
    after: after.slice(head, after.length - tail),
  };
}

const COMPATIBILITY_IDEOGRAPH = /[\uF900-\uFAFF\u{2F800}-\u{2FA1F}]/u;
/** The blocks from Hebrew to Myanmar, and those of like scripts. Their keyboards and fonts go by another order than NFC. */
const TYPED_SPELLING = /[\u0590-\u109F\u1700-\u1CFF\uA800-\uABFF\uFB1D-\uFB4F\u{11000}-\u{11FFF}]/u;
const IN_REFERENCE = /(?<=&[^\s&;<>"']{0,100})/y;
/** At a hex digit of an escape, or at the letter of a control escape or a format specifier. */
const IN_LONG_ESCAPE =
  /(?=[A-Fa-f])(?<=\\(?:x[0-9A-Fa-f]{0,3}|u\{?[0-9A-Fa-f]{0,3}|U[0-9A-Fa-f]{0,7})|%[0-9A-Fa-f])|(?<=\\c|%)/y;

/** NFC makes a semicolon of U+037E, and a backtick of U+1FEF. Only text and comments have no use for them. */
function becomesLive({ text, subject }: Scan, { kind }: Context, { start, after }: Change): boolean {
  if (kind === 'text' || (subject.language.id === 'markdown' && after.startsWith(';')))
    return matchEnd(IN_REFERENCE, text, start) >= 0;
  return kind !== 'comment';
}

function isPartOfEscape(text: string, { start, before, after }: Change): boolean {
  return (
    (/^\w/.test(before) || /^\w/.test(after)) &&
    (endsInBackslash(text, start) || matchEnd(IN_LONG_ESCAPE, text, start) >= 0)
  );
}

/** Whether normalizing would take away or bring in a character that is syntax here. */
function changesSyntax(scan: Scan, context: Context, change: Change): boolean {
  if (scan.subject.language.isPlain) return false;
  if (/^[<=>]/.test(change.before)) return true;
  if (/^[;`]/.test(change.after)) return becomesLive(scan, context, change);
  return !scan.subject.xml && isPartOfEscape(scan.text, change);
}

/** Why a person should decide, if they should. */
function reservation(
  { text, subject }: Scan,
  context: Context,
  { start, before }: Change,
): string | undefined {
  if (COMPATIBILITY_IDEOGRAPH.test(before))
    return 'It is a compatibility ideograph: normalizing it can change its shape, which matters in names.';
  if (context.kind === 'code')
    return 'It may be part of a name, which has to be spelled the same everywhere.';
  const isName =
    context.kind === 'markup' ||
    (matchEnd(IN_REFERENCE, text, start) >= 0 && /^[^\s&<>"']{0,100};/.test(text.slice(start, start + 101)));
  return subject.xml && isName
    ? 'It is part of a name, which has to be spelled the same everywhere.'
    : undefined;
}

function storedAs(before: string, after: string): string {
  const [count, usual] = [codePointsOf(before).length, codePointsOf(after).length];
  if (count > usual) return `as ${count === 2 ? 'two' : count} characters`;
  return count === 1 ? 'as a look-alike character' : 'with its marks in another form or order';
}

export function notNormalized(before: string, after: string): string {
  const [first = 0, second] = codePointsOf(before);
  const found = second === undefined ? describe(first) : notations(before);
  const shown = /^\p{M}/u.test(after) ? 'letter' : visible(after, 8);
  return `This ${shown} is stored ${storedAs(before, after)}, and will not match the usual one. It is ${found}; the normal form (NFC) is ${notations(after)}.`;
}

function details(scan: Scan, context: Context, change: Change): Details {
  const { before, after } = change;
  const message = notNormalized(before, after);
  const fix = replacement(`Normalize to ${notations(after, 4)}`, change, after);
  const escape = asEscape(scan, context, change);
  if (TYPED_SPELLING.test(before))
    return {
      message: `${message} It is the usual way to type this, and matters only where texts are compared.`,
      fixes: [fix],
    };
  if (changesSyntax(scan, context, change))
    return { message: `${message} Normalizing it here would change the syntax.`, fixes: preferFirst(escape) };
  const reason = reservation(scan, context, change);
  return reason
    ? { message: `${message} ${reason}`, fixes: offer(fix) }
    : { message, fixes: preferFirst(fix, escape) };
}

const tooManyMarks = (): Details => ({
  message: `These combining marks are not checked for NFC, as there are more than ${MAX_MARK_RUN} in a row.`,
  fixes: [],
});

const nfc: CharacterCheck = {
  triggers: lazy(() => normalizationRuns().map(({ first, last }) => [first, last])),
  check(scan, at, value) {
    const { text, subject } = scan;
    const flags = normalizationFlags(value);
    if (flags === 0) return undefined;
    let end = at + unitCount(value);
    if (!(flags & UNSTABLE) && !attaches(codePointAt(text, end))) return undefined;
    while (end - at <= MAX_MARK_RUN && attaches(codePointAt(text, end)))
      end += unitCount(codePointAt(text, end));

    const base = flags & ATTACHES ? codePointBefore(text, at) : -1;
    if (attaches(base)) return end; // The rest of a run that is too long.
    if (end - at > MAX_MARK_RUN) {
      scan.report(CHECK_LIMIT, at, end, tooManyMarks);
      return end;
    }
    const start = base < 0 ? at : at - unitCount(base);
    const segment = text.slice(start, end);
    const normalized = segment.normalize('NFC');
    if (normalized === segment) return end;

    const change = smallestChange(start, segment, normalized);
    const suspects = codePointsOf(change.before).filter((each) => normalizationFlags(each) !== 0);
    if (suspects.some((each) => subject.allowed.has(each))) return end;
    const context = scan.contextAt(at);
    const rule = TYPED_SPELLING.test(change.before) ? AS_TYPED : NOT_NFC;
    scan.report(rule, change.start, change.end, () => details(scan, context, change), suspects[0]);
    return end;
  },
};

export const notNfc = { rules: [NOT_NFC], checks: [nfc] } satisfies RuleFamily;
