const PIECES_PER_RUN = 256;

/**
 * Joins many small pieces. V8 keeps `a + b` as a tree, and a tree of a million nodes outlives several
 * garbage collections. Flattening it run by run lets the nodes die young.
 */
export class TextBuilder {
  private done = '';
  private run = '';
  private pieces = 0;

  /** Appends `source` from `start` to `end`, and then `suffix`. */
  append(source: string, start: number, end: number, suffix: string): void {
    this.run += start < end ? source.slice(start, end) + suffix : suffix;
    if (++this.pieces < PIECES_PER_RUN) return;
    Number(this.run); // Reading a string as a number flattens it.
    this.done += this.run;
    this.run = '';
    this.pieces = 0;
  }

  /** The whole text, ending with `source` from `start` on. */
  finish(source: string, start: number): string {
    return this.done + this.run + source.slice(start);
  }
}
