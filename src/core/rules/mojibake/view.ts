// The text around a place as a parser reads it, so that characters written as escapes or references are judged like
// the others. Escapes of bytes, such as \xC3, are not read: there they are right.
import { decodeHTMLStrict } from 'entities/decode';
import { spelledFor } from '../../convert/ascii-spelling';
import { MAX_TOKEN } from '../../syntax/window';
import { matchAt } from '../../text/matching';
import type { Scan } from '../parts/detection';
import { WIDE } from './surroundings';

export interface View {
  readonly text: string;
  /** Where the place is in it. */
  readonly start: number;
  /** The offset in the window for one in the view. */
  readonly toSource: (at: number) => number;
}

const UNICODE_ESCAPE = /\\(?:u([\dA-Fa-f]{4})|u\{([\dA-Fa-f]{2,4})\}|U0000([\dA-Fa-f]{4}))/y;
const REFERENCE = /&(?![lg]t;|amp;|quot;)(?:#\d{3,6}|#[xX][\dA-Fa-f]{2,6}|[A-Za-z][A-Za-z\d]{1,6});/y;
const LONGEST = 10;

/** The one unit above ASCII that an escape or a reference here stands for. */
export function escapedAt(text: string, at: number): { unit: number; end: number } | undefined {
  const match = matchAt(text[at] === '&' ? REFERENCE : UNICODE_ESCAPE, text, at);
  if (!match) return undefined;
  const digits = match[1] ?? match[2] ?? match[3];
  const char = digits ? String.fromCharCode(parseInt(digits, 16)) : decodeHTMLStrict(match[0]);
  const unit = char.charCodeAt(0);
  return char.length === 1 && unit >= 0x80 ? { unit, end: at + match[0].length } : undefined;
}

/** The backslash or the ampersand, if it starts escapes at this place. */
function leadAt(scan: Scan, at: number): string | undefined {
  const context = scan.contextAt(at);
  if (context.kind === 'regex' || context.kind === 'character' || context.kind === 'cdata') return undefined;
  return /^(?:&|\\(?=u))/i.exec(spelledFor(context, '\u20AC') ?? '')?.[0];
}

const ANY_ESCAPE = /\\[uU]|&(?!amp|[lg]t|quot)[#\w]/;

/** `at` is the place that triggered the check, and `start` is at or just before it. */
export function viewAt(scan: Scan, start: number, at: number): View {
  const { text } = scan;
  const from = Math.max(0, start - WIDE.units - LONGEST);
  const lead = ANY_ESCAPE.test(text.slice(from, start + WIDE.units)) ? leadAt(scan, at) : undefined;
  if (!lead) return { text, start, toSource: (offset) => offset };
  const sources: number[] = [];
  let [read, next, inView, plain] = ['', from, 0, 0];
  while (next < text.length && plain < WIDE.units && next < start + MAX_TOKEN) {
    if (next <= start) inView = read.length;
    sources.push(next);
    const escaped = text[next] === lead ? escapedAt(text, next) : undefined;
    // The second of two backslashes starts nothing.
    const isDoubled = lead === '\\' && text.startsWith('\\\\', next);
    read += escaped ? String.fromCharCode(escaped.unit) : isDoubled ? '/' : text.charAt(next);
    if (next > start && !escaped && text.charCodeAt(next) < 0x80) plain++;
    next = escaped?.end ?? next + (isDoubled ? 2 : 1);
  }
  return { text: read, start: inView, toSource: (offset) => sources[offset] ?? next };
}
