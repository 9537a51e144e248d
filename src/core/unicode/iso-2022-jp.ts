// The Encoding Standard, 12.2: escape sequences shift between ASCII and the pairs of EUC-JP, less their high bits.
import type { ByteReader, ByteWriter, Charset } from './charset';
import { bytesOf, type CodePage } from './code-pages';
import { codePointsOf } from './code-points';

const [ASCII, ROMAN, KATAKANA, OLD_KANJI, KANJI] = [0x1b2842, 0x1b284a, 0x1b2849, 0x1b2440, 0x1b2442];
const SHIFTS = [ASCII, ROMAN, KATAKANA, OLD_KANJI, KANJI];
const ESCAPE = 0x1b;

/** Where JIS X 0201 differs from ASCII. */
const ROMAN_SIGNS = new Map([
  [0x5c, '\xA5'],
  [0x7e, '\u203E'],
]);

const isPlain = (value: number): boolean => value < 0x80 && ![0x0e, 0x0f, ESCAPE].includes(value);

function reader(eucJp: CodePage): ByteReader {
  let [shift, held] = [ASCII, 0];
  return {
    push(byte) {
      const sequence = held * 0x100 + byte;
      held = 0;
      if (SHIFTS.includes(sequence)) shift = sequence;
      else if (SHIFTS.some((each) => each >> 8 === sequence) || sequence === ESCAPE) held = sequence;
      else if (shift === ASCII || shift === ROMAN) {
        if (!isPlain(sequence)) return undefined;
        return (shift === ROMAN ? ROMAN_SIGNS.get(byte) : undefined) ?? String.fromCharCode(byte);
      } else if (byte < 0x21 || byte > 0x7e || sequence >> 8 === ESCAPE || sequence > 0xffff)
        return undefined;
      else if (shift === KATAKANA) return eucJp.textOf(0x8e80 + byte);
      else if (sequence > 0xff) return eucJp.textOf(sequence + 0x8080);
      else held = byte;
      return '';
    },
    isComplete: () => held === 0,
    isAtRest: () => held === 0 && shift === ASCII,
  };
}

export function iso2022Jp(eucJp: CodePage): Charset {
  /** The shift that a character needs, and its sequence there. */
  function placeOf(value: number): [number, number] | undefined {
    if (isPlain(value)) return [ASCII, value];
    for (const [byte, sign] of ROMAN_SIGNS) if (sign.charCodeAt(0) === value) return [ROMAN, byte];
    const pair = eucJp.sequenceOf(value) ?? 0;
    return pair > 0xa100 ? [KANJI, pair - 0x8080] : undefined;
  }
  function writer(): ByteWriter {
    let shift = ASCII;
    const shiftTo = (next: number): number[] => (next === shift ? [] : bytesOf((shift = next)));
    const bytesFor = (value: number): number[] => {
      const [needed, sequence] = placeOf(value) as [number, number];
      const isInRoman = shift === ROMAN && needed === ASCII && !ROMAN_SIGNS.has(sequence);
      return [...shiftTo(isInRoman ? ROMAN : needed), ...bytesOf(sequence)];
    };
    return {
      write: (text) => Uint8Array.from(codePointsOf(text).flatMap(bytesFor)),
      end: () => Uint8Array.from(shiftTo(ASCII)),
    };
  }
  return { name: 'iso-2022-jp', holds: (value) => !!placeOf(value), reader: () => reader(eucJp), writer };
}
