// How unlikely it is that somebody typed a text, in any language: by its rare characters, and by neighbours that do
// not go together. Garbled text is odder than what it was made from, and correct text is not.
import { categoryOf, scriptOf } from '../../unicode/properties';
import { windows1252Character } from '../../unicode/windows-1252';

type Kind = 'upper' | 'lower' | 'caseless' | 'mark' | 'plain' | Sign;
type Sign = 'joiner' | 'quote' | 'opener' | 'closer' | 'symbol' | 'box';

interface Traits {
  readonly kind: Kind;
  readonly isAscii: boolean;
  readonly isLetter: boolean;
  readonly script: string;
  readonly rarity: number;
  readonly isAssigned: boolean;
}

/** Where the signs of the code pages stand in correct text. Any other that is no punctuation is a symbol. */
const SIGNS: readonly (readonly [Kind, RegExp])[] = [
  // Apostrophes and what is typed for them, a dash, a middle dot, an ellipsis, a space, a soft hyphen.
  ['joiner', /[\u2019\xB4\u2013\u2014\xB7\u2026\xA0\xAD\u02BB\u02BC]/],
  ['quote', /[\u2018\u201C\u201D\xAB\xBB\u2039\u203A]/],
  ['opener', /[\xA1\xBF\u201A\u201E]/],
  ['closer', /[\xAE\u2122\xB2\xB3\xB9\u2020]/],
  ['symbol', /[\xA7\xAA\xB5\xB6\xBA\u0192\u02C6\u02C7\u2021\u2022\u2030]/],
  ['box', /[\u2500-\u259F]/],
  // Pictographs go anywhere.
  ['plain', /[\u2600-\u27BF\u{1F000}-\u{1FAFF}]/u],
];

const KINDS: Record<string, Kind> = {
  'Uppercase Letter': 'upper',
  'Lowercase Letter': 'lower',
  'Other Letter': 'caseless',
  'Modifier Letter': 'caseless',
};

/** The first that matches says how rare a character is. */
const RARITIES: readonly (readonly [number, RegExp])[] = [
  // Vietnamese, Romanian, Azerbaijani, and the letters that look like apostrophes.
  [0, /[\u01A0\u01A1\u01AF\u01B0\u0218-\u021B\u018F\u0259\u02BB\u02BC]/],
  // Latin letters that are kept for compatibility only.
  [4, /[\u0132\u0133\u0138\u013F\u0140\u0149\u017F]/],
  // Accents with nothing under them, and signs that are on few keyboards.
  [1, /[\xA4\xA6\xA8\xAC\xAF\xB8\u0192\u02C6-\u02DD\u201A\u2021\u2030]/],
  // Combining accents, Cyrillic beyond Slavic, Hebrew points, Thaana.
  [1, /[\u0300-\u036F\u0490-\u04FF\u0591-\u05C7\u0780-\u07BF]/],
  // Phonetic and historic letters, and small scripts.
  [
    2,
    /[\u0180-\u02FF\u0370-\u0385\u03CF-\u03FF\u0500-\u052F\u1100-\u11FF\u1400-\u177F\u1800-\u1DFF\u3400-\u4DBF]/,
  ],
  [3, /[\u0460-\u048F\u0700-\u08FF\uA000-\uABFF\uE000-\uF8FF]/],
];

function traitsOfValue(value: number): Traits {
  const isControl = value >= 0x80 && value < 0xa0;
  const char = isControl ? windows1252Character(value) : String.fromCodePoint(value);
  const category = categoryOf(char.codePointAt(0) as number);
  const isAscii = value < 0x80;
  const kind =
    SIGNS.find(([, signs]) => signs.test(char))?.[0] ??
    KINDS[category] ??
    (category.endsWith('Mark')
      ? 'mark'
      : !isAscii && /Symbol|Other Number|Control/.test(category)
        ? 'symbol'
        : 'plain');
  const isLetter = kind === 'upper' || kind === 'lower' || kind === 'caseless';
  // Above U+FFFF, only emoji are common.
  const listed =
    value > 0xffff ? Number(kind !== 'plain') : RARITIES.find(([, some]) => some.test(char))?.[0];
  const script = scriptOf(char.codePointAt(0) as number);
  return {
    kind,
    isAscii,
    isLetter,
    script,
    isAssigned: category !== 'Unassigned',
    rarity: (listed ?? 0) + Number(isControl),
  };
}

const known = new Map<number, Traits>();

export function traitsOf(value: number): Traits {
  let traits = known.get(value);
  if (!traits) known.set(value, (traits = traitsOfValue(value)));
  return traits;
}

/** These are written next to other scripts with no space between. */
const UNSPACED = /^(?:Han|Hiragana|Katakana|Hangul|Thai|Common)$/;

function betweenLetters(before: Traits, a: Traits, b: Traits): number {
  if (a.script !== b.script) {
    const unspaced = [a, b].filter(({ script }) => UNSPACED.test(script)).length;
    if (unspaced > 0) return 2 - unspaced;
    // Science puts Greek letters into Latin words.
    return (a.script === 'Greek' && b.isAscii) || (b.script === 'Greek' && a.isAscii) ? 0 : 3;
  }
  if (a.kind === 'lower' && b.kind === 'upper') return 3;
  return Number(before.kind === 'upper' && a.kind === 'upper' && b.kind === 'lower');
}

const AFTER_LETTER: Partial<Record<Kind, number>> = { opener: 3, symbol: 2, box: 2 };
const BEFORE_LETTER: Partial<Record<Kind, number>> = { closer: 2, symbol: 1, box: 2 };
const isCased = ({ kind }: Traits): boolean => kind === 'upper' || kind === 'lower';

function clash(before: Traits, a: Traits, b: Traits): number {
  if (a.isAscii && b.isAscii) return 0;
  if (b.kind === 'mark') return a.isLetter && b.script !== 'Inherited' && b.script !== a.script ? 3 : 0;
  if (a.isLetter && b.isLetter) return betweenLetters(before, a, b);
  if (isCased(a)) return AFTER_LETTER[b.kind] ?? 0;
  if (isCased(b)) {
    const splitsWord = isCased(before) && (a.kind === 'quote' || a.kind === 'closer');
    return splitsWord ? 3 : (BEFORE_LETTER[a.kind] ?? 0);
  }
  if (a.kind === 'box' && b.kind === 'box') return 0;
  const isLoose = ({ kind }: Traits): boolean => kind === 'symbol' || kind === 'box' || kind === 'opener';
  const isSign = ({ isLetter, kind }: Traits): boolean => !isLetter && kind !== 'plain' && kind !== 'mark';
  return Number(isSign(a) && isSign(b) && (isLoose(a) || isLoose(b)));
}

/** 0 for ordinary text. 3 is about one thing that no spelling has, such as a capital straight after a small letter. */
export function oddity(text: string): number {
  let [total, before, last] = [0, traitsOf(0x20), traitsOf(0x20)];
  for (const char of text) {
    const traits = traitsOf(char.codePointAt(0) as number);
    total += traits.rarity + clash(before, last, traits);
    [before, last] = [last, traits];
  }
  return total;
}
