// RFC 2045, 6.7. Line breaks stay as they are, and a soft one is written with a line feed.
import { matchAt, matchEnd } from '../text/matching';
import type { Charset } from '../unicode/charset';
import { isUtf16 } from '../unicode/charsets';
import { hex } from '../unicode/code-points';
import {
  byteEncoder,
  type EscapedByte,
  heldBy,
  plainByte,
  readBytes,
  type Speller,
} from './parts/escaped-bytes';
import { type Format, malformed, type Token } from './parts/format';
import { charsetOf } from './parts/options';

/** A line has 76 characters at most, the = of a soft break among them. */
const MAX_LINE = 75;
const [TAB, LF, CR, SPACE, EQUALS] = [0x09, 0x0a, 0x0d, 0x20, 0x3d];

/** Each byte waits for the next: a blank may not end a line, and a CR is a line break only before an LF. */
function speller(hasLines: boolean): Speller {
  let held: number | undefined;
  let column = 0;
  function spell(byte: number, next?: number): string {
    if (hasLines && (byte === LF || (byte === CR && next === LF))) {
      column = 0;
      return String.fromCharCode(byte);
    }
    const isPlain =
      byte === SPACE || byte === TAB
        ? next !== undefined && next !== CR && next !== LF
        : byte > SPACE && byte < 0x7f && byte !== EQUALS;
    const spelling = isPlain ? String.fromCharCode(byte) : `=${hex(byte, 2)}`;
    const fits = column + spelling.length <= MAX_LINE;
    column = (fits ? column : 0) + spelling.length;
    return fits ? spelling : `=\n${spelling}`;
  }
  return (bytes, isLast) => {
    const pieces: string[] = [];
    for (const byte of bytes) {
      if (held !== undefined) pieces.push(spell(held, byte));
      held = byte;
    }
    return pieces.join('') + (isLast && held !== undefined ? spell(held) : '');
  };
}

const SOFT_BREAK = /=[ \t]*(?:\r?\n|$)/y;
const ESCAPE = /=([0-9A-Fa-f]{2})/y;

/** A soft break may stand between the bytes of one character. */
function byteAt(text: string, at: number): EscapedByte | undefined {
  for (let end; (end = matchEnd(SOFT_BREAK, text, at)) >= 0;) at = end;
  if (text[at] !== '=') return plainByte(text, at);
  const digits = matchAt(ESCAPE, text, at)?.[1];
  return digits ? { end: at + 3, byte: parseInt(digits, 16) } : undefined;
}

function read(text: string, at: number, charset: Charset): Token {
  const end = matchEnd(SOFT_BREAK, text, at);
  if (end >= 0) return { end, value: '' };
  const first = byteAt(text, at);
  return first
    ? readBytes(charset, first, (next) => byteAt(text, next))
    : malformed(at + 1, 'must be followed by two hex digits or a line break');
}

export const quotedPrintable: Format = {
  id: 'quoted-printable',
  label: 'Quoted-printable',
  keywords: 'qp email mime',
  target: 'a mail body',
  // Not any =XX, which `width=20` and `state=CA` have too.
  evidence:
    /(?:=[89A-F][0-9A-F]){2,}|=3D|=[EF][0-9A-F](?=[a-z])|(?<=[a-z])=E[0-9](?![\w&;])|=\r?\n(?=[^])(?<=.{70}\r?\n)/g,
  hasCharset: true,
  wraps: true,
  writing(options) {
    const charset = charsetOf(options);
    return { ...heldBy(charset), encoder: () => byteEncoder(charset, speller(!isUtf16(charset))) };
  },
  reading(options) {
    const charset = charsetOf(options);
    // The shifts of ISO-2022-JP often come with their ESC as it is.
    const lead = isUtf16(charset) ? /[\0-\x7F]/g : charset.name === 'iso-2022-jp' ? /[=\x1B]/g : '=';
    return { lead, read: (text, at) => read(text, at, charset) };
  },
};
