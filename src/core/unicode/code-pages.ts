// The tables of the legacy charsets, taken from the runtime's TextDecoder on first use. A browser follows the
// WHATWG Encoding Standard and Node does not quite, so what differs is put right here.
// A sequence of bytes is held as one number, its first byte highest.
import { lazy } from '../text/lazy';
import { CORRECTIONS } from './code-pages.generated';
import { codePointAt, REPLACEMENT_CHARACTER } from './code-points';

export interface CodePage {
  /** Whether more bytes must follow these. */
  readonly isPartial: (sequence: number) => boolean;
  /** Undefined if the sequence stands for nothing. */
  readonly textOf: (sequence: number) => string | undefined;
  /** The sequence that the standard's encoder writes, if that is read back as the same character. */
  readonly sequenceOf: (codePoint: number) => number | undefined;
}

export const bytesOf = (sequence: number): number[] =>
  sequence < 0x100 ? [sequence] : [...bytesOf(sequence >>> 8), sequence & 0xff];

const within = (value: number, first: number, last: number): boolean => value >= first && value <= last;
const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
const pairs = (leads: number[], trails = range(0x40, 0xfe)): number[] =>
  leads.flatMap((lead) => trails.map((trail) => lead * 0x100 + trail));

const isLead = (sequence: number): boolean => within(sequence, 0x81, 0xfe);
const isDigit = (byte: number): boolean => within(byte & 0xff, 0x30, 0x39);

/** The four bytes of GB18030 count in tens and in 126s. */
const fourBytes = (pointer: number): number =>
  0x81308130 +
  Math.floor(pointer / 12_600) * 0x1000000 +
  (Math.floor(pointer / 1260) % 10) * 0x10000 +
  (Math.floor(pointer / 10) % 126) * 0x100 +
  (pointer % 10);
const LAST_BMP_POINTER = 39_419;
const FIRST_ASTRAL_POINTER = 189_000;
const GB18030_REPLACEMENT = 0x8431a437;

interface Shape {
  readonly isPartial: CodePage['isPartial'];
  /** The sequences that are written. Of two for one character, the earlier is. */
  readonly written: () => number[];
}

const SINGLE_BYTE: Shape = { isPartial: () => false, written: () => range(0x80, 0xff) };

const isPartialGb = (sequence: number): boolean =>
  sequence < 0x100 ? isLead(sequence) : sequence < 0x10000 ? isDigit(sequence) : sequence < 0x1000000;

const SHAPES: Readonly<Record<string, Shape>> = {
  gbk: { isPartial: isPartialGb, written: () => [0x80, ...pairs(range(0x81, 0xfe))] },
  gb18030: {
    isPartial: isPartialGb,
    written: () => [...pairs(range(0x81, 0xfe)), ...range(0, LAST_BMP_POINTER).map(fourBytes)],
  },
  // Six characters are written in the later of their two places.
  big5: {
    isPartial: isLead,
    written: () => [0xf9f9, 0xf9e9, 0xf9ea, 0xf9eb, 0xa451, 0xa4ca, ...pairs(range(0xa1, 0xfe))],
  },
  'euc-kr': { isPartial: isLead, written: () => pairs(range(0x81, 0xfe)) },
  'euc-jp': {
    isPartial: (sequence) =>
      within(sequence, 0x8e, 0x8f) || within(sequence, 0xa1, 0xfe) || within(sequence, 0x8fa1, 0x8ffe),
    written: () => pairs([0x8e, ...range(0xa1, 0xfe)]),
  },
  shift_jis: {
    isPartial: (sequence) => within(sequence, 0x81, 0x9f) || within(sequence, 0xe0, 0xfc),
    written: () => [
      ...[0x80, ...range(0xa1, 0xdf)],
      ...pairs([...range(0x81, 0x9f), ...range(0xe0, 0xea), ...range(0xfa, 0xfc)]),
    ],
  },
};

/** Windows gave the Hangul syllables that KS X 1001 lacks, in their order, the places that it leaves free. */
function extendedHangul(decode: (sequence: number) => string): [number, string][] {
  const original = new Set(pairs(range(0xb0, 0xc8), range(0xa1, 0xfe)).map(decode));
  const trails = [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, 0xfe)];
  const free = pairs(range(0x81, 0xc6), trails).filter((pair) => pair < 0xa100 || (pair & 0xff) < 0xa1);
  return range(0xac00, 0xd7a3)
    .map((value) => String.fromCharCode(value))
    .filter((syllable) => !original.has(syllable))
    .map((syllable, index) => [free[index] as number, syllable]);
}

/** What Node gives where the standard has nothing, or has a character that Node lacks. */
const MADE_UP: Readonly<Record<string, RegExp>> = {
  big5: /[\0-\x9F\p{Co}]/u,
  'euc-kr': /[\0-\x9F\p{Co}]/u,
  'euc-jp': /[\0-\x9F]/,
};

/** `name` is the standard's own, in lower case. */
export function codePage(name: string): CodePage {
  const { isPartial, written } = SHAPES[name] ?? SINGLE_BYTE;
  const decoder = lazy(() => new TextDecoder(name === 'gbk' ? 'gb18030' : name));
  const decode = (sequence: number): string =>
    name === 'x-user-defined'
      ? String.fromCharCode(0xf700 + sequence)
      : decoder().decode(Uint8Array.from(bytesOf(sequence)));
  const corrections = lazy(
    () =>
      new Map([
        ...(CORRECTIONS[name] ?? []).flatMap(([first, characters]) =>
          Array.from(characters, (char, index): [number, string] => [first + index, char]),
        ),
        ...(name === 'euc-kr' ? extendedHangul(decode) : []),
      ]),
  );

  function lookUp(sequence: number): string | undefined {
    // Node swaps three controls in some charsets.
    if (sequence < 0x80) return String.fromCharCode(sequence);
    // It also has IBM's additions to EUC-JP.
    if (name === 'euc-jp' && (within(sequence, 0x8ee0, 0x8eff) || sequence > 0x8ff300)) return undefined;
    const text = corrections().get(sequence) ?? decode(sequence);
    const isNone = text.includes(REPLACEMENT_CHARACTER) && sequence !== GB18030_REPLACEMENT;
    return isNone || MADE_UP[name]?.test(text) ? undefined : text;
  }

  const sequences = lazy(() => {
    const found = new Map<number, number>();
    for (const sequence of [...range(0, 0x7f), ...written()]) {
      const value = codePointAt(lookUp(sequence) ?? '', 0);
      if (value >= 0 && !found.has(value)) found.set(value, sequence);
    }
    return found;
  });

  const known = new Map<number, string | undefined>();
  return {
    isPartial,
    textOf(sequence) {
      if (sequence > 0xffff) return lookUp(sequence);
      if (!known.has(sequence)) known.set(sequence, lookUp(sequence));
      return known.get(sequence);
    },
    sequenceOf: (codePoint) =>
      name === 'gb18030' && codePoint > 0xffff
        ? fourBytes(FIRST_ASTRAL_POINTER + codePoint - 0x10000)
        : sequences().get(codePoint),
  };
}
