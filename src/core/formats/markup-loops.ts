// The fast paths of XML and HTML. They work block by block on arrays of units, four units at a time, and give
// up at anything out of the ordinary; the general engine then does the whole text.
import { UnitBuffer } from '../text/units';
import { codePointsOf, splitsPair } from '../unicode/code-points';
import { lazy } from '../unicode/lazy';
import type { Reading } from './format';

type Shortcut = (text: string) => string | undefined;

const BLOCK = 16_384;
/** The longest replacement. The loops always store this many units, and advance by those that count. */
const SLOT = 8;
/** Output is gathered up to this many units, so that most results are copied out once, as one flat string. */
const FLUSH = 2_097_152;

const buffers = lazy(() => ({
  input: new UnitBuffer(BLOCK + SLOT),
  output: new UnitBuffer(FLUSH + (BLOCK + 2) * SLOT),
}));

// The kind of a unit is a byte: 0 if it is plain, the length of its replacement, or one of these.
const STOP = 0x0f;
const HIGH = 0x10;
const LOW = 0x20;

/**
 * Writes from the byte offset `to` on, and returns the offset that it reached, or -1 to give up. A STOP unit
 * must follow the input. Surrogates are checked without a branch, which emoji would make unpredictable.
 */
function escapeBlock(
  input: DataView,
  length: number,
  output: DataView,
  to: number,
  kinds: Uint8Array,
  slots: DataView,
): number {
  let from = 0;
  let lastKind = 0;
  let unpaired = 0;
  for (;;) {
    const first = input.getInt32(from, true);
    const second = input.getInt32(from + 4, true);
    output.setInt32(to, first, true);
    output.setInt32(to + 4, second, true);
    const four =
      (kinds[first & 0xffff] as number) |
      ((kinds[first >>> 16] as number) << 8) |
      ((kinds[second & 0xffff] as number) << 16) |
      ((kinds[second >>> 16] as number) << 24);
    // A unit must be LOW exactly if the one before it is HIGH.
    const mismatches = ((four >>> 1) ^ ((four << 8) | lastKind)) & 0x10101010;
    const specials = four & 0x0f0f0f0f;
    if (specials === 0) {
      unpaired |= mismatches;
      lastKind = four >>> 24;
      from = (from + 8) | 0;
      to = (to + 8) | 0;
      continue;
    }
    // Eight times the index of the first special unit. What lies after it is read again.
    const shift = (31 - Math.clz32(specials & -specials)) & 24;
    unpaired |= mismatches << (24 - shift);
    lastKind = 0;
    from = (from + (shift >> 2)) | 0;
    to = (to + (shift >> 2)) | 0;
    const kind = (specials >>> shift) & 0x0f;
    if (kind === STOP) return from === length * 2 && unpaired === 0 ? to : -1;
    const slot = input.getUint16(from, true) * SLOT * 2;
    output.setFloat64(to, slots.getFloat64(slot, true), true);
    output.setFloat64(to + 8, slots.getFloat64(slot + 8, true), true);
    from = (from + 2) | 0;
    to = (to + kind * 2) | 0;
  }
}

function escapeTables(fixed: Readonly<Record<string, string>>): { kinds: Uint8Array; slots: DataView } {
  const kinds = new Uint8Array(0x10000).fill(STOP, 0, 0x09).fill(STOP, 0x0b, 0x20).fill(STOP, 0xfffe);
  kinds.fill(HIGH, 0xd800, 0xdc00).fill(LOW, 0xdc00, 0xe000);
  const slots = new Uint16Array(0x80 * SLOT);
  for (const [char, replacement] of Object.entries(fixed)) {
    kinds[char.charCodeAt(0)] = replacement.length;
    slots.set(codePointsOf(replacement), char.charCodeAt(0) * SLOT);
  }
  return { kinds, slots: new DataView(slots.buffer) };
}

/** For a table from ASCII characters to short ASCII. Gives up at whatever XML 1.0 cannot hold. */
export function escapeShortcut(fixed: Readonly<Record<string, string>>): Shortcut {
  const { kinds, slots } = escapeTables(fixed);
  return (text) => {
    const { input, output } = buffers();
    let result = '';
    let to = 0;
    for (let start = 0, end; start < text.length; start = end) {
      end = Math.min(text.length, start + (splitsPair(text, start + BLOCK) ? BLOCK - 1 : BLOCK));
      input.load(text.slice(start, end));
      input.units[end - start] = 0xffff;
      to = escapeBlock(input.view, end - start, output.view, to, kinds, slots);
      if (to < 0) return undefined;
      if (to / 2 < FLUSH) continue;
      result += output.text(to / 2);
      to = 0;
    }
    return result + output.text(to / 2);
  };
}

const AMPERSAND = 0x26;
const twoUnits = (text: string): number => text.charCodeAt(0) | (text.charCodeAt(1) << 16);
const [LT, GT, AM, P_END, QU, OT] = ['lt', 'gt', 'am', 'p;', 'qu', 'ot'].map(twoUnits) as [
  number,
  number,
  number,
  number,
  number,
  number,
];

/** Decodes from `cursor.from` up to the next ampersand that is none of the four usual references. One must follow the input. */
function unescapeBlock(input: DataView, output: DataView, cursor: { from: number; to: number }): void {
  let [from, to] = [cursor.from * 2, cursor.to * 2];
  for (;;) {
    const first = input.getInt32(from, true);
    const second = input.getInt32(from + 4, true);
    output.setInt32(to, first, true);
    output.setInt32(to + 4, second, true);
    const plain =
      (first & 0xffff) === AMPERSAND
        ? 0
        : first >>> 16 === AMPERSAND
          ? 2
          : (second & 0xffff) === AMPERSAND
            ? 4
            : second >>> 16 === AMPERSAND
              ? 6
              : 8;
    from = (from + plain) | 0;
    to = (to + plain) | 0;
    if (plain === 8) continue;
    const head = input.getInt32(from + 2, true);
    const tail = input.getInt32(from + 6, true);
    if ((head === LT || head === GT) && (tail & 0xffff) === 0x3b) {
      output.setUint16(to, head === LT ? 0x3c : 0x3e, true);
      from = (from + 8) | 0;
    } else if (head === AM && tail === P_END) {
      from = (from + 10) | 0;
    } else if (head === QU && tail === OT && input.getUint16(from + 10, true) === 0x3b) {
      output.setUint16(to, 0x22, true);
      from = (from + 12) | 0;
    } else {
      break;
    }
    to = (to + 2) | 0;
  }
  cursor.from = from >> 1;
  cursor.to = to >> 1;
}

/** With fewer references than this in a block, jumping from one to the next is faster than copying. */
const MIN_REFERENCES = BLOCK / 128;

function isDense(text: string): boolean {
  const middle = text.slice(text.length >> 1).slice(0, BLOCK);
  return middle.split('&', MIN_REFERENCES).length === MIN_REFERENCES;
}

/** `read` decodes the less usual references; none may give more units than it has. Gives up at a fault. */
export const unescapeShortcut =
  (read: Reading['read']): Shortcut =>
  (text) => {
    if (text.length > FLUSH || !isDense(text)) return undefined;
    const { input, output } = buffers();
    const cursor = { from: 0, to: 0 };
    for (let start = 0; start < text.length;) {
      const length = Math.min(BLOCK, text.length - start);
      input.load(text.slice(start, start + length));
      input.units.fill(AMPERSAND, length, length + SLOT);
      cursor.from = 0;
      while (cursor.from < length) {
        unescapeBlock(input.view, output.view, cursor);
        if (cursor.from === length) break;
        const { value, end } = read(text, start + cursor.from) ?? {
          value: '&',
          end: start + cursor.from + 1,
        };
        if (value === undefined) return undefined;
        for (let at = 0; at < value.length; at++) output.units[cursor.to++] = value.charCodeAt(at);
        cursor.from = end - start;
      }
      start += cursor.from;
    }
    return output.text(cursor.to);
  };
