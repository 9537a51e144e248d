// Which charsets some bytes are likely to be in. Each reading is priced in bits by a rough model of the text
// that is written in that charset; the cheapest is the likeliest. Random bytes cost eight bits each or more.
import type { Charset } from './charset';
import { charsetNamed } from './charsets';

/** The bits for a character that is not ASCII, from its first byte and the character before it. */
type Model = (char: string, lead: number, before: string) => number;

const RARE_BITS = 21;
const NO_TEXT = /(?![\t\n\r\x1B])[\p{Cc}\p{Co}\p{Cn}]/u;
const PUNCTUATION = /[\u3000-\u3011\u30FB\u30FC\uFF01-\uFF1F]/;

/** The East Asian standards keep their common characters together, between two lead bytes. */
const ideographs =
  (first: number, last: number, bits: number): Model =>
  (char, lead) => {
    if (PUNCTUATION.test(char)) return 9;
    return lead >= first && lead <= last ? bits : RARE_BITS;
  };

const japanese =
  (kanji: Model): Model =>
  (char, lead, before) =>
    /[\u3041-\u30F6]/.test(char) ? 8 : kanji(char, lead, before);

/** The second byte tells the first standard from its extension, whose characters are rare. */
const isExtension = (name: string, bytes: number[]): boolean =>
  (name === 'gbk' || name === 'euc-kr') && (bytes[1] ?? 0) < 0xa1;

/** Capitals are rarer than small letters, and hardly ever follow one. */
function caseBits(char: string, before: string): number {
  if (!/\p{Lu}/u.test(char)) return 0;
  return /\p{Ll}/u.test(before) ? 9 : /\p{Lu}/u.test(before) ? 1.5 : 2.5;
}

const asciiBits = (char: string): number => (/[a-z ]/.test(char) ? 4.7 : /[\w.,\n-]/.test(char) ? 6.5 : 8);

function signBits(char: string): number {
  if (/[\xA0\xAB\xBB\u2019\u201C-\u201E]/.test(char)) return 7;
  return /[\p{P}\p{Sc}\xA9\xAE\xB0]/u.test(char) ? 10 : 14;
}

/** Accented letters stand among plain ones. Eth and thorn are rarer than what Turkish has in their places. */
const latin: Model = (char, _, before) => {
  if (!/[\p{Lu}\p{Ll}]/u.test(char)) return signBits(char);
  return (/[\xF0\xFE]/i.test(char) ? 10 : 6.5) + caseBits(char, before) + (before > '~' ? 3.5 : 0);
};

/** Words are all in the one script. `letters` are those in everyday use, and eight of them make half of a text. */
const alphabet =
  (letters: RegExp, commonest: string): Model =>
  (char, _, before) => {
    if (!/[\p{L}\p{M}]/u.test(char)) return signBits(char);
    const bits = commonest.includes(char.toLowerCase()) ? 4 : letters.test(char) ? 6 : 10;
    return bits + caseBits(char, before) + (/[A-Za-z]/.test(before) ? 8 : 0);
  };

const cyrillic = alphabet(/[\u0410-\u044F]/, '\u043E\u0435\u0430\u0438\u043D\u0442\u0441\u0440');
const utf16: Model = (char, _, before) => (char.charCodeAt(0) >> 7 === before.charCodeAt(0) >> 7 ? 7 : 17);

/** Each with the bits that its being less common costs. */
const CANDIDATES: readonly (readonly [string, Model, number])[] = [
  ['windows-1252', latin, 0],
  ['gbk', ideographs(0xb0, 0xd7, 11.5), 0],
  ['windows-1251', cyrillic, 1],
  ['shift_jis', japanese(ideographs(0x88, 0x98, 12)), 1],
  ['euc-kr', ideographs(0xb0, 0xc8, 10.8), 1],
  ['big5', ideographs(0xa4, 0xc6, 12), 1],
  ['euc-jp', japanese(ideographs(0xb0, 0xcf, 12)), 2],
  ['windows-1250', latin, 1],
  ['iso-8859-2', latin, 2],
  ['windows-1254', latin, 2],
  ['windows-1257', latin, 3],
  ['koi8-r', cyrillic, 3],
  ['ibm866', cyrillic, 3],
  ['windows-1253', alphabet(/[\u0391-\u03CE]/, '\u03B1\u03BF\u03B9\u03B5\u03C4\u03C3\u03BD\u03B7'), 3],
  ['windows-1255', alphabet(/[\u05D0-\u05EA]/, '\u05D9\u05D5\u05D4\u05DC\u05DE\u05D0\u05E8\u05EA'), 3],
  ['windows-1256', alphabet(/[\u0621-\u064A]/, '\u0627\u0644\u064A\u0645\u0648\u0646\u0631\u062A'), 3],
  ['windows-874', alphabet(/[\u0E01-\u0E4C]/, '\u0E32\u0E19\u0E23\u0E2D\u0E01\u0E40\u0E07\u0E21'), 3],
  ['utf-16le', utf16, 3],
  ['utf-16be', utf16, 4],
  ['iso-2022-jp', () => 8, 3],
];

export interface LikelyCharset {
  readonly charset: Charset;
  /** The bytes as it reads them. */
  readonly text: string;
  /** How unlikely that text is. */
  readonly bits: number;
}

function price(
  name: string,
  model: Model,
  bytes: Iterable<number>,
  isCut: boolean,
): LikelyCharset | undefined {
  const charset = charsetNamed(name) as Charset;
  const reader = charset.reader();
  let [text, before, bits, held] = ['', '', 0, [] as number[]];
  for (const byte of bytes) {
    const char = reader.push(byte);
    if (char === undefined || NO_TEXT.test(char)) return undefined;
    held.push(byte);
    if (char === '') continue;
    if (char === '\x1B') bits += RARE_BITS;
    else if (char <= '~') bits += asciiBits(char);
    else bits += isExtension(name, held) ? RARE_BITS : model(char, held[0] as number, before);
    [text, before, held] = [text + char, char, []];
  }
  return isCut || reader.isComplete() ? { charset, text, bits } : undefined;
}

/**
 * The charsets other than UTF-8 in which the bytes are text, the likeliest first, and one for each different
 * text. Give it a sample of a few thousand bytes; `isCut` says that the sample may end inside a character.
 */
export function likelyCharsets(bytes: Uint8Array | readonly number[], isCut = false): LikelyCharset[] {
  return CANDIDATES.flatMap(([name, model, rarity]) => {
    const priced = price(name, model, bytes, isCut);
    return priced ? [{ ...priced, bits: priced.bits + rarity }] : [];
  })
    .sort((a, b) => a.bits - b.bits)
    .filter(({ text }, index, all) => all.findIndex((other) => other.text === text) === index);
}
