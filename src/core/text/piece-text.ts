import type { TextSource } from './source';

/** Pieces shorter than this are joined when an edit touches them, so that typing does not multiply them. */
const SHORT = 1024;

/** A text that can be edited and read without copying its long pieces. */
export class PieceText implements TextSource {
  length: number;

  constructor(private readonly pieces: string[]) {
    this.length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  }

  /** The index of the first piece that reaches `offset`, and the offset within it. */
  private locate(offset: number): [number, number] {
    let index = 0;
    while (offset > (this.pieces[index]?.length ?? Infinity))
      offset -= (this.pieces[index++] as string).length;
    return [index, offset];
  }

  slice(start: number, end: number): string {
    let text = '';
    for (
      let [index, from] = this.locate(start);
      index < this.pieces.length && text.length < end - start;
      index++, from = 0
    ) {
      text += (this.pieces[index] as string).slice(from, from + end - start - text.length);
    }
    return text;
  }

  edit(start: number, removed: number, text: string): void {
    const [[first, from], [last, to]] = [this.locate(start), this.locate(start + removed)];
    const [before, after] = [this.pieces[first]?.slice(0, from) ?? '', this.pieces[last]?.slice(to) ?? ''];
    const parts = before.length < SHORT ? [before + text, after] : [before, text, after];
    this.pieces.splice(first, last - first + 1, ...parts.filter((part) => part !== ''));
    this.length += text.length - removed;
  }
}
