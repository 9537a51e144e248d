// Keeps the contents and names of files from acting on a terminal, or on a CI service that reads the log.
import { hex, visible } from '../core/unicode';

/** GitHub reads "::" at the start of a line. It, Azure and TeamCity read "##name[" anywhere. */
const COMMAND = /(?<=^\s*):(?=:)|#(?=#[A-Za-z]*\[)/g;

/** One line, with every unseen character spelled out. */
export function inert(text: string): string {
  const shown = /[^ -~]/.test(text) ? visible(text, Infinity) : text;
  if (!shown.includes('::') && !shown.includes('##')) return shown;
  return shown.replace(COMMAND, (char) => `\u27E8U+${hex(char.charCodeAt(0), 4)}\u27E9`);
}

/** Whether a line would do something, and not just show, if it were printed as it is. */
export const isActive = (line: string): boolean =>
  /[\x05\x07\x08\x0E\x0F\x1B\x80-\x9F]|\r(?!\n)/.test(line) || line.search(COMMAND) >= 0;

/** The value is the same: the characters in question are written as escapes. */
export const inertJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[\p{Cc}\p{Cf}\u2028\u2029]|#(?=#[A-Za-z]*\[)/gu, (char) =>
    char.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`),
  );
