// How characters are put into words, in the hover and in the view.
import type { CodePointInfo } from '../../core/inspect';
import { hex, visible } from '../../core/unicode';

/** The grapheme as something that can be seen: a mark on a dotted circle, a space as its symbol. */
export function glyph(text: string): string {
  if (text === ' ') return '\u2423';
  return visible(/^\p{M}/u.test(text) && visible(text) === text ? `\u25CC${text}` : text, 16);
}

export function properties({ category, script, block }: CodePointInfo): string {
  return [...new Set([category, script, block])]
    .filter((each) => each !== 'Unknown' && each !== 'No Block')
    .join(' \xB7 ');
}

export function units(codePoints: CodePointInfo[], form: 'utf8' | 'utf16'): string {
  const digits = codePoints.flatMap((info) => info[form]).map((unit) => hex(unit, form === 'utf8' ? 2 : 4));
  return digits.join(' ') || 'none';
}
