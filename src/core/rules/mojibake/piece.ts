// Whether a run can be restored without leaving a piece of text half mended.
import { sequenceLength } from '../../unicode/utf8';
import { windows1252Byte } from '../../unicode/windows-1252';
import { isWestern } from './code-pages';
import type { Run } from './runs';
import { around, LINE, WIDE, WORD } from './surroundings';

/**
 * Whether the text around is garbled in another way, in which a run now and then decodes by chance. No language has
 * four signs of Windows-1252 in a row, but Cyrillic or Chinese bytes that are read as such do.
 */
export function isAmidLegacyText(text: string, run: Run): boolean {
  const isLatin = isWestern(run.page) && !/[\u0180-\u1DFF\u3400-\uD7FF]/.test(run.decoded);
  const { runs, strays } = around(text, run, { ...(isLatin ? LINE : WIDE), foreign: 30 });
  const bytes = strays.filter((at) => windows1252Byte(text.charCodeAt(at)) !== undefined);
  const garbled = runs.reduce((sum, { start, end }) => sum + end - start, run.end - run.start);
  return 2 * bytes.length > garbled && bytes.some((at, index) => bytes[index + 3] === at + 3);
}

/** The punctuation that correct text puts next to a word, and the scripts that are written with no spaces. */
const BESIDE_WORDS = /[\xA0\xAB\xBB\u2013\u2014\u2018-\u201E\u2026\u2600-\uFAFF\uFB03-\uFFFC]/;

const byteAt = (text: string, at: number, { page }: Run): number => page.bytes.get(text.charCodeAt(at)) ?? 0;
const isLead = (text: string, at: number, run: Run): boolean => sequenceLength(byteAt(text, at, run)) > 1;

/** Whether a stray looks like the rest of a sequence, one of whose bytes was dropped or became a question mark. */
function isRemnant(text: string, at: number, run: Run): boolean {
  const next = byteAt(text, at + 1, run);
  const isCutShort = next >= 0x80 && next < 0xc0 && byteAt(text, at, run) >= 0xe0;
  return isLead(text, at, run) && (isCutShort || /^[\xC2-\xC5\xD0\xD1]\?/.test(text.slice(at, at + 2)));
}

/** Whether nothing garbled would be left in the word of the run, or close to it with no finding. */
export function restoresWhole(text: string, run: Run): boolean {
  if (run.isCut || !around(text, run, WORD).strays.every((at) => BESIDE_WORDS.test(text.charAt(at))))
    return false;
  if (isWestern(run.page) && around(text, run, LINE).strays.some((at) => isRemnant(text, at, run)))
    return false;
  // Where bytes were dropped, a space after two of three may be just a space.
  const isGuess = run.intact < run.count && /[\u0800-\u1FFF\u3000-\uD7FF]/.test(run.decoded);
  return (
    !isGuess ||
    !around(text, run, { ...WIDE, foreign: WIDE.units }).strays.some((at) => isLead(text, at, run))
  );
}
