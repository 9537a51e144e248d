// A whole URL. What RFC 3986 gives a meaning stays, and so does a valid %XX, so this does not round-trip.
import { matchEnd } from '../text/matching';
import type { Charset } from '../unicode/charset';
import { isUtf16, UTF_8 } from '../unicode/charsets';
import { heldBy } from './parts/escaped-bytes';
import { type Encoder, type Format, piped, type Token } from './parts/format';
import { contextEncoder } from './parts/in-context';
import { charsetOf, type ResolvedOptions } from './parts/options';
import { percentEscape, readPercent } from './uri';

const UNSAFE_ASCII = /[\0- "<>\\^`{|}\x7F]|%(?![0-9A-Fa-f]{2})/gu;
const ESCAPE = /%(?:u[0-9A-Fa-f]{2})?[0-9A-Fa-f]{2}/y;

/** Delimiters, the backslash that a browser takes for a slash, and the controls that it drops. */
const STRUCTURAL = /[:/?#[\]@$&+,;=%\\\0-\x1F\x7F]/;

/** Longer than a scheme and a host can be. */
const MAX_HEAD = 1024;

/** A host is in UTF-8 whatever the rest is in. `head` is the URL so far. */
const charsetAfter = (head: string, charset: Charset): Charset =>
  head.length < MAX_HEAD && /^(?:[\w+.-]+:)?\/\/[^/?#]*$/.test(head) ? UTF_8 : charset;

/** The URL Standard puts UTF-8 in the place of UTF-16, in which no delimiter could stay. */
const urlCharset = (options: ResolvedOptions): Charset =>
  isUtf16(charsetOf(options)) ? UTF_8 : charsetOf(options);

function read(text: string, at: number, charset: Charset): Token | undefined {
  if (matchEnd(ESCAPE, text, at) < 0) return undefined;
  const token = readPercent(text, at, charsetAfter(text.slice(0, at), charset));
  if (token.value === undefined) return token;
  const wouldBeTrimmed = token.value === ' ' && (at === 0 || token.end === text.length);
  const wouldJoinPercent =
    /[0-9A-Fa-fu]/.test(token.value) && /%[0-9A-Fa-f]?$/.test(text.slice(Math.max(0, at - 2), at));
  const stays = STRUCTURAL.test(token.value) || wouldBeTrimmed || wouldJoinPercent;
  return stays ? { end: token.end, value: text.slice(at, token.end) } : token;
}

const percentEscapes = (bytes: Uint8Array): string => Array.from(bytes, percentEscape).join('');

function nonAsciiEncoder(charset: Charset): Encoder {
  let [head, writer] = ['', UTF_8.writer()];
  function encodeRun(run: string, ascii?: string): string {
    const wasAscii = !/[^\0-\x7F]$/.test(head.slice(-1));
    if (!ascii && wasAscii) writer = charsetAfter(head, charset).writer();
    head = head.length < MAX_HEAD ? head + run : head.slice(0, MAX_HEAD) + run.slice(-1);
    return ascii ? percentEscapes(writer.end()) + ascii : percentEscapes(writer.write(run));
  }
  return {
    write: (text) => text.replace(/([\0-\x7F]+)|[^\0-\x7F]+/g, encodeRun),
    end: () => percentEscapes(writer.end()),
  };
}

export const url: Format = {
  id: 'url',
  label: 'Whole URL',
  keywords: 'uri percent encodeURI link address',
  target: 'a whole URL: its structure and its valid %XX stay',
  evidence: /%[0-9A-Fa-f]{2}(?<=^\w+:\/\/\S*)/g,
  hasCharset: true,
  writing(options) {
    const charset = urlCharset(options);
    const ascii = contextEncoder(UNSAFE_ASCII, percentEscape);
    return { ...heldBy(charset), encoder: () => piped(ascii(), nonAsciiEncoder(charset)) };
  },
  reading(options) {
    const charset = urlCharset(options);
    return { lead: '%', read: (text, at) => read(text, at, charset) };
  },
};
