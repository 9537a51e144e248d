// Cuts a large file of XML in UTF-8 into parts, each of which can be read without those before it.
import type { Part } from '../core/check';
import type { TextSource } from '../core/text';
import { FileText } from '../files';

/** In bytes. A unit takes at most three, so each holds more than a check looks back or ahead. */
const [BEFORE, AFTER] = [8192, 63_488];
/** How far a cut moves on to come between two tags, where the state of a check is most likely the usual one. */
const SEARCHED = 16_384;
const BETWEEN_TAGS = />\s*<[A-Za-z/]/;

/** A text with a little more on each side. */
class Framed implements TextSource {
  constructor(
    private readonly before: string,
    private readonly body: TextSource,
    private readonly after: string,
  ) {}

  get length(): number {
    return this.before.length + this.body.length + this.after.length;
  }

  slice(start: number, end: number): string {
    let text = '';
    for (const piece of [this.before, this.body, this.after]) {
      text += piece.slice(Math.max(0, start), Math.max(0, end));
      start -= piece.length;
      end -= piece.length;
    }
    return text;
  }
}

export class Parts {
  readonly count: number;

  /** The first part is an eighth of the size, as every thread reads it for the prologue. */
  constructor(
    private readonly text: FileText,
    private readonly size: number,
  ) {
    this.count = Math.max(1, Math.ceil((text.bytes.size - SEARCHED - size / 8) / size) + 1);
  }

  private cutAt(index: number): number {
    const { bytes, codec, start } = this.text;
    if (index === 0 || index === this.count) return index === 0 ? start : bytes.size;
    const from = (index - 1) * this.size + this.size / 8;
    const ahead = bytes.read(from, from + SEARCHED);
    const found = BETWEEN_TAGS.exec(Buffer.from(ahead).toString('latin1'));
    return from + (found ? found.index + found[0].length - 2 : codec.cut(ahead));
  }

  at(index: number): Part {
    const { bytes, codec, start: first } = this.text;
    const [from, to] = [this.cutAt(index), this.cutAt(index + 1)];
    const before = codec.decode(bytes.read(Math.max(first, from - BEFORE), from));
    const after = codec.decode(bytes.read(to, Math.min(bytes.size, to + AFTER)));
    const body = new FileText({ ...bytes, size: to }, codec, from);
    return { source: new Framed(before, body, after), before: before.length, after: after.length };
  }
}
