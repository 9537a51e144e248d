/** Matches a sticky pattern at `offset`. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The end of a sticky pattern's match at `offset`, or of a global one's next match; -1 if there is none. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** A pattern that matches the text itself, inside a class or outside, under the `u` flag. */
export const literalPattern = (text: string): string =>
  Array.from(text, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`).join('');

/** Searches one text for things that lie ahead, and remembers them, so that no stretch is searched twice. */
export class Lookahead {
  private readonly found = new Map<string | RegExp, number>();

  constructor(private readonly text: string) {}

  /** Where the string or global pattern next starts, or Infinity. `from` must never decrease. */
  next(needle: string | RegExp, from: number): number {
    let index = this.found.get(needle) ?? -1;
    if (index < from) {
      index =
        typeof needle === 'string'
          ? this.text.indexOf(needle, from)
          : (matchAt(needle, this.text, from)?.index ?? -1);
      if (index < 0) index = Infinity;
      this.found.set(needle, index);
    }
    return index;
  }
}
