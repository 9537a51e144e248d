// Which characters a person can read as they are.
import type { Escaped } from '../literals/escape-list';
import type { Literal } from '../literals/literal';

/** The last three are the blank Braille pattern, and the two that stand for something that is missing. */
export const INVISIBLE = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800\uFFFC\uFFFD]/u;

export const NON_ASCII = /[^\0-\x7F]/;

/** Every escape that spells out a character has one of these. */
export const ESCAPE_SIGN = /[\\&%`]/;

export const spellingOf = ({ site }: Literal, { source }: Escaped): string =>
  site.content.slice(source.start - site.start, source.end - site.start);

export const meaningOf = ({ value }: Literal, escape: Escaped): string =>
  value.slice(escape.value.start, escape.value.end);

/** Indentation, line endings and folded lines do not stand for themselves either, but are no escapes. */
export const isLayout = (literal: Literal, escape: Escaped): boolean =>
  escape.value.start === escape.value.end || /^\s/.test(spellingOf(literal, escape));

/** Whether it is a part of a URL, whose escapes belong to the address. */
export const isInUrl = ({ site }: Pick<Literal, 'site'>): boolean =>
  site.context.format?.startsWith('uri-') === true;
