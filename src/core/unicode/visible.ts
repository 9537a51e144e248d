import { codePointAt, cutBefore, notation } from './code-points';

const ZERO_WIDTH = /^(?![\t\n\r])[\p{Cc}\p{Cf}\p{Cs}\p{Default_Ignorable_Code_Point}\u2028\u2029]+$/u;

// Joiners and selectors that follow an emoji stay, or the emoji would fall apart.
const UNSEEN =
  /(?<![\p{Extended_Pictographic}\p{Emoji_Modifier}]\uFE0F?)[\u200D\uFE0F]|(?![ \u200D\uFE0F])[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}\p{Noncharacter_Code_Point}]/gu;

const SYMBOLS: Record<string, string> = { '\n': '\u21B5', '\t': '\u21E5' };

/** Whether the text takes no room on the screen, so that a pointer cannot rest on it. */
export const isZeroWidth = (text: string): boolean => ZERO_WIDTH.test(text);

/** One line for a person to read: cut at `limit` units, with every unseen character spelled out. */
export function visible(text: string, limit = 60): string {
  const shown = text.slice(0, cutBefore(text, limit));
  const spelled = shown.replace(
    UNSEEN,
    (char) => SYMBOLS[char] ?? `\u27E8${notation(codePointAt(char, 0))}\u27E9`,
  );
  return shown.length < text.length ? `${spelled}\u2026` : spelled;
}
