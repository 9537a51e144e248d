// Follows a span through the changes of its document. It says where the span may be; only reading it there settles that.
import { type Edit, growthOf } from '../text/edits';
import { PieceText } from '../text/piece-text';
import type { Span } from '../text/span';
import { oneEdit } from './changes';

/** Whether a change takes text from inside a span and from outside it. */
const cuts = ({ start, end }: Edit, span: Span): boolean =>
  start < span.end && end > span.start && (start < span.start || end > span.end);

/** What is inserted right at an end becomes part of the span only if it `grows`. What cuts it always does. */
export function movedSpan(span: Span, change: Edit, grows: boolean): Span {
  const growth = growthOf(change);
  const isTaken = grows && change.start === change.end;
  if (change.start > span.end || (change.start === span.end && !isTaken)) return span;
  if (change.end < span.start || (change.end === span.start && !isTaken))
    return { start: span.start + growth, end: span.end + growth };
  return { start: Math.min(span.start, change.start), end: Math.max(span.end, change.end) + growth };
}

/** Each edit leaves the mirror in more pieces, so it is joined after this many. */
const MAX_EDITS = 1000;
const WORD = /[\p{L}\p{N}]/u;

/** The places of a text in another, but not within a longer word. */
export function* occurrences(text: string, wanted: string): Generator<number> {
  for (let at = text.indexOf(wanted); at >= 0; at = at < text.length ? text.indexOf(wanted, at + 1) : -1)
    if (!WORD.test(text.charAt(at - 1)) && !WORD.test(text.charAt(at + wanted.length))) yield at;
}

export class Anchor {
  /** A change does not say what it has removed. */
  private mirror: PieceText;
  /** How many changes it has followed. */
  edits = 0;
  /** The span without what was inserted at its ends. Undefined once a change has cut it. */
  tight: Span | undefined;
  /** The span with that, and with whatever has cut it. */
  loose: Span;
  /** After a cut: its text then, and what else was inserted by the same step, as when a line is moved. */
  cut?: { readonly text: string; readonly hadTwin: boolean; elsewhere: Span[] };

  constructor(text: string, span: Span) {
    this.mirror = new PieceText([text]);
    this.tight = this.loose = span;
  }

  /** Of the document, as far as it has been followed. */
  get length(): number {
    return this.mirror.length;
  }

  set(span: Span): void {
    this.tight = this.loose = span;
    this.cut = undefined;
  }

  /** The changes of one step. Each is in the text that the one before has left. */
  follow(changes: readonly Edit[]): void {
    let isTaken = false;
    const made: Edit[] = [];
    for (const whole of changes) {
      const change = this.narrowed(whole);
      if (this.tight && cuts(change, this.tight)) {
        this.noteCut(this.tight, change);
        isTaken = true;
      } else if (this.takesAgain(change)) isTaken = true;
      this.tight &&= movedSpan(this.tight, change, false);
      this.loose = movedSpan(this.loose, change, true);
      if (this.cut) this.cut.elsewhere = this.cut.elsewhere.map((span) => movedSpan(span, change, false));
      this.mirror.edit(change.start, change.end - change.start, change.text);
      if (++this.edits % MAX_EDITS === 0) this.mirror = new PieceText([this.mirror.slice(0, this.length)]);
      made.push(change);
    }
    if (!isTaken || !this.cut) return;
    const { text } = this.cut;
    const first = made.findIndex((change) => change.text.includes(text) && text !== '');
    const inserted = made[first];
    if (!inserted) return;
    const span = { start: inserted.start, end: inserted.start + inserted.text.length };
    this.cut.elsewhere.push(
      made.slice(first + 1).reduce((each, change) => movedSpan(each, change, false), span),
    );
  }

  /** Every offset moves when the document is given another line ending. */
  changeLineEnd(lineEnd: string): void {
    const converted = (end: number): string => this.mirror.slice(0, end).replace(/\r?\n/g, lineEnd);
    const move = ({ start, end }: Span): Span => ({
      start: converted(start).length,
      end: converted(end).length,
    });
    this.tight &&= move(this.tight);
    this.loose = move(this.loose);
    if (this.cut) this.cut.elsewhere = this.cut.elsewhere.map(move);
    this.mirror = new PieceText([converted(this.length)]);
    this.edits++;
  }

  /** A tool may replace a line or the whole text to change a little of it. */
  private narrowed(change: Edit): Edit {
    if (!this.tight || !cuts(change, this.tight)) return change;
    const { start, end, text } = oneEdit(this.mirror.slice(change.start, change.end), change.text);
    const narrow = { start: change.start + start, end: change.start + end, text };
    return cuts(narrow, this.tight) ? change : narrow;
  }

  /** Whether a change removes the text that was cut, and no twin of it, from where it has turned up since. */
  private takesAgain({ start, end }: Edit): boolean {
    const { cut, loose } = this;
    if (!cut || cut.text === '') return false;
    const [at, twin] = occurrences(this.mirror.slice(start, end), cut.text);
    if (at === undefined || twin !== undefined) return false;
    return [loose, ...cut.elsewhere].some(
      (span) => span.start <= start + at && start + at + cut.text.length <= span.end,
    );
  }

  private noteCut(span: Span, change: Edit): void {
    const text = this.mirror.slice(span.start, span.end);
    const others = [
      this.mirror.slice(Math.min(change.start, span.start), span.start),
      this.mirror.slice(span.end, Math.max(change.end, span.end)),
    ];
    const hadTwin = others.some((other) =>
      text === '' ? WORD.test(other) : !occurrences(other, text).next().done,
    );
    this.cut = { text, hadTwin, elsewhere: [] };
    this.tight = undefined;
  }
}
