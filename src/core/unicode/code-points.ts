export const MAX_CODE_POINT = 0x10ffff;
export const REPLACEMENT_CHARACTER = '\uFFFD';

export const isHighSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdbff;
export const isLowSurrogate = (unit: number): boolean => unit >= 0xdc00 && unit <= 0xdfff;
export const isSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdfff;

/** A code point that UTF-8 can hold. */
export const isScalar = (value: number): boolean => value <= MAX_CODE_POINT && !isSurrogate(value);

export const unitCount = (value: number): number => (value > 0xffff ? 2 : 1);

export const joinSurrogates = (high: number, low: number): number =>
  0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);

export const splitsPair = (text: string, offset: number): boolean =>
  isLowSurrogate(text.charCodeAt(offset)) && isHighSurrogate(text.charCodeAt(offset - 1));

/** Where to cut a text at `offset`, or just before it, so that no surrogate pair is split. */
export const cutBefore = (text: string, offset: number): number =>
  splitsPair(text, offset) ? offset - 1 : offset;

/** The code point that starts at `offset`, or -1 outside the text. */
export const codePointAt = (text: string, offset: number): number => text.codePointAt(offset) ?? -1;

/** The code point that ends at `offset`, or -1 at the start. */
export const codePointBefore = (text: string, offset: number): number =>
  codePointAt(text, splitsPair(text, offset - 1) ? offset - 2 : offset - 1);

export const codePointsOf = (text: string): number[] => Array.from(text, (char) => codePointAt(char, 0));

export const hex = (value: number, width = 1): string =>
  value.toString(16).toUpperCase().padStart(width, '0');

/** "U+00E9". */
export const notation = (value: number): string => `U+${hex(value, 4)}`;

/** The code points of a text in U+ notation, cut short after `limit` of them. */
export function notations(text: string, limit = 8): string {
  const values = codePointsOf(text);
  const shown = values.slice(0, limit).map(notation).join(' ');
  return values.length > limit ? `${shown} and ${values.length - limit} more` : shown;
}

/** Reads "U+00E9" or a single character. */
export function parseCodePoint(text: string): number | undefined {
  const digits = /^U\+([0-9A-F]{1,6})$/i.exec(text)?.[1];
  const value = digits ? parseInt(digits, 16) : codePointAt(text, 0);
  const isWhole = digits ? value <= MAX_CODE_POINT : text.length === unitCount(value);
  return isWhole ? value : undefined;
}

export function utf16Units(value: number): number[] {
  if (value <= 0xffff) return [value];
  return [0xd800 + ((value - 0x10000) >> 10), 0xdc00 + (value & 0x3ff)];
}
