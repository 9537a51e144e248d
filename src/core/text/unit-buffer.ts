// Text as an array of UTF-16 units, for the loops that see every unit. They run about three times as fast
// over an array as over a string, and need no string for each piece of their output.
//
// The language has no quick way between the two. Node's Buffer does it at the speed of a copy, so it is used
// where the host has it; this file is the core's only knowledge of any host.

interface HostBuffer {
  write(text: string, encoding: 'utf16le'): number;
  toString(encoding: 'utf16le', start: number, end: number): string;
}

const host = globalThis as { Buffer?: { from(memory: ArrayBuffer): HostBuffer } };

/** How many arguments a call can safely take. */
const MAX_ARGUMENTS = 8192;

export class UnitBuffer {
  readonly units: Uint16Array;
  /** The same memory, little-endian, for reading and writing several units at once. */
  readonly view: DataView;
  private readonly buffer?: HostBuffer;

  /** `room` is a number of units, or the memory to use. */
  constructor(room: number | ArrayBuffer) {
    const memory = typeof room === 'number' ? new ArrayBuffer(room * 2) : room;
    this.units = new Uint16Array(memory);
    this.view = new DataView(memory);
    this.buffer = host.Buffer?.from(memory);
  }

  /** Copies the text, which must fit, to the start. */
  load(text: string): void {
    if (this.buffer) this.buffer.write(text, 'utf16le');
    else for (let at = 0; at < text.length; at++) this.units[at] = text.charCodeAt(at);
  }

  /** The first `length` units, unpaired surrogates included. */
  text(length: number): string {
    if (this.buffer) return this.buffer.toString('utf16le', 0, length * 2);
    let text = '';
    for (let at = 0; at < length; at += MAX_ARGUMENTS) {
      text += Reflect.apply(
        String.fromCharCode,
        undefined,
        this.units.subarray(at, Math.min(length, at + MAX_ARGUMENTS)),
      ) as string;
    }
    return text;
  }
}
