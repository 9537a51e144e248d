// The text of a file of any size. It is decoded in blocks, of which only the last few are kept.
import type { TextSource } from '../../core/text';
import type { Bytes } from '../host';
import type { Codec } from './codec';

export const BLOCK = 65_536;
/** The text of a larger block would need memory pages of its own. */
const DECODED = 61_440;
const KEPT = 5;
/** How far the text is decoded past each slice: further than a scan gets from one slice to the next. */
const LEAD = 32_768;

/**
 * Counting the units of a huge file would take a reading of its own. So `length` is too high until a slice comes
 * within LEAD of the end, which is exact enough for a scan from start to end.
 */
export class FileText implements TextSource {
  /** Where each block starts, and the last one ends, in the text and in the bytes. */
  private readonly unitStarts = [0];
  private readonly byteStarts: number[];
  /** The oldest comes first. A Map would keep what was deleted from it alive until a full garbage collection. */
  private readonly blocks: { readonly index: number; readonly text: string }[] = [];
  /** The last place that was traced, with a copy of the bytes of its block. */
  private traced?: { readonly index: number; readonly bytes: Uint8Array; unit: number; byte: number };

  /** The text starts at `start` in the bytes, after any byte order mark. */
  constructor(
    readonly bytes: Bytes,
    readonly codec: Codec,
    readonly start: number,
    private readonly blockSize = DECODED,
  ) {
    this.byteStarts = [start];
    this.decodeUpTo(LEAD);
  }

  get length(): number {
    return (this.unitStarts.at(-1) as number) + this.bytes.size - (this.byteStarts.at(-1) as number);
  }

  slice(start: number, end: number): string {
    this.decodeUpTo(end + LEAD);
    const { unitStarts } = this;
    let text = '';
    for (let index = this.indexOf(start); index < unitStarts.length - 1; index++) {
      const base = unitStarts[index] as number;
      if (base >= end) break;
      text += this.block(index).slice(Math.max(0, start - base), end - base);
    }
    return text;
  }

  /** The place in the bytes of an offset that a slice has reached. It is quick for offsets that ascend. */
  byteOffset(offset: number): number {
    const index = this.indexOf(offset);
    const [unitStart, byteStart] = [this.unitStarts[index] as number, this.byteStarts[index] as number];
    if (offset === unitStart) return byteStart;
    if (index !== this.traced?.index || offset < this.traced.unit)
      this.traced = { index, bytes: new Uint8Array(this.bytesOf(index)), unit: unitStart, byte: 0 };
    const { traced } = this;
    traced.byte = this.codec.skip(traced.bytes, traced.byte, offset - traced.unit);
    traced.unit = offset;
    return byteStart + traced.byte;
  }

  private indexOf(offset: number): number {
    let [low, high] = [0, this.unitStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.unitStarts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private bytesOf(index: number): Uint8Array {
    return this.bytes.read(this.byteStarts[index] as number, this.byteStarts[index + 1] as number);
  }

  private block(index: number): string {
    const kept = this.blocks.find((block) => block.index === index);
    return kept?.text ?? this.keep(index, this.codec.decode(this.bytesOf(index)));
  }

  private keep(index: number, text: string): string {
    if (this.blocks.push({ index, text }) > KEPT) this.blocks.shift();
    return text;
  }

  private decodeUpTo(offset: number): void {
    const { unitStarts, byteStarts, bytes, codec } = this;
    for (let index = unitStarts.length - 1; (unitStarts[index] as number) < offset; index++) {
      const start = byteStarts[index] as number;
      if (start === bytes.size) return;
      const end = Math.min(bytes.size, start + this.blockSize);
      const read = bytes.read(start, end);
      const whole = end === bytes.size ? read : read.subarray(0, codec.cut(read));
      byteStarts.push(start + whole.length);
      unitStarts.push((unitStarts[index] as number) + this.keep(index, codec.decode(whole)).length);
    }
  }
}
