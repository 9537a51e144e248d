// A text with the states of its lexer along the way, so that any place in it can be read without starting over.
import type { Edit } from '../text/edits';
import type { Job } from '../text/job';
import { editedSource, type TextSource } from '../text/source';
import type { Span } from '../text/span';
import type { LexerState, Syntax } from './lexer';
import { AHEAD, windowAround } from './window';

/** A stretch of a document, and the state of the lexer where it starts reading it. */
export interface Checkpoint extends Span {
  /** How far past `start` the last token of the stretch before reaches. */
  readonly skip: number;
  readonly state: LexerState;
}

export interface Lexed {
  readonly source: TextSource;
  readonly syntax: Syntax;
  /** The checkpoint whose stretch holds `offset`; the last one for the end of the document. */
  checkpointAt(offset: number): Checkpoint;
}

const STRETCH = 8192;

/** Lexes as far as it is asked to, from a known checkpoint. What lies before that is left to `earlier`. */
function lexedOnDemand(
  source: TextSource,
  syntax: Syntax,
  first: Omit<Checkpoint, 'end'>,
  earlier?: Lexed,
): Lexed {
  const endOf = (start: number): number => Math.min(source.length, start + STRETCH);
  const checkpoints: Checkpoint[] = [{ ...first, end: endOf(first.start) }];
  return {
    source,
    syntax,
    checkpointAt(offset) {
      if (earlier && offset < first.start) return earlier.checkpointAt(offset);
      const index = Math.max(0, Math.floor((Math.min(offset, source.length - 1) - first.start) / STRETCH));
      while (checkpoints.length <= index) {
        const { start, end, skip, state } = checkpoints.at(-1) as Checkpoint;
        const window = windowAround(source, start, end);
        const lexer = syntax.resume(window, start + skip - window.base, state);
        lexer.advance(end - window.base);
        checkpoints.push({
          start: end,
          end: endOf(end),
          skip: window.base + lexer.at - end,
          state: lexer.save(),
        });
      }
      return checkpoints[index] as Checkpoint;
    },
  };
}

export const lexedFromStart = (source: TextSource, syntax: Syntax): Lexed =>
  lexedOnDemand(source, syntax, { start: 0, skip: 0, state: syntax.initial });

/** The text as it would be after an edit. No decision before the checkpoint that it starts from could see the edit. */
export const lexedAfter = (lexed: Lexed, edit: Edit): Lexed =>
  lexedOnDemand(
    editedSource(lexed.source, edit),
    lexed.syntax,
    lexed.checkpointAt(Math.max(0, edit.start - AHEAD)),
    lexed,
  );

/** Lexes up to an offset in steps. */
export function* catchUp(lexed: Lexed, from: number, to: number): Job<void> {
  for (let at = from + STRETCH; at < to; at += STRETCH) {
    lexed.checkpointAt(at);
    yield (at - from) / (to - from);
  }
}
