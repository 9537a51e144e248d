// The encoded words of RFC 2047, in a header such as Subject or in the name before an address.
import { matchAt, matchEnd } from '../text/matching';
import { type Charset, decodeBytes } from '../unicode/charset';
import { charsetNamed, charsetTitle } from '../unicode/charsets';
import { isContinuationByte } from '../unicode/utf8';
import { type Encoder, type Format, malformed, onlyIfNeeded, type Token } from './parts/format';

/** A word of this many bytes has 72 characters, of the 75 allowed. */
const WORD_BYTES = 45;

const word = (bytes: Uint8Array): string => `=?UTF-8?B?${btoa(String.fromCharCode(...bytes))}?=`;

/** No word may end inside a character. */
function wordEncoder(): Encoder {
  const utf8 = new TextEncoder();
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let held = '';
  return {
    write(text) {
      const bytes = utf8.encode(held + text);
      let [result, start] = ['', 0];
      while (bytes.length - start > WORD_BYTES) {
        let end = start + WORD_BYTES;
        while (isContinuationByte(bytes[end] as number)) end--;
        result += `${word(bytes.subarray(start, end))} `;
        start = end;
      }
      held = decoder.decode(bytes.subarray(start));
      return result;
    },
    end: () => word(utf8.encode(held)),
  };
}

/** Printable ASCII stays as it is, unless it would be trimmed or taken for a word. */
function encoder(): Encoder {
  const words = wordEncoder();
  return onlyIfNeeded(/[^ -~]/, words, (text) =>
    /^ | $|=\?/.test(text) ? words.write(text) + words.end() : text,
  );
}

/** RFC 2231 lets a language follow the charset. */
const WORD = /=\?([^?*\s]+)(?:\*[\w-]*)?\?([BQ])\?([^?\r\n]*)\?=/iy;
/** More words than a header has in a row with a character split between each two. */
const MAX_JOINED = 64;
const GAP = /\s*/y;
const FOLD = /\r?\n(?=[ \t])/y;

/** One unit for each byte; undefined if the text is not in that encoding. */
function binaryOf(encoding: string, text: string): string | undefined {
  if (encoding.toUpperCase() === 'B') {
    const digits = text.replace(/={0,4}$/, '');
    return /^[A-Za-z0-9+/]*$/.test(digits) && digits.length % 4 !== 1 ? atob(digits) : undefined;
  }
  if (/[^ -~]|=(?![0-9A-F]{2})/i.test(text)) return undefined;
  return text
    .replaceAll('_', ' ')
    .replace(/=(..)/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
}

/** Reads a word, and the space before the next. Some mailers split a character, so it may take several. */
function readWord(text: string, start: number): Token | undefined {
  const bytes: number[] = [];
  let [at, end] = [start, start];
  let charset: Charset | undefined;
  for (let count = 0, match; count < MAX_JOINED && (match = matchAt(WORD, text, at)); count++) {
    const [source, label = '', encoding = '', encoded = ''] = match;
    if (charset && charsetNamed(label) !== charset) break;
    end = at + source.length;
    charset = charsetNamed(label);
    if (!charset) return malformed(end, 'names a charset that is not known', at);
    const binary = binaryOf(encoding, encoded);
    if (binary === undefined) return malformed(end, 'is not a valid encoded word', at);
    for (const char of binary) bytes.push(char.charCodeAt(0));
    at = matchEnd(GAP, text, end);
    const value = decodeBytes(charset, bytes);
    if (typeof value === 'string') return { end: matchEnd(WORD, text, at) < 0 ? end : at, value };
    if (value < bytes.length - 3) break;
  }
  return charset && malformed(end, `decodes to bytes that are not ${charsetTitle(charset)} text`);
}

function read(text: string, at: number): Token | undefined {
  const end = matchEnd(FOLD, text, at);
  return end < 0 ? readWord(text, at) : { end, value: '' };
}

export const mimeHeader: Format = {
  id: 'mime-header',
  label: 'Mail header',
  keywords: 'email mime subject encoded word rfc 2047',
  target: 'a mail header, as RFC 2047 encoded words',
  evidence: new RegExp(WORD.source, 'gi'),
  wraps: true,
  writing: () => ({ illegal: '', encoder }),
  reading: () => ({ lead: /[=\r\n]/g, read }),
};
