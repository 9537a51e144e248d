// What a charset has to define.

/** Reads bytes one at a time. It is of no use after an invalid one. */
export interface ByteReader {
  /** The text that this byte completes, which may be empty; undefined if it is invalid here. */
  push(byte: number): string | undefined;
  /** Whether the bytes may end here. */
  isComplete(): boolean;
  /** Whether a new reader could go on from here. */
  isAtRest(): boolean;
}

/** Encodes one text in pieces. It must be given only what the charset holds. */
export interface ByteWriter {
  write(text: string): Uint8Array;
  end(): Uint8Array;
}

export interface Charset {
  /** Its name in the WHATWG Encoding Standard, in lower case. */
  readonly name: string;
  /** Whether the character has bytes that are read back as itself. */
  holds(codePoint: number): boolean;
  reader(): ByteReader;
  writer(): ByteWriter;
}

/** The text, or the index at which the first invalid sequence starts. */
export function decodeBytes(charset: Charset, bytes: ArrayLike<number>): string | number {
  const reader = charset.reader();
  let [text, start] = ['', 0];
  for (let at = 0; at < bytes.length; at++) {
    const read = reader.push(bytes[at] as number);
    if (read === undefined) return start;
    text += read;
    if (reader.isComplete()) start = at + 1;
  }
  return reader.isComplete() ? text : start;
}

/** The bytes, or the offset of the first character that the charset cannot hold. */
export function encodeText(charset: Charset, text: string): Uint8Array | number {
  let offset = 0;
  for (const char of text) {
    if (!charset.holds(char.codePointAt(0) as number)) return offset;
    offset += char.length;
  }
  const writer = charset.writer();
  return Uint8Array.from([...writer.write(text), ...writer.end()]);
}
