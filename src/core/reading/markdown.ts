// Where Markdown tells a character from a reference to it, in ways that the lexer does not follow.
import type { Language } from '../languages/parts/language';
import type { Literal } from '../literals/literal';
import type { Span } from '../text/span';

const NEAR = 400;
/** A bracket with no plain target after it. */
const LABEL_END = /^[^[\]]*\](?!\((?:[^\s()\\]|\([^\s()\\]*\))*(?: "[^"\\\n]*")?\))/;

/** Each is given the text before a character, the character as it is spelled, and the text after it. */
const SIGNS: readonly ((before: string, own: string, after: string) => boolean)[] = [
  // Next to the marks of emphasis, a reference counts as punctuation.
  (before, _, after) => /[^\s*_~][*_~]+$/.test(before.slice(-8)) || /^[*_~]+[^\s*_~]/.test(after),
  // The label of a link is matched as it is spelled.
  (before, _, after) => before.lastIndexOf('[') > before.lastIndexOf(']') && LABEL_END.test(after),
  // Some parsers trim a raw no-break space.
  (before, own, after) =>
    /\s/.test(own) &&
    (/^[\s>#*+\d.)-]*$/.test(before.slice(before.lastIndexOf('\n') + 1)) || /^[^\S\n]*(?:\n|$)/.test(after)),
  // A bare address and a formula are taken as they are written.
  (before) => /(?:(?<!\]\(\w{1,20}):\/\/|(?<!\/)\bwww\.)\S*$/.test(before),
  (before, _, after) => /\$(?:(?!\n\s*\n)[^$])*$/.test(before) && /^(?:(?!\n\s*\n)[^$])*\$/.test(after),
];

export function isSpellingSeen({ site, around }: Literal, language: Language, { start, end }: Span): boolean {
  if (language.format !== 'markdown' || around) return false;
  const { source } = site;
  const before = source.slice(Math.max(0, start - NEAR), start);
  const after = source.slice(end, Math.min(source.length, end + NEAR));
  return SIGNS.some((sign) => sign(before, source.slice(start, end), after));
}
