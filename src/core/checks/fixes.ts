// The fixes that several rules offer.
import { type Context, MAX_TOKEN } from '../syntax/lexer';
import { spelledFor } from '../syntax/spelling';
import { withoutStrays } from '../syntax/xml-tags';
import type { Edit } from '../text/edits';
import type { Span } from '../unicode/graphemes';
import type { Fix } from './finding';
import type { Scan } from './scan';

export const replacement = (title: string, { start, end }: Span, text: string, more?: Partial<Fix>): Fix =>
  Object.assign({ title, edits: [{ start, end, text }] }, more);

export const PREFERRED = { preferred: true };
export const LOSSLESS = { preferred: true, lossless: true };

/** The fixes that exist, with none preferred. */
export const offer = (...fixes: (Fix | undefined)[]): Fix[] => fixes.filter((fix) => fix !== undefined);

/** The fixes that exist, with the first argument preferred if it is one of them. */
export function preferFirst(...fixes: (Fix | undefined)[]): Fix[] {
  if (fixes[0]) fixes[0].preferred = true;
  return offer(...fixes);
}

/** Writes the span as an escape, which keeps its meaning. */
export function asEscape({ text, plan }: Scan, context: Context, span: Span): Fix | undefined {
  if (!plan.xml && endsInBackslash(text, span.start)) return undefined;
  const escape = spelledFor(context, text.slice(span.start, span.end), plan.xml?.version);
  if (escape === undefined) return undefined;
  return replacement(escape.length > 40 ? 'Write as escapes' : `Write as ${escape}`, span, escape, {
    lossless: !!plan.xml,
  });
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
export function removal({ text, plan }: Scan, context: Context, span: Span): Fix | undefined {
  const title = 'Remove it';
  if (plan.xml) return { title, edits: [xmlRemoval(text, context, span)] };
  if (plan.language.hasGrammar) {
    const before = withoutStrays(text.slice(Math.max(0, span.start - 16), span.start));
    const pair = before.slice(-1) + withoutStrays(text.slice(span.end, span.end + 16)).charAt(0);
    const isLive = context.kind !== 'string' || pair === '${' || pair === '</';
    if (endsInBackslash(before, before.length) || (isLive && TOKENS_IN_CODE.includes(pair))) return undefined;
  }
  return replacement(title, span, '');
}

/** The ways to get rid of a character. U+000B and U+000C separate words, so a space comes first for them. */
export function disposals(
  scan: Scan,
  context: Context,
  span: Span,
  value: number,
  marker = '\uFFFD',
): (Fix | undefined)[] {
  const space = replacement('Replace with a space', span, ' ');
  const others = [removal(scan, context, span), replacement('Replace with U+FFFD', span, marker)];
  return value === 0x0b || value === 0x0c ? [space, ...others] : [...others, space];
}
