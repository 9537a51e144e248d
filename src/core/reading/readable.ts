// Make Readable: which escapes of a literal can give way to their characters.
import type { Escaped } from '../literals/escape-list';
import type { Literal } from '../literals/literal';
import { unsafeIn } from '../literals/spell';
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { codePointsOf, cutBefore } from '../unicode/code-points';
import { ESCAPE_SIGN, INVISIBLE, isLayout, meaningOf, NON_ASCII, spellingOf } from './characters';
import { isSpellingSeen } from './markdown';
import { type Choice, encodingObjection, type Plan, readsBytes, type Reason, type Setting } from './plan';

const BLOCK = 16_384;
const MARK = /^[\p{M}\p{Emoji_Modifier}\p{Grapheme_Extend}]/u;
const BASE = /(?:[\p{L}\p{M}\p{N}]|(?![\0-\x7F])[\p{S}\p{P}])$/u;

/** What is escaped on purpose, for a template engine or a page that the text will pass through. */
const GUARD = /\$\{|<\/script|<!--/i;
const GUARD_IN_MARKUP = /[{}$%#@]/;

/** A backslash before a word of the shell, or before punctuation in a pattern or in Markdown, does more than spell. */
function keepsAscii({ around, kind, site }: Literal, { language }: Setting): boolean {
  const isBareCode = kind.isBare === true && language.content === 'program';
  return around !== undefined || isBareCode || language.content === 'prose' || site.context.kind === 'regex';
}

function isGuard({ value, site }: Literal, { start, end }: Span): boolean {
  if (['text', 'attribute'].includes(site.context.kind) && GUARD_IN_MARKUP.test(value.slice(start, end)))
    return true;
  const from = Math.max(0, start - 1);
  return from + (GUARD.exec(value.slice(from, start + 8))?.index ?? Infinity) <= start;
}

function* choices(literal: Literal, setting: Setting): Job<Choice[]> {
  const { kind, value, escapes } = literal;
  const [objection, isAsciiKept] = [encodingObjection(literal, setting), keepsAscii(literal, setting)];
  const isPatternOfBytes = literal.site.context.kind === 'regex' && readsBytes(literal);
  const result: Choice[] = [];
  let [unsafe, checkedTo, keptTo] = [new Set<number>(), 0, -1];

  function reasonToKeep(text: string, escape: Escaped): Reason | undefined {
    const { source, value: at } = escape;
    if (INVISIBLE.test(text)) return 'invisible';
    for (let index = at.start; index < at.end; index++) if (unsafe.has(index)) return 'syntax';
    if (!NON_ASCII.test(text)) return isAsciiKept || isGuard(literal, at) ? 'syntax' : undefined;
    if (objection) return objection;
    // A pattern may be one of bytes, which takes no other characters.
    if (isPatternOfBytes && !/^\\u/.test(spellingOf(literal, escape))) return 'syntax';
    const { canSave } = setting;
    if (canSave && !codePointsOf(text).every((each) => each < 0x80 || canSave(each))) return 'encoding';
    // A mark would cling to the quote, the space or the escape before it.
    if (
      MARK.test(text) &&
      (keptTo === at.start || !BASE.test(value.slice(Math.max(0, at.start - 2), at.start)))
    )
      return 'mark';
    return isSpellingSeen(literal, setting.language, source) ? 'syntax' : undefined;
  }

  for (const escape of escapes) {
    const { source, value: at } = escape;
    if (at.end > checkedTo) {
      if (checkedTo > 0) yield at.start / value.length;
      checkedTo = Math.min(value.length, Math.max(at.end, cutBefore(value, at.start + BLOCK)));
      unsafe = unsafeIn(kind, value, { start: at.start, end: checkedTo });
    }
    const text = meaningOf(literal, escape);
    const isEscape = !isLayout(literal, escape) && ESCAPE_SIGN.test(spellingOf(literal, escape));
    const reason = isEscape ? reasonToKeep(text, escape) : undefined;
    if (reason || !isEscape) keptTo = at.end;
    if (!isEscape || text === spellingOf(literal, escape)) continue;
    const { start, end } = source;
    // Nobody expects \n or \" to change, so they are not reported.
    if (!reason) result.push({ start, end, text });
    else if (NON_ASCII.test(text) || /\d/.test(spellingOf(literal, escape)))
      result.push({ start, end, reason });
  }
  return result;
}

export const READABLE: Plan = {
  sign: ESCAPE_SIGN,
  choices,
  looksInside: ({ value }) => ESCAPE_SIGN.test(value),
};
