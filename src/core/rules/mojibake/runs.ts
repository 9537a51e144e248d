// Finds the stretches that are well-formed UTF-8 when they are turned back into the bytes of a code page.
import { MAX_TOKEN } from '../../syntax/window';
import type { Span } from '../../text/span';
import { decodeSequence, isContinuationByte, sequenceLength } from '../../unicode/utf8';
import { type Page, roles, watchedPages } from './code-pages';
import { traitsOf } from './oddity';

/** What stands for one character. */
interface Sequence {
  readonly end: number;
  readonly value: number;
  /** Whether a space stands for the byte 0xA0, as in text that has been through a browser or a word processor. */
  readonly hasSpace: boolean;
}

export interface Run extends Span {
  readonly page: Page;
  readonly decoded: string;
  /** How many characters it stands for, and how many of them needed no guess about a space. */
  readonly count: number;
  readonly intact: number;
  /** Whether it ends in what is left of a closing quote, which is only the likeliest reading of that. */
  readonly isCut?: boolean;
  /** Filled in when it is first needed. */
  weight?: number;
}

export const [SPACE, LOST] = [0x20, 0xfffd];
const A_GRAVE = 0xe0;
/** The first two bytes of the closing double quote. Its third has no sign, and is often dropped or replaced. */
const CUT_QUOTE = '\xE2\u20AC';

/** The bytes of one sequence, with SPACE and LOST where those stand for a byte. */
function bytesAt(text: string, start: number, { bytes, isLossy }: Page): number[] | undefined {
  const lead = bytes.get(text.charCodeAt(start));
  if (lead === undefined) return undefined;
  const found = [lead];
  const length = sequenceLength(lead);
  while (found.length < length) {
    const unit = text.charCodeAt(start + found.length);
    const byte = unit === 0x3f && text.startsWith(CUT_QUOTE, start) ? LOST : (bytes.get(unit) ?? unit);
    const isFit = byte === SPACE || byte === LOST ? isLossy : isContinuationByte(bytes.get(unit) ?? 0);
    if (!isFit) return undefined;
    found.push(byte);
  }
  return length > 1 ? found : undefined;
}

/** Java and MySQL write a character above U+FFFF as its two surrogates, in three bytes each (CESU-8). */
function pairAt(text: string, start: number, page: Page): number | undefined {
  const halves = [start, start + 3].map((at) => {
    const [lead, second = 0, third = 0] = bytesAt(text, at, page) ?? [];
    return lead === 0xed && third !== LOST ? 0xd000 | ((second & 0x3f) << 6) | (third & 0x3f) : 0;
  });
  const value = String.fromCharCode(...halves).codePointAt(0) as number;
  return value > 0xffff ? value : undefined;
}

function sequenceAt(text: string, start: number, page: Page): Sequence | undefined {
  const bytes = bytesAt(text, start, page);
  if (!bytes) return undefined;
  const end = start + bytes.length;
  const hasSpace = bytes.includes(SPACE);
  if (bytes.includes(LOST)) return hasSpace ? undefined : { end, value: LOST, hasSpace };
  const value = decodeSequence(hasSpace ? bytes.map((byte) => (byte === SPACE ? 0xa0 : byte)) : bytes);
  if (value === undefined) {
    const paired = bytes[0] === 0xed ? pairAt(text, start, page) : undefined;
    return paired === undefined ? undefined : { end: end + 3, value: paired, hasSpace };
  }
  if (!traitsOf(value).isAssigned) return undefined;
  // Two spaces are more likely to be two spaces, and a Cyrillic Ve before one is a word.
  const isFarFetched =
    hasSpace &&
    (traitsOf(value).rarity > 0 ||
      bytes.indexOf(SPACE) !== bytes.lastIndexOf(SPACE) ||
      text[start] === '\u0412');
  return isFarFetched ? undefined : { end, value, hasSpace };
}

/**
 * Where white space was collapsed, one space stands for both the end of an a with a grave accent and the gap after it.
 * It is no gap if the word has had no vowel yet, or in the Portuguese contractions.
 */
function endsWord(text: string, start: number, end: number): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 4), start), text.slice(end, end + 5)];
  if (!/^[^\s.,;:!?)\]<"']/.test(after)) return false;
  if (/(?:^|[^\w\x80-\uFFFF])(?!l$)[b-df-hj-np-tv-xz]{1,3}$/i.test(before)) return !/^[a-z]/.test(after);
  return /\w$/.test(before) || !/^(?:s(?![\w'\x80-\uFFFF])|quel[ea]|quilo)/.test(after);
}

/** The longest run that starts here in this page. */
export function runIn(page: Page, text: string, start: number): Run | undefined {
  let end = start;
  let decoded = '';
  let count = 0;
  let intact = 0;
  while (end - start < MAX_TOKEN) {
    const next = sequenceAt(text, end, page);
    if ((!next || next.hasSpace) && page.bytes.get(0xe2) === 0xe2 && text.startsWith(CUT_QUOTE, end))
      return {
        start,
        end: end + 2,
        page,
        decoded: `${decoded}\u201D`,
        count: count + 1,
        intact: intact + 1,
        isCut: true,
      };
    if (!next) break;
    decoded += String.fromCodePoint(next.value);
    count++;
    if (!next.hasSpace) intact++;
    if (next.hasSpace && next.value === A_GRAVE && endsWord(text, end, next.end))
      return { start, end: next.end, page, decoded: `${decoded} `, count, intact };
    end = next.end;
  }
  return count > 0 ? { start, end, page, decoded, count, intact } : undefined;
}

/** The longest of the runs that start here, one for each page that has it. */
export function runsAt(text: string, start: number): Run[] {
  const leads = roles().leads[text.charCodeAt(start)] ?? 0;
  let longest: Run[] = [];
  for (const page of watchedPages()) {
    const run = leads & page.bit ? runIn(page, text, start) : undefined;
    if (!run || run.end < (longest[0]?.end ?? 0)) continue;
    if (run.end === longest[0]?.end) longest.push(run);
    else longest = [run];
  }
  return longest;
}

/** Whether a sequence of the page ends at this offset. */
export const followsSequence = (text: string, at: number, page: Page): boolean =>
  [2, 3, 4].some((length) => sequenceAt(text, at - length, page)?.end === at);

export const startsSequence = (text: string, at: number, page: Page): boolean =>
  sequenceAt(text, at, page) !== undefined;
