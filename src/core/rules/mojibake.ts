// Correct text can have the same shape by chance: a word that ends in an accented letter, then a closing
// quote or a no-break space. So a run that decodes is only reported if nobody would have typed it, or if
// such a run is close by and nothing close by is correct non-ASCII text.
import { MAX_TOKEN } from '../syntax/window';
import { isUnicodeEncoding } from '../unicode/encoding-names';
import { categoryOf } from '../unicode/properties';
import { decodeSequence, isContinuationByte, sequenceLength } from '../unicode/utf8';
import { visible } from '../unicode/visible';
import { windows1252Byte } from '../unicode/windows-1252';
import type { CharacterCheck, RuleFamily, Scan } from './parts/detection';
import { offer, preferFirst, reopening, replacement } from './parts/fixes';
import { defineRule, type Details } from './parts/rule';
import { severityOf } from './parts/subject';

const MOJIBAKE = defineRule({
  id: 'mojibake',
  severity: 'information',
  safety: 'fix-all',
  mendsLiterals: true,
  what: 'UTF-8 that was read as Windows-1252 or Latin-1.',
  why: 'Each character turned into two to four wrong ones. It is reported only when nearly certain.',
  example: 'L\xc3\xb6schen',
  fix: 'Restore the characters, or reopen the file as UTF-8. Fix All restores them in the strings of a program too, but leaves a word that it cannot restore whole.',
});

const NEIGHBOURHOOD = 60;

interface Run {
  readonly start: number;
  readonly end: number;
  readonly decoded: number[];
}

function runAt(text: string, start: number): Run | undefined {
  const byteAt = (at: number): number => windows1252Byte(text.charCodeAt(at)) ?? 0;
  if (!isContinuationByte(byteAt(start + 1))) return undefined;
  const decoded = [];
  let end = start;
  while (end - start < MAX_TOKEN && byteAt(end) >= 0x80) {
    const bytes = [];
    for (let length = sequenceLength(byteAt(end)); bytes.length < length;)
      bytes.push(byteAt(end + bytes.length));
    const value = decodeSequence(bytes);
    if (value === undefined || /Unassigned|Private/.test(categoryOf(value))) break;
    decoded.push(value);
    end += bytes.length;
  }
  return end > start ? { start, end, decoded } : undefined;
}

/** What follows a letter in correct text: closing punctuation, marks of reference, and letters of Czech or French. */
const FOLLOWER =
  '\\xA0\\xAB\\xAD\\xAE\\xB2-\\xB4\\xB7\\xB9\\xBB\\u0152\\u0153\\u0160\\u0161\\u017D\\u017E\\u2013-\\u2022\\u2026\\u2039\\u203A\\u2122';
const COULD_BE_TYPED = new RegExp(`^[\\xC2-\\xF4${FOLLOWER}]+$`);
/** The starts of punctuation and symbols, of a byte order mark or U+FFFD, of kana, and of emoji. */
const TELLTALE =
  /^(?:\xE2[\u20AC\u201A\u201E\u2020\u02C6\u2030\u0153\u017E\u201D\u2022\u2013\u02DC\u2122\u0161\x80-\x9F]|\xEF[\xB8\xBB\xBC\xBF]|\xE3[\u20AC\u201A\u0192\x80-\x83]|\xF0[\u0178\x9F])/;
/** An apostrophe, a dash or a space in second place, where correct text may go on with a word. */
const JOINS_WORDS = /^.[\u2019\xAD\u2013\u2014\xA0]/;
const LETTER = /\p{L}/u;
const LOWER_CASE = /\p{Ll}/u;

function isCertain(text: string, { start, end, decoded }: Run): boolean {
  const found = text.slice(start, end);
  if (TELLTALE.test(found)) return true;
  const [before, after] = [text.charAt(start - 1), text.charAt(end)];
  // Only these start Latin letters and signs. A capital straight after a small letter is no spelling.
  const isLatin = /^[\xC2-\xC6\xC8]/.test(found);
  if (isLatin && LOWER_CASE.test(before)) return true;
  if (COULD_BE_TYPED.test(found)) {
    // Closing punctuation is not typed at the start of a word.
    const isWordStart = JOINS_WORDS.test(found)
      ? !LETTER.test(before) && /^\xC3\u2013/.test(found)
      : /^[\xC2\xC3]/.test(found);
    return isWordStart && LOWER_CASE.test(after);
  }
  return decoded.length > 1 || /^[\xC2\xC3]/.test(found) || (isLatin && LOWER_CASE.test(after));
}

function isAmongMojibake(text: string, run: Run): boolean {
  let from = Math.max(0, run.start - NEIGHBOURHOOD);
  while (from < run.start && text.charCodeAt(from) >= 0x80) from++;
  let hasCertain = false;
  for (let at = from; at < Math.min(text.length, run.end + NEIGHBOURHOOD); at++) {
    if (text.charCodeAt(at) < 0x80) continue;
    const other = runAt(text, at);
    if (!other) return false;
    hasCertain ||= isCertain(text, other);
    at = other.end - 1;
  }
  return hasCertain;
}

/** What the single-byte encodings have, less the punctuation that correct text puts next to a word. */
const WORD_PART = /(?![\xA0\xAB\xBB\u2013\u2014\u2018-\u201E\u2026])[\w\x80-\u25FF\uFB01\uFB02\uFFFD]/;

/** Whether nothing garbled would be left in the word of the run. */
function restoresWord(text: string, run: Run): boolean {
  const isInWord = (at: number): boolean =>
    WORD_PART.test(text.charAt(at)) ||
    (text.charCodeAt(at) >= 0x80 && WORD_PART.test(text.charAt(at - 1)) && text.charCodeAt(at - 1) >= 0x80);
  let at = run.start;
  while (at > run.start - NEIGHBOURHOOD && isInWord(at - 1)) at--;
  if (at === run.start - NEIGHBOURHOOD) at = run.start;
  while (at < run.start || (at < run.end + NEIGHBOURHOOD && WORD_PART.test(text.charAt(at)))) {
    const other = runAt(text, at);
    if (!other && text.charCodeAt(at) >= 0x80 && WORD_PART.test(text.charAt(at))) return false;
    at = other?.end ?? at + 1;
  }
  return true;
}

function details({ text, subject }: Scan, run: Run): Details {
  const decoded = String.fromCodePoint(...run.decoded);
  const restored = decoded.replaceAll('\uFEFF', '');
  const message = `"${visible(text.slice(run.start, run.end), 24)}" is "${visible(decoded, 24)}" in UTF-8 that was read as Windows-1252.`;
  const fix = replacement(restored ? `Replace with ${visible(restored, 24)}` : 'Remove it', run, restored);
  if (isUnicodeEncoding(subject.options.encoding ?? 'utf8'))
    return { message, fixes: (restoresWord(text, run) ? preferFirst : offer)(fix) };
  return { message, fixes: offer(reopening('Reopen as UTF-8', 'utf8'), fix) };
}

const mojibake: CharacterCheck = {
  triggers: (subject) => (severityOf(subject, MOJIBAKE) === 'off' ? [] : [[0xc2, 0xf4]]),
  check(scan, at) {
    const { text, subject } = scan;
    const run = runAt(text, at);
    if (!run || !(isCertain(text, run) || isAmongMojibake(text, run))) return undefined;
    scan.report(MOJIBAKE, at, run.end, () => details(scan, run));
    // In XML 1.1 a C1 control in the run is an error of its own.
    return subject.xml?.version === '1.1' && /[\x80-\x9F]/.test(text.slice(at, run.end))
      ? undefined
      : run.end;
  },
};

export const garbledText = { rules: [MOJIBAKE], checks: [mojibake] } satisfies RuleFamily;
