// Bytes in files, read and written without pausing: for small files that is several times as fast.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Bytes, bytesOf, piecesOf, Skip, type Spool } from '../host';

export const CHANGED = 'it changed meanwhile';

/** Up to this size, content is held in memory. */
const SMALL = 4 * 1024 * 1024;

export interface FileBytes extends Bytes {
  /** As of the opening. */
  readonly stats: fs.Stats;
  readonly isInMemory: boolean;
}

function fill(descriptor: number, buffer: Buffer, position: number): Buffer {
  for (let at = 0, count; at < buffer.length; at += count) {
    count = fs.readSync(descriptor, buffer, at, buffer.length - at, position + at);
    if (count === 0) throw new Skip(CHANGED);
  }
  return buffer;
}

export function writeAll(descriptor: number, bytes: Uint8Array, position?: number): void {
  for (let at = 0; at < bytes.length;)
    at += fs.writeSync(
      descriptor,
      bytes,
      at,
      bytes.length - at,
      position === undefined ? null : position + at,
    );
}

const READ_AHEAD = 65_536;

/** One buffer serves all reads, so that the memory in use does not wait on the garbage collector. */
function onDisk(descriptor: number, size: number): Bytes {
  let buffer = Buffer.alloc(0);
  let [from, to] = [0, 0];
  return {
    size,
    read(start, end) {
      if (start < from || end > to) {
        const length = Math.min(size - start, Math.max(end - start, READ_AHEAD));
        if (buffer.length < length) buffer = Buffer.allocUnsafeSlow(length);
        fill(descriptor, buffer.subarray(0, length), start);
        [from, to] = [start, start + length];
      }
      return buffer.subarray(start - from, end - from);
    },
    close: () => fs.closeSync(descriptor),
  };
}

export function openFile(file: string): FileBytes {
  // Without O_NONBLOCK, a pipe that has taken the place of a file would make this wait.
  const descriptor = fs.openSync(file, fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0));
  let isKept = false;
  try {
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile()) throw new Skip('it is not a regular file');
    isKept = stats.size > SMALL;
    const { size, read, close } = isKept
      ? onDisk(descriptor, stats.size)
      : bytesOf(fill(descriptor, Buffer.allocUnsafe(stats.size), 0));
    return { size, read, close, stats, isInMemory: !isKept };
  } finally {
    if (!isKept) fs.closeSync(descriptor);
  }
}

/** A file is made only if its name is free, so the name need not be secret. */
export const randomName = (): string => Math.random().toString(36).slice(2);

/** It has no name, so that it goes with the process however that ends. */
function scratchFile(): number {
  const file = path.join(os.tmpdir(), `escapade-${randomName()}`);
  const descriptor = fs.openSync(file, 'wx+', 0o600);
  fs.unlinkSync(file);
  return descriptor;
}

/** Keeps a little in memory, and more in the folder for temporary files. */
export function newSpool(): Spool {
  let buffer = Buffer.allocUnsafe(READ_AHEAD);
  let [held, stored] = [0, 0];
  let descriptor: number | undefined;
  const store = (bytes: Uint8Array): void => {
    try {
      writeAll((descriptor ??= scratchFile()), bytes);
    } catch (error) {
      [held, stored] = [0, 0];
      throw new Skip(
        `its working copy cannot be written to ${os.tmpdir()} (${(error as { code?: string }).code})`,
      );
    }
    stored += bytes.length;
  };
  return {
    write(bytes) {
      for (const piece of piecesOf(bytesOf(bytes))) {
        if (held + piece.length > SMALL) {
          store(buffer.subarray(0, held));
          held = 0;
        }
        if (held + piece.length > buffer.length) buffer = Buffer.concat([buffer], 2 * (held + piece.length));
        buffer.set(piece, held);
        held += piece.length;
      }
    },
    finish() {
      if (descriptor === undefined) return bytesOf(buffer.subarray(0, held));
      store(buffer.subarray(0, held));
      return onDisk(descriptor, stored);
    },
  };
}

/** For what can be read only once, such as a pipe. */
export async function spooled(stream: AsyncIterable<Uint8Array>): Promise<Bytes> {
  const spool = newSpool();
  for await (const piece of stream) spool.write(piece);
  return spool.finish();
}
