// The fast path for escaping XML and HTML.
import type { Shortcut } from '../../formats/parts/format';
import { lazy } from '../../text/lazy';
import { codePointsOf, cutBefore } from '../../unicode/code-points';
import { BLOCK, buffers, FLUSH, SLOT } from './fast-buffers';

// The kind of a unit is a byte: 0 if it is plain, the length of its replacement, or one of these.
const STOP = 0x0f;
const HIGH = 0x10;
const LOW = 0x20;

/** One loop and one set of tables serve all formats: V8 compiles the arrays of a lone closure in as constants. */
const machine = lazy(() => {
  const input = buffers().input.view;
  const output = buffers().output.view;
  const kinds = new Uint8Array(0x10000)
    .fill(HIGH, 0xd800, 0xdc00)
    .fill(LOW, 0xdc00, 0xe000)
    .fill(STOP, 0xfffe);
  const slots = new DataView(new ArrayBuffer(0x80 * SLOT * 2));

  /**
   * Writes from the byte offset `to` on, and returns the offset that it reached, or -1 to give up. A STOP unit
   * must follow the input. Surrogates are checked without a branch, which emoji would make unpredictable.
   */
  function escapeBlock(length: number, to: number): number {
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

  return { escapeBlock, kinds, slots: new Uint16Array(slots.buffer) };
});

/** For a table from ASCII characters to short ASCII. Gives up at whatever XML 1.0 cannot hold. */
export function escapeShortcut(fixed: Readonly<Record<string, string>>): Shortcut {
  const asciiKinds = new Uint8Array(0x80).fill(STOP, 0, 0x09).fill(STOP, 0x0b, 0x20);
  const asciiSlots = new Uint16Array(0x80 * SLOT);
  for (const [char, replacement] of Object.entries(fixed)) {
    asciiKinds[char.charCodeAt(0)] = replacement.length;
    asciiSlots.set(codePointsOf(replacement), char.charCodeAt(0) * SLOT);
  }
  return (text) => {
    const { escapeBlock, kinds, slots } = machine();
    kinds.set(asciiKinds);
    slots.set(asciiSlots);
    const { input, output } = buffers();
    let result = '';
    let to = 0;
    for (let start = 0, end; start < text.length; start = end) {
      end = Math.min(text.length, cutBefore(text, start + BLOCK));
      input.load(text.slice(start, end));
      input.units[end - start] = 0xffff;
      to = escapeBlock(end - start, to);
      if (to < 0) return undefined;
      if (to / 2 < FLUSH) continue;
      result += output.text(to / 2);
      to = 0;
    }
    return result + output.text(to / 2);
  };
}
