// Tells garbled or packed text from text with a stray character in it. Each of its characters carries data that a
// person may still recover, so none is removed or changed on its own.
import type { Span } from '../text/span';
import { codePointsOf } from '../unicode/code-points';
import { scriptOf } from '../unicode/properties';

const REACH = 32;
/** Text packed into UTF-16 units runs through the scripts at random. */
const MANY_SCRIPTS = 5;

/** A C1 control that is part of what looks like a UTF-8 sequence. */
const IN_UTF8 = /[\xC2-\xDF][\x80-\x9F]|[\xE0-\xF4](?:[\x80-\x9F][\x80-\xBF]|[\xA0-\xBF]{1,2}[\x80-\x9F])/;
/** Bytes that Windows-1252 leaves unassigned, next to others that are not ASCII. */
const UNASSIGNED = /[^\0-\x7F]\w?[\x81\x8D\x8F\x90\x9D]|[\x81\x8D\x8F\x90\x9D]\w?[^\0-\x7F]/;
/** Windows-1252's rare signs inside a word, and its letters outside one. */
const MISPLACED =
  /[^\s>"(][\x82-\x84\x86-\x89\x8B\x98][^\s<".,;)]|[\x82-\x84\x86-\x89][\x80-\xFF]{2}|(?<![A-Za-z])[\x8A\x8C\x8E\x9A\x9C\x9E\x9F](?![A-Za-z])/;
/** Binary data has controls of both kinds, or next to bytes that did not decode. */
const BINARY =
  /(?:[\0-\x08\x0E-\x1A\x1C-\x1F][^ ]{0,8}?){2}[\x80-\x90\x98-\x9F\xA1-\xBF\uFFFD]|[\x80-\x90\x98-\x9F\xA1-\xBF\uFFFD](?:[^ ]{0,8}?[\0-\x08\x0E-\x1A\x1C-\x1F]){2}|\uFFFD\S?[\0-\x08\x0E-\x1F]|[\0-\x08\x0E-\x1F]\S?\uFFFD/;

/** A switch to the double-byte characters of Japanese or Korean mail. */
const ISO_2022 = /\x1B\$[@AB()]/;

/** More than one unit that is neither Latin-1 nor general punctuation, which has no script. */
const VARIED = /[^\0-\xFF\u2000-\u206F][^]*[^\0-\xFF\u2000-\u206F]/;

function isPacked(word: string): boolean {
  if (!VARIED.test(word)) return false;
  const scripts = new Set(codePointsOf(word.replace(/[\0-\xFF]/g, '')).map(scriptOf));
  for (const shared of ['Common', 'Inherited', 'Hiragana', 'Katakana']) scripts.delete(shared);
  return scripts.size >= MANY_SCRIPTS;
}

export function isAmidNoise(text: string, { start, end }: Span): boolean {
  const from = Math.max(0, start - REACH);
  const near = text.slice(from, end + REACH);
  if (!/[^\0-\x7F]/.test(near)) return ISO_2022.test(near);
  const side = (part: string | undefined): string => part ?? '';
  const line =
    side(
      near
        .slice(0, start - from)
        .split(/[\n<>]/)
        .at(-1),
    ) + side(near.slice(start - from).split(/[\n<>]/)[0]);
  if (
    /[\x80-\xBF\uFFFD]/.test(line) &&
    [IN_UTF8, UNASSIGNED, MISPLACED, BINARY].some((sign) => sign.test(line))
  )
    return true;
  return /[^\0-\xFF]{2}/.test(line) && line.split(/[ /,|]/).some(isPacked);
}
