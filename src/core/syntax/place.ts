// What kind of place an offset is in, and how far that place extends.
import type { Job } from '../text/job';
import type { TextSource } from '../text/source';
import type { Span } from '../text/span';
import { type Context, type ContextKind, type LexerState, type Syntax, windowAround } from './lexer';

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

/** A text with one checkpoint, at its start. */
export const lexedFromStart = (source: TextSource, syntax: Syntax): Lexed => ({
  source,
  syntax,
  checkpointAt: () => ({ start: 0, end: source.length, skip: 0, state: syntax.initial }),
});

const IN_DELIMITER: Context = { kind: 'markup', label: 'a delimiter' };

/** The delimiters that start in a checkpoint's stretch before `limit`, each with the context that it opens. */
function delimiters(
  { source, syntax }: Lexed,
  checkpoint: Checkpoint,
  limit = checkpoint.end,
): (Span & { context: Context })[] {
  const window = windowAround(source, checkpoint.start, limit);
  const lexer = syntax.resume(window, checkpoint.start + checkpoint.skip - window.base, checkpoint.state);
  const found = [];
  while (lexer.at < limit - window.base) {
    const { at, context } = lexer;
    lexer.step(limit - window.base);
    if (lexer.context !== context)
      found.push({ start: window.base + at, end: window.base + lexer.at, context: lexer.context });
  }
  return found;
}

/** The context of text that is typed at `offset`. */
export function contextAt(lexed: Lexed, offset: number): Context {
  let checkpoint = lexed.checkpointAt(offset);
  while (offset < checkpoint.start + checkpoint.skip) checkpoint = lexed.checkpointAt(checkpoint.start - 1);
  const last = delimiters(lexed, checkpoint, offset).at(-1);
  if (!last) return checkpoint.state.context;
  return last.end > offset ? IN_DELIMITER : last.context;
}

const HOLDS_TEXT: readonly ContextKind[] = [
  'string',
  'character',
  'raw',
  'regex',
  'text',
  'attribute',
  'cdata',
];

/** The inside of the string, attribute value or text node at `offset`, if there is one. */
export function* regionAt(lexed: Lexed, offset: number): Job<Span | undefined> {
  if (!HOLDS_TEXT.includes(contextAt(lexed, offset).kind)) return undefined;
  let start: number | undefined;
  for (let at = offset; start === undefined; yield 0) {
    const checkpoint = lexed.checkpointAt(at);
    start = delimiters(lexed, checkpoint).findLast((each) => each.start < offset)?.end;
    at = checkpoint.start - 1;
    if (at < 0) start ??= 0;
  }
  let end: number | undefined;
  for (let at = offset; end === undefined; yield 0.5) {
    const checkpoint = lexed.checkpointAt(at);
    end = delimiters(lexed, checkpoint).find((each) => each.start >= offset)?.start;
    at = checkpoint.end;
    if (at >= lexed.source.length) end ??= at;
  }
  return { start, end };
}

const QUOTED = /"(?<![\w\\]")(?:[^"\\]|\\.){0,100000}"|'(?<![\w\\]')(?:[^'\\]|\\.){0,100000}'(?!\w)/g;

/** For a language with no grammar: the inside of the quotes around `column`. */
export function quotedInLine(line: string, column: number): Span | undefined {
  for (const match of line.matchAll(QUOTED)) {
    const end = match.index + match[0].length - 1;
    if (match.index >= column) break;
    if (column <= end) return { start: match.index + 1, end };
  }
  return undefined;
}
