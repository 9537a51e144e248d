// The escapes of a value, as plain numbers. With objects, a megabyte of them keeps the garbage collector busy for 100 ms.
import type { Span } from '../text/span';

/** A stretch of the content that does not stand for itself. */
export interface Escaped {
  readonly source: Span;
  readonly value: Span;
}

const FIELDS = 4;

export class EscapeList implements Iterable<Escaped> {
  /** The start and end of each source, then of its value. */
  private offsets = new Float64Array(2 * FIELDS);
  length = 0;

  /** Where the source of the last one ends. */
  get end(): number | undefined {
    return this.length > 0 ? this.offsets[(this.length - 1) * FIELDS + 1] : undefined;
  }

  get(index: number): Escaped | undefined {
    if (index < 0 || index >= this.length) return undefined;
    const span = (at: number): Span => ({
      start: this.offsets[at] as number,
      end: this.offsets[at + 1] as number,
    });
    return { source: span(index * FIELDS), value: span(index * FIELDS + 2) };
  }

  *[Symbol.iterator](): Iterator<Escaped> {
    for (let index = 0; index < this.length; index++) yield this.get(index) as Escaped;
  }

  some(test: (escape: Escaped) => boolean): boolean {
    for (const escape of this) if (test(escape)) return true;
    return false;
  }

  add(sourceStart: number, sourceEnd: number, valueStart: number, valueEnd: number): void {
    const at = this.length++ * FIELDS;
    if (at === this.offsets.length) {
      const full = this.offsets;
      (this.offsets = new Float64Array(2 * at)).set(full);
    }
    this.offsets[at] = sourceStart;
    this.offsets[at + 2] = valueStart;
    this.extendLast(sourceEnd, valueEnd);
  }

  extendLast(sourceEnd: number, valueEnd: number): void {
    const at = (this.length - 1) * FIELDS;
    this.offsets[at + 1] = sourceEnd;
    this.offsets[at + 3] = valueEnd;
  }

  /** The index of the first one whose `side` ends after the offset. */
  indexAfter(side: keyof Escaped, offset: number): number {
    const field = side === 'source' ? 1 : 3;
    let low = 0;
    for (let high = this.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((this.offsets[middle * FIELDS + field] as number) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  after(side: keyof Escaped, offset: number): Escaped | undefined {
    return this.get(this.indexAfter(side, offset));
  }
}
