import { decodeSequence, isContinuationByte, sequenceLength } from '../../unicode/utf8';
import { malformed, type Token } from './format';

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
