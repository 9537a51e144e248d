// Lines and columns in a text that is too long to hold.
import type { Job, TextSource } from '../../core/text';

export interface Place {
  /** Both count from 0; the column in UTF-16 units. */
  readonly line: number;
  readonly column: number;
}

interface Mark {
  readonly offset: number;
  readonly line: number;
  readonly lineStart: number;
}

const STEP = 65_536;

/** A line ends at LF, CRLF or a lone CR, as in the editor. Only the text before an offset that is asked for is read. */
export class Lines {
  /** One for each step that has been counted. */
  private readonly marks: Mark[] = [{ offset: 0, line: 0, lineStart: 0 }];
  private last = this.marks[0] as Mark;

  constructor(private readonly source: TextSource) {}

  *placeOf(offset: number): Job<Place> {
    const { marks } = this;
    const step = Math.floor(offset / STEP);
    while (marks.length <= step) {
      marks.push(this.countOn(marks.at(-1) as Mark, marks.length * STEP));
      yield offset / this.source.length;
    }
    const isNear = this.last.offset <= offset && this.last.offset >= step * STEP;
    this.last = this.countOn(isNear ? this.last : (marks[step] as Mark), offset);
    return { line: this.last.line, column: offset - this.last.lineStart };
  }

  private countOn(from: Mark, offset: number): Mark {
    let { line, lineStart } = from;
    const text = this.source.slice(from.offset, offset + 1);
    const length = offset - from.offset;
    for (const end of ['\n', '\r']) {
      for (let at = text.indexOf(end); at >= 0 && at < length; at = text.indexOf(end, at + 1)) {
        if (end === '\r' && text[at + 1] === '\n') continue;
        line++;
        lineStart = Math.max(lineStart, from.offset + at + 1);
      }
    }
    return { offset, line, lineStart };
  }
}
