// The loops that see every unit, in WebAssembly: the source is in kernel/. A host that has none, or forbids it, gets
// the same results from the callers' own loops.
import { KERNEL_BASE64, TABLES_END } from './kernel.generated';
import { lazy } from './lazy';
import { UnitBuffer } from './unit-buffer';

/** Whether a search stops at a unit: never, always, only next to a Latin letter, or only outside a surrogate pair. */
export const UnitKind = { plain: 0, trigger: 1, besideLatin: 2, halfOfPair: 3 } as const;

type Exports = Record<'CAPACITY' | 'TABLES' | 'TABLE_SIZE', { readonly value: number }> & {
  readonly memory: WebAssembly.Memory;
  prepare(length: number): void;
  prepareTable(table: number): void;
  nextTrigger(this: void, at: number, limit: number, table: number): number;
  nextTriple(at: number, limit: number, first: number, second: number, third: number, gap: number): number;
  passFaultless(this: void, at: number, limit: number): number;
};

/** It holds one text at a time. */
export class Kernel {
  /** The next place that a table stops at, or at least `limit`. */
  readonly nextTrigger: Exports['nextTrigger'];
  /** Where the XML lexer has to go on, from a place between tags. It looks up to 200 units past `limit`. */
  readonly passFaultless: Exports['passFaultless'];
  private readonly capacity: number;
  private readonly buffer: UnitBuffer;
  private readonly tables = new Map<Uint8Array, number>();
  private text = '';

  constructor(private readonly exports: Exports) {
    ({ nextTrigger: this.nextTrigger, passFaultless: this.passFaultless } = exports);
    this.capacity = exports.CAPACITY.value;
    this.buffer = new UnitBuffer(exports.memory.buffer);
  }

  /** Returns whether the text fits. */
  load(text: string): boolean {
    if (text.length > this.capacity) return false;
    this.buffer.load((this.text = text));
    this.exports.prepare(text.length);
    return true;
  }

  /** For the kinds of all units, what `nextTrigger` takes. It is good until the next call. */
  tableOf(kinds: Uint8Array): number {
    const { exports, tables } = this;
    let table = tables.get(kinds);
    if (table === undefined) {
      const [first, size] = [exports.TABLES.value, exports.TABLE_SIZE.value];
      if (first + (tables.size + 1) * size > TABLES_END) tables.clear();
      tables.set(kinds, (table = first + tables.size * size));
      new Uint8Array(exports.memory.buffer).set(kinds, table);
      exports.prepareTable(table);
    }
    return table;
  }

  /** Whether a word of up to 32 ASCII characters stands anywhere from `from` on. */
  includes(word: string, from: number): boolean {
    const { exports, text } = this;
    const gap = (word.length - 1) >> 1;
    const last = word.length - 1;
    // The search is for three of its characters, which end where it does.
    const skipped = last - 2 * gap;
    const first = word.charCodeAt(skipped);
    const second = word.charCodeAt(skipped + gap);
    const third = word.charCodeAt(last);
    for (let at = from + skipped; ; at++) {
      at = exports.nextTriple(at, text.length, first, second, third, gap);
      if (at >= text.length) return false;
      if (text.startsWith(word, at - skipped)) return true;
    }
  }
}

const shared = lazy((): { kernel?: Kernel } => {
  try {
    const binary = Uint8Array.from(atob(KERNEL_BASE64), (char) => char.charCodeAt(0));
    return {
      kernel: new Kernel(new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as Exports),
    };
  } catch {
    return {};
  }
});

/** The one kernel, holding this text until the next call. Undefined if there is none, or the text is too long. */
export function kernelWith(text: string): Kernel | undefined {
  const { kernel } = shared();
  return kernel?.load(text) ? kernel : undefined;
}
