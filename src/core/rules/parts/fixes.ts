// The fixes that several rules offer.
import { spelledFor } from '../../convert/ascii-spelling';
import type { Context } from '../../syntax/lexer';
import { MAX_TOKEN } from '../../syntax/window';
import { withoutStrays } from '../../syntax/xml/tags';
import type { Edit } from '../../text/edits';
import { matchEnd } from '../../text/matching';
import type { Span } from '../../text/span';
import { hex } from '../../unicode/code-points';
import type { Scan } from './detection';
import type { Remedy, Safety } from './rule';

export const replacement = (
  title: string,
  { start, end }: Span,
  text: string,
  safety: Safety = 'manual',
): Remedy => ({
  title,
  safety,
  edits: [{ start, end, text }],
});

export const reopening = (title: string, encoding: string): Remedy => ({
  title,
  safety: 'manual',
  reopen: encoding,
  edits: [],
});

/** The fixes that exist, as they are. */
export const offer = (...fixes: (Remedy | undefined)[]): Remedy[] => fixes.filter((fix) => fix !== undefined);

/** The fixes that exist, with the first argument left to Fix All if it is one of them. */
export function preferFirst(...fixes: (Remedy | undefined)[]): Remedy[] {
  if (fixes[0]) fixes[0].safety = 'fix-all';
  return offer(...fixes);
}

/** In PHP, what is not ASCII goes on with the name of a variable. */
const AFTER_VARIABLE = /(?<=\$[\w\x80-\uFFFF]{0,100}(?:->[\w\x80-\uFFFF]{0,100})?)/y;

/** Writes what is not printable ASCII in the span as escapes, which keeps its meaning. */
export function asEscape(
  { text, subject }: Scan,
  context: Context,
  { start, end }: Span,
): Remedy | undefined {
  while (start < end - 1 && /[ -~]/.test(text.charAt(start))) start++;
  if (!subject.xml && endsInBackslash(text, start)) return undefined;
  if (context.format === 'php' && matchEnd(AFTER_VARIABLE, text, start) >= 0) return undefined;
  const escape = spelledFor(context, text.slice(start, end), subject.xml?.version);
  if (escape === undefined) return undefined;
  const title = escape.length > 40 ? 'Write as escapes' : `Write as ${escape}`;
  return { ...replacement(title, { start, end }, escape), keepsValue: true };
}

/** For a character that cannot stay as it is, and that XML has just one other way to write. */
export function asOnlyEscape(scan: Scan, context: Context, span: Span): Remedy | undefined {
  const escape = asEscape(scan, context, span);
  return escape && { ...escape, safety: scan.subject.xml ? 'on-save' : 'fix-all' };
}

/** Whether the text before `at` ends in a backslash that is not itself escaped. */
export function endsInBackslash(text: string, at: number): boolean {
  let count = 0;
  while (count < MAX_TOKEN && text[at - count - 1] === '\\') count++;
  return count % 2 === 1;
}

/** The sequence that must not come into being in each XML context, and what keeps its parts apart. */
const DELIMITERS: Partial<Record<Context['kind'], [string, string]>> = {
  text: [']]>', ''],
  cdata: [']]>', ']]><![CDATA['],
  comment: ['--', ' '],
  instruction: ['?>', ' '],
};

/** Strays on either side are looked through, since Fix All removes them at the same time. */
function xmlRemoval(text: string, context: Context, { start, end }: Span): Edit {
  const plain = { start, end, text: '' };
  const [delimiter, separator] = DELIMITERS[context.kind] ?? [];
  if (!delimiter || !delimiter.includes(text[end] ?? ' ')) return plain;
  const side = (from: number, to: number): string => withoutStrays(text.slice(Math.max(0, from), to));
  const near = [side(start - 8, start), side(end, end + 8)] as const;
  const before = (near[0].length >= 2 ? near[0] : side(start - MAX_TOKEN, start)).slice(1 - delimiter.length);
  const after = (near[1].length >= 2 ? near[1] : side(end, end + MAX_TOKEN)).slice(0, delimiter.length - 1);
  // Behind a flood of strays there may be anything.
  if (before !== '' && !(before + after).includes(delimiter)) return plain;
  return separator
    ? { ...plain, text: separator }
    : { start, end: end + 1, text: text[end] === '>' ? '&gt;' : '&#x5D;' };
}

/** Pairs of characters that would open or close a comment, a template's code or a script, if they met. */
const TOKENS_IN_CODE = ['*/', '/*', '//', '${', '</', '?>'];

/** Removes the span, without letting its neighbours join into syntax. Undefined where they would. */
export function removal({ text, subject }: Scan, context: Context, span: Span): Remedy | undefined {
  const title = 'Remove it';
  if (subject.xml) return { title, safety: 'manual', edits: [xmlRemoval(text, context, span)] };
  if (subject.language.hasGrammar) {
    const before = withoutStrays(text.slice(Math.max(0, span.start - 16), span.start));
    const pair = before.slice(-1) + withoutStrays(text.slice(span.end, span.end + 16)).charAt(0);
    const isLive = context.kind !== 'string' || pair === '${' || pair === '</';
    if (endsInBackslash(before, before.length) || (isLive && TOKENS_IN_CODE.includes(pair))) return undefined;
  }
  return replacement(title, span, '');
}

const control = (value: number): string =>
  `(?:\\x${hex(value, 2)}|&#0{0,8}${value};|&#x0{0,8}${hex(value)};)`;
/** What follows ESC in a terminal sequence (ECMA-48): a control sequence, a string up to its terminator, or a short form. */
const TERMINAL_COMMAND = new RegExp(
  `\\[[\\d;:?]{0,64} ?[@A-Za-z]|\\]\\d{1,4};[^\\x07\\x1B<"\\r\\n]{0,800}?(?:${control(0x07)}|${control(0x1b)}\\\\)|[()][AB0]|[=78](?!\\w)`,
  'iy',
);

/** The ways to get rid of a character. U+000B and U+000C separate words, so a space comes first for them. */
export function disposals(
  scan: Scan,
  context: Context,
  span: Span,
  value: number,
  marker = '\uFFFD',
): (Remedy | undefined)[] {
  const space = replacement('Replace with a space', span, ' ');
  const end = value === 0x1b ? matchEnd(TERMINAL_COMMAND, scan.text, span.end) : -1;
  const whole = removal(scan, context, { start: span.start, end: Math.max(end, span.end) });
  if (whole && end >= 0) whole.title = 'Remove the terminal sequence';
  const others = [whole, replacement('Replace with U+FFFD', span, marker)];
  return value === 0x0b || value === 0x0c ? [space, ...others] : [...others, space];
}
