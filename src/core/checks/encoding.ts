// encoding-mismatch and replacement-character.
import { matchEnd } from '../text/search';
import { unitCount } from '../unicode/code-points';
import { describe } from '../unicode/names';
import { encodingId, encodingName, familyOf } from './encodings';
import type { Fix } from './finding';
import { asEscape, offer, preferFirst, removal, replacement } from './fixes';
import type { Plan } from './plan';
import { type CharacterCheck, type Details, only } from './scan';

/** Facts for `Scan.note`. */
const HAS_NON_ASCII = 1;
const HAS_BEYOND_LATIN_1 = 2;
const HAS_REPLACEMENT = 4;

const DESTROYS = 'Do not save it like this: saving would destroy the characters that show as U+FFFD.';

/** The two encodings, if the XML declaration, or its absence, disagrees with the one that was used. */
function disagreement({ xml, options }: Plan): { declared: string; used: string } | undefined {
  const used = options.encoding;
  if (!xml || !used) return undefined;
  const declared = xml.encoding ? encodingId(xml.encoding.name) : familyOf(used) === 'utf16' ? used : 'utf8';
  return declared && familyOf(declared) !== familyOf(used) ? { declared, used } : undefined;
}

function matters({ declared, used }: { declared: string; used: string }, facts: number): boolean {
  const pair = [declared, used].map(familyOf);
  if (pair.includes('utf16')) return true;
  return (
    (facts &
      (pair.includes('iso88591') && pair.includes('windows1252') ? HAS_BEYOND_LATIN_1 : HAS_NON_ASCII)) !==
    0
  );
}

const reopening = (id: string): Fix => ({ title: `Reopen as ${encodingName(id)}`, reopen: id, edits: [] });
const REOPEN_BY_CHOICE: Fix = { title: 'Reopen with another encoding\u2026', reopen: 'ask', edits: [] };

/** The finding on the XML declaration, which depends on the facts noted in all of the document. */
export function declarationMismatch(
  plan: Plan,
  facts: number,
): { start: number; end: number; details: () => Details } | undefined {
  const encodings = disagreement(plan);
  if (!encodings || !matters(encodings, facts)) return undefined;
  const { declared, used } = encodings;
  const named = plan.xml?.encoding;
  const span = named ? { start: named.start, end: named.start + named.name.length } : { start: 0, end: 1 };
  const claim = named
    ? `The declaration says ${named.name}`
    : 'With no declared encoding a parser expects UTF-8';
  const fact = `${claim}, but the file is open as ${encodingName(used)}.`;
  const reopen =
    declared === 'ascii' || familyOf(declared) === 'utf16' ? REOPEN_BY_CHOICE : reopening(declared);
  const correct = named && replacement(`Declare ${encodingName(used)}`, span, encodingName(used));
  return {
    ...span,
    details: () =>
      facts & HAS_REPLACEMENT
        ? { message: `${fact} ${DESTROYS}`, fixes: [reopen] }
        : {
            message: `${fact} A parser will reject it, or read other text than you see.`,
            fixes: offer(correct, reopen),
          },
  };
}

/** Runs at every non-ASCII character, but only in a document whose encoding is in question. */
export const encoding: CharacterCheck = {
  triggers: (plan) => (plan.options.canSave || disagreement(plan) ? [[0x80, 0x10ffff]] : []),
  check(scan, at, value) {
    const { options } = scan.plan;
    if (value === 0xfeff && scan.base + at === 0) return undefined;
    scan.note(HAS_NON_ASCII | (value > 0xff || value < 0xa0 ? HAS_BEYOND_LATIN_1 : 0));
    if (value === 0xfffd || options.canSave?.(value) !== false) return undefined;
    const span = { start: at, end: at + unitCount(value) };
    const context = scan.contextAt(at);
    const details = (): Details => ({
      message: `${describe(value)} cannot be saved as ${encodingName(options.encoding ?? '')}: it would become "?". Escape it, or save the file as UTF-8.`,
      fixes: preferFirst(asEscape(scan, context, span)),
    });
    scan.report('encoding-mismatch', at, span.end, details, value);
    return undefined;
  },
};

const REPLACEMENTS = /\uFFFD{1,1000}/y;

export const replacementCharacter: CharacterCheck = {
  triggers: () => only(0xfffd),
  check(scan, at, value) {
    const { plan } = scan;
    const span = { start: at, end: matchEnd(REPLACEMENTS, scan.text, at) };
    const context = scan.contextAt(at);
    scan.note(HAS_REPLACEMENT);
    const details = (): Details => {
      const message = `${describe(value)} stands where a character could not be decoded.`;
      const used = plan.options.encoding;
      if (!used) return { message, fixes: offer(removal(scan, context, span)) };
      const likely = disagreement(plan)?.declared ?? (used === 'utf8' ? 'windows1252' : 'ascii');
      return {
        message: `${message} If the file is not ${encodingName(used)}, reopen it in its own encoding: saving would destroy the character.`,
        fixes: offer(
          likely === 'ascii' || likely === 'utf16' ? undefined : reopening(likely),
          REOPEN_BY_CHOICE,
        ),
      };
    };
    scan.report('replacement-character', at, span.end, details, value);
    return span.end;
  },
};
