import type { Charset } from '../../unicode/charset';
import { charsetTitle, UTF_8 } from '../../unicode/charsets';
import { decodeSequence, isContinuationByte, sequenceLength } from '../../unicode/utf8';
import { type Encoder, malformed, type Token, type Writing } from './format';

export interface EscapedByte {
  readonly end: number;
  readonly byte: number;
}

/** Reads one character from the escapes of its UTF-8 bytes. `next` reads the byte escape at an offset. */
export function readUtf8(first: EscapedByte, next: (at: number) => EscapedByte | undefined): Token {
  const bytes = [first.byte];
  let { end } = first;
  while (bytes.length < sequenceLength(first.byte)) {
    const following = next(end);
    if (!following || !isContinuationByte(following.byte)) break;
    bytes.push(following.byte);
    end = following.end;
  }
  const value = decodeSequence(bytes);
  return value === undefined
    ? malformed(end, 'is not valid UTF-8')
    : { end, value: String.fromCodePoint(value) };
}

/** The same in any charset. In one that shifts, it reads on until the bytes have shifted back. */
export function readBytes(
  charset: Charset,
  first: EscapedByte,
  next: (at: number) => EscapedByte | undefined,
): Token {
  if (charset === UTF_8) return readUtf8(first, next);
  const reader = charset.reader();
  let [value, end] = ['', first.end];
  let completeTo: number | undefined;
  for (let current: EscapedByte | undefined = first; current; current = next(end)) {
    const read = reader.push(current.byte);
    // An ASCII byte that spoils a sequence is no part of it.
    if (read === undefined)
      return malformed(
        current.byte < 0x80 && end !== completeTo ? end : current.end,
        notValid(charset),
        completeTo,
      );
    [value, end] = [value + read, current.end];
    if (reader.isAtRest()) break;
    if (reader.isComplete()) completeTo = end;
  }
  return reader.isComplete() ? { end, value } : malformed(end, notValid(charset), completeTo);
}

const notValid = (charset: Charset): string => `is not valid ${charsetTitle(charset)}`;

/** A character that stands for its own byte, as ASCII does among escapes. */
export function plainByte(text: string, at: number): EscapedByte | undefined {
  const byte = text.charCodeAt(at);
  return byte < 0x80 ? { end: at + 1, byte } : undefined;
}

/** The part of a writing that refuses what the charset cannot hold. */
export const heldBy = (charset: Charset): Pick<Writing, 'illegal' | 'exempt'> =>
  charset.name.startsWith('utf-')
    ? { illegal: '' }
    : { illegal: '\\x0E\\x0F\\x1B\\x80-\\uFFFF', exempt: (value) => charset.holds(value) };

/** Spells the bytes of one text, piece by piece. */
export type Speller = (bytes: Uint8Array, isLast: boolean) => string;

export function byteEncoder(charset: Charset, spell: Speller): Encoder {
  const writer = charset.writer();
  return { write: (text) => spell(writer.write(text), false), end: () => spell(writer.end(), true) };
}

/** `spellings` has what is written for each byte. */
export const spelledBy =
  (spellings: readonly string[]): Speller =>
  (bytes) =>
    Array.from(bytes, (byte) => spellings[byte]).join('');

export const eachByte = (spell: (byte: number) => string): string[] =>
  Array.from({ length: 0x100 }, (_, byte) => spell(byte));
