import { matchEnd } from '../text/matching';
import { unitCount } from '../unicode/code-points';
import { encodingId, encodingName, familyOf } from '../unicode/encoding-names';
import { describe } from '../unicode/names';
import { type Census, type CharacterCheck, only, type RuleFamily, type Scan } from './parts/detection';
import { asOnlyEscape, offer, removal, reopening, replacement } from './parts/fixes';
import { defineRule, type Details, type Remedy } from './parts/rule';
import type { Subject } from './parts/subject';

const ENCODING_MISMATCH = defineRule({
  id: 'encoding-mismatch',
  name: ['encoding mismatch', 'encoding mismatches'],
  severity: 'warning',
  safety: 'on-save',
  what: "An XML declaration that disagrees with the editor's encoding where it matters, or a character that the file's encoding cannot hold.",
  why: 'A parser reads other text than you see, or saving destroys characters.',
  example: '<?xml version="1.0" encoding="ISO-8859-1"?> in a file opened as UTF-8',
  fix: 'Reopen the file in the right encoding, correct the declaration, or write the character as an escape. Fix All only writes the escape, and saving does so only in XML.',
});

export const REPLACEMENT_CHARACTER = defineRule({
  id: 'replacement-character',
  name: ['undecodable character', 'undecodable characters'],
  severity: 'information',
  safety: 'manual',
  what: 'U+FFFD, which stands where bytes could not be decoded.',
  why: 'If the file was opened in the wrong encoding, saving it destroys the original characters.',
  example: 'caf<U+FFFD>',
  fix: 'Reopen the file in the right encoding.',
});

/** What the declaration's verdict depends on. */
const [NON_ASCII_TEXT, BEYOND_LATIN_1, REPLACEMENTS_SEEN] = ['non-ASCII', 'beyond Latin-1', 'U+FFFD'];

const DESTROYS = 'Do not save it like this: saving would destroy the characters that show as U+FFFD.';

/** The two encodings, if the XML declaration, or its absence, disagrees with the one that was used. */
function disagreement({ xml, options }: Subject): { declared: string; used: string } | undefined {
  const used = options.encoding;
  if (!xml || !used) return undefined;
  const declared = xml.encoding ? encodingId(xml.encoding.name) : familyOf(used) === 'utf16' ? used : 'utf8';
  return declared && familyOf(declared) !== familyOf(used) ? { declared, used } : undefined;
}

function matters({ declared, used }: { declared: string; used: string }, census: Census): boolean {
  const pair = [declared, used].map(familyOf);
  if (pair.includes('utf16')) return true;
  return census.has(
    pair.includes('iso88591') && pair.includes('windows1252') ? BEYOND_LATIN_1 : NON_ASCII_TEXT,
  );
}

const reopenAs = (id: string): Remedy => reopening(`Reopen as ${encodingName(id)}`, id);
const REOPEN_BY_CHOICE = reopening('Reopen with another encoding\u2026', 'ask');

function checkDeclaration(subject: Subject, census: Census, report: Scan['report']): void {
  const encodings = disagreement(subject);
  if (!encodings || !matters(encodings, census)) return;
  const { declared, used } = encodings;
  const named = subject.xml?.encoding;
  const span = named ? { start: named.start, end: named.start + named.name.length } : { start: 0, end: 1 };
  const claim = named
    ? `The declaration says ${named.name}`
    : 'With no declared encoding a parser expects UTF-8';
  const fact = `${claim}, but the file is open as ${encodingName(used)}.`;
  const reopen =
    declared === 'ascii' || familyOf(declared) === 'utf16' ? REOPEN_BY_CHOICE : reopenAs(declared);
  const correct = named && replacement(`Declare ${encodingName(used)}`, span, encodingName(used));
  report(ENCODING_MISMATCH, span.start, span.end, () =>
    census.has(REPLACEMENTS_SEEN)
      ? { message: `${DESTROYS} ${fact}`, fixes: [reopen] }
      : {
          message: `A parser will reject this file, or read other text than you see. ${fact}`,
          fixes: offer(correct, reopen),
        },
  );
}

/** Runs at every non-ASCII character, but only in a document whose encoding is in question. */
const encoding: CharacterCheck = {
  triggers: (subject) => (subject.options.canSave || disagreement(subject) ? [[0x80, 0x10ffff]] : []),
  check(scan, at, value) {
    const { options } = scan.subject;
    if (value === 0xfeff && scan.base + at === 0) return undefined;
    scan.count(NON_ASCII_TEXT);
    if (value > 0xff || value < 0xa0) scan.count(BEYOND_LATIN_1);
    if (value === 0xfffd || options.canSave?.(value) !== false) return undefined;
    const span = { start: at, end: at + unitCount(value) };
    const context = scan.contextAt(at);
    const details = (): Details => ({
      message: `Saving would turn this character into "?": ${encodingName(options.encoding ?? '')} has no ${describe(value)}. Escape it, or save the file as UTF-8.`,
      fixes: offer(asOnlyEscape(scan, context, span)),
    });
    scan.report(ENCODING_MISMATCH, at, span.end, details, value);
    return undefined;
  },
};

const REPLACEMENTS = /\uFFFD{1,1000}/y;

const replacementCharacter: CharacterCheck = {
  triggers: () => only(0xfffd),
  check(scan, at, value) {
    const { subject } = scan;
    const span = { start: at, end: matchEnd(REPLACEMENTS, scan.text, at) };
    const context = scan.contextAt(at);
    scan.count(REPLACEMENTS_SEEN);
    const details = (): Details => {
      const message = `A character could not be decoded here, and ${describe(value)} stands in its place.`;
      const used = subject.options.encoding;
      if (!used) return { message, fixes: offer(removal(scan, context, span)) };
      const likely = disagreement(subject)?.declared ?? (used === 'utf8' ? 'windows1252' : 'ascii');
      return {
        message: `${message} If the file is not ${encodingName(used)}, reopen it in its own encoding: saving would destroy the character.`,
        fixes: offer(
          likely === 'ascii' || likely === 'utf16' ? undefined : reopenAs(likely),
          REOPEN_BY_CHOICE,
        ),
      };
    };
    scan.report(REPLACEMENT_CHARACTER, at, span.end, details, value);
    return span.end;
  },
};

export const encodingFaults = {
  rules: [ENCODING_MISMATCH, REPLACEMENT_CHARACTER],
  checks: [encoding, replacementCharacter],
  inDocument: checkDeclaration,
} satisfies RuleFamily;
