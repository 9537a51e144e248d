// Make ASCII: how the characters of a literal that are beyond ASCII can be escaped.
import { toValue } from '../literals/decode';
import type { Literal } from '../literals/literal';
import { spelled } from '../literals/spell';
import type { WriteOptions } from '../syntax/lexer';
import type { Job } from '../text/job';
import { meaningOf, NON_ASCII } from './characters';
import { isSpellingSeen } from './markdown';
import { type Choice, encodingObjection, isEdit, type Plan, type Setting } from './plan';

const STEP = 8192;
const ALL_BEYOND_ASCII: WriteOptions = { mustEscape: (codePoint) => codePoint > 0x7f };

function* choices(literal: Literal, setting: Setting): Job<Choice[]> {
  const { kind, site, escapes } = literal;
  const objection = encodingObjection(literal, setting) ?? (kind.hasNewerEscapes ? 'no escape' : undefined);
  const content = site.content.slice(literal.start - site.start, literal.end - site.start);
  const result: Choice[] = [];
  for (const { 0: char, index } of content.matchAll(/[^\0-\x7F]/gu)) {
    const at = literal.start + index;
    if (at < (result.at(-1)?.end ?? 0)) continue;
    // It may be part of an escape that was not needed, as after a backslash in JavaScript.
    const next = escapes.after('source', at);
    const escape = next && next.source.start <= at ? next : undefined;
    const { start, end } = escape?.source ?? { start: at, end: at + char.length };
    const text = escape
      ? meaningOf(literal, escape) === char && spelled(kind, char, ALL_BEYOND_ASCII)
      : kind.escape?.(char);
    // A backslash that stands for itself would start another escape.
    const joins = content[index - 1] === '\\' && !escape && toValue(literal, at - 1) < toValue(literal, at);
    if (objection) result.push({ start, end, reason: objection });
    else if (!text || NON_ASCII.test(text)) result.push({ start, end, reason: 'no escape' });
    else if ((joins && text[0] === '\\') || isSpellingSeen(literal, setting.language, { start, end }))
      result.push({ start, end, reason: 'syntax' });
    else result.push({ start, end, text });
    if (result.length % STEP === 0) yield index / content.length;
  }
  return result;
}

/** Only a plain line of text gets other quotes: with backslashes, quotes, lines or placeholders, the kind was chosen for them. */
function requoted({ kind, site, value, hasHoles, around }: Literal): string | undefined {
  if (hasHoles || around || kind.hasNewerEscapes || kind.isLines || /[\\\r\n]|\{[{%]/.test(value))
    return undefined;
  if (/[\r\n]/.test(site.content) || (!kind.isBare && /[\r\n]/.test(site.opening))) return undefined;
  if (site.context.kind === 'raw' && value.includes('"')) return undefined;
  return kind.requote?.(value, site, ALL_BEYOND_ASCII).find((text) => !NON_ASCII.test(text));
}

export const ASCII: Plan = {
  sign: NON_ASCII,
  choices,
  looksInside: (_, own) => !own.every(isEdit),
  requoted,
};
