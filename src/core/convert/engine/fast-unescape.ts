// The fast path for unescaping XML that is dense with references.
import type { Reading, Shortcut } from '../../formats/parts/format';
import { BLOCK, buffers, FLUSH, SLOT } from './fast-buffers';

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
