// What the file layer needs from the place where it runs. Paths are absolute, with forward slashes.

/** The content of a file, which need not be in memory. */
export interface Bytes {
  readonly size: number;
  /** The span must lie within the size. The result is valid until the next read. */
  readonly read: (start: number, end: number) => Uint8Array;
  readonly close: () => void;
}

/** Takes bytes in order, and gives them back. */
export interface Spool {
  write(bytes: Uint8Array): void;
  /** Call it once, also to give up: closing the result frees all. */
  finish(): Bytes;
}

export type EntryKind = 'file' | 'folder' | 'file link' | 'folder link' | 'other';

/** What fails throws an error whose `code` tells why. */
export interface FileSystem {
  list(folder: string): Promise<[name: string, kind: EntryKind][]>;
  open(path: string): Promise<Bytes>;
}

export interface Host extends FileSystem {
  /** Decodes with a code page as VS Code does. Undefined if there is none with this id. */
  decodeLegacy(bytes: Uint8Array, encoding: string): Promise<string | undefined>;
  /** For `files.autoGuessEncoding`: the id of the encoding of a file that is not UTF-8. */
  guessEncoding(path: string, sample: Uint8Array): Promise<string | undefined>;
  /** If the host has a quicker way than TextDecoder, with the same result. */
  readonly decodeUtf8?: (bytes: Uint8Array) => string;
}

/** Why a file is left alone, as a clause that starts with "it" or "its". */
export class Skip extends Error {}

export function causeOf(error: unknown): string {
  if (error instanceof Skip) return error.message;
  return `it cannot be read (${(error as { code?: string }).code ?? String(error)})`;
}

export const bytesOf = (content: Uint8Array): Bytes => ({
  size: content.length,
  read: (start, end) => content.subarray(start, end),
  close: () => undefined,
});

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((size, { length }) => size + length, 0));
  parts.reduce((at, part) => (joined.set(part, at), at + part.length), 0);
  return joined;
}

const COPY_STEP = 262_144;

/** A span in pieces, each valid until the next. */
export function* piecesOf(bytes: Bytes, start = 0, end = bytes.size): Generator<Uint8Array> {
  for (let at = start; at < end; at += COPY_STEP) yield bytes.read(at, Math.min(end, at + COPY_STEP));
}

/** All of a small file, or undefined if it cannot be read. */
export async function contentOf(files: FileSystem, path: string): Promise<Uint8Array | undefined> {
  const bytes = await files.open(path).catch(() => undefined);
  try {
    return bytes?.read(0, bytes.size);
  } finally {
    bytes?.close();
  }
}

/** Whether an error tells of a file, and not of a fault in the program. */
export const isAboutFile = (error: unknown): boolean =>
  error instanceof Skip || (error instanceof Error && 'syscall' in error);
