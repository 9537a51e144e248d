// What kind of place an offset is in, and how far that place extends.
import { instantly, type Job } from '../text/job';
import { readJob } from '../text/source';
import type { Span } from '../text/span';
import type { Checkpoint, Lexed } from './lexed';
import type { Context, ContextKind, Site } from './lexer';
import { MAX_TOKEN, windowAround } from './window';

interface Level {
  readonly context: Context;
  readonly depth: number;
}

/** A token that leads from one place into another. It may be empty. */
export interface Delimiter extends Span, Level {
  /** Whether it opens that place, rather than coming back to it. */
  readonly opens: boolean;
}

const IN_DELIMITER: Context = { kind: 'markup', label: 'a delimiter' };

/** The delimiters that start in a checkpoint's stretch before `limit`. The last stretch takes in the end itself. */
function delimiters({ source, syntax }: Lexed, checkpoint: Checkpoint, limit = Infinity): Delimiter[] {
  const end = Math.min(limit, checkpoint.end < source.length ? checkpoint.end : source.length + 1);
  const window = windowAround(source, checkpoint.start, end);
  const { base } = window;
  const lexer = syntax.resume(window, checkpoint.start + checkpoint.skip - base, checkpoint.state);
  const found: Delimiter[] = [];
  while (lexer.at < end - base) {
    const { at, depth } = lexer;
    if (lexer.step(end - base)) {
      const { context } = lexer;
      found.push({
        start: base + at,
        end: base + lexer.at,
        context,
        depth: lexer.depth,
        opens: lexer.depth >= depth,
      });
    }
  }
  return found;
}

/** Goes from delimiter to delimiter, away from an offset. One that starts at the offset lies ahead of it. */
export class Walk {
  private pending: Delimiter[] = [];
  /** An offset in the next stretch to read. */
  private cursor: number | undefined;

  constructor(
    private readonly lexed: Lexed,
    private readonly offset: number,
    private readonly direction: 'back' | 'ahead',
  ) {
    this.cursor = offset;
  }

  *next(): Job<Delimiter | undefined> {
    const { lexed, offset } = this;
    for (let isFirst = true; this.pending.length === 0 && this.cursor !== undefined; isFirst = false) {
      if (!isFirst) yield this.cursor / lexed.source.length;
      const checkpoint = lexed.checkpointAt(this.cursor);
      if (this.direction === 'back') {
        this.pending = delimiters(lexed, checkpoint, offset);
        this.cursor = checkpoint.start > 0 ? checkpoint.start - 1 : undefined;
      } else {
        this.pending = delimiters(lexed, checkpoint)
          .filter(({ start }) => start >= offset)
          .reverse();
        this.cursor = checkpoint.end < lexed.source.length ? checkpoint.end : undefined;
      }
    }
    return this.pending.pop();
  }
}

/** The context of text that is typed at `offset`. Where an empty delimiter stands, a literal on either side wins. */
export function contextAt(lexed: Lexed, offset: number): Context {
  let checkpoint = lexed.checkpointAt(offset);
  while (offset < checkpoint.start + checkpoint.skip) checkpoint = lexed.checkpointAt(checkpoint.start - 1);
  const found = delimiters(lexed, checkpoint, offset + 1);
  const last = found.findLast(({ start }) => start < offset);
  if (last && last.end > offset) return IN_DELIMITER;
  const context = last?.context ?? checkpoint.state.context;
  const empty = found.filter(({ start, end }) => start === offset && end === offset);
  const after = context.literal?.isLines && offset < lexed.source.length ? empty[0]?.context : undefined;
  if (context.literal && !after) return context;
  return empty.find((each) => each.context.literal)?.context ?? after ?? context;
}

/** The place at an offset, between the two delimiters next to it, with the walks that go on from those. */
interface Part extends Span, Level {
  readonly first?: Delimiter;
  readonly last?: Delimiter;
  readonly earlier: () => Job<Delimiter | undefined>;
  readonly later: () => Job<Delimiter | undefined>;
}

function* partAt(lexed: Lexed, offset: number, context: Context): Job<Part> {
  const [back, ahead] = [new Walk(lexed, offset, 'back'), new Walk(lexed, offset, 'ahead')];
  const passed: (Delimiter | undefined)[] = [];
  let [first, last] = [yield* back.next(), yield* ahead.next()];
  while (last && (first ?? lexed.syntax.initial).context !== context) {
    passed.push(first);
    [first, last] = [last, yield* ahead.next()];
  }
  return {
    start: first?.end ?? 0,
    end: last?.start ?? lexed.source.length,
    context,
    depth: first?.depth ?? 0,
    first,
    last,
    earlier: () => (passed.length > 0 ? instantly(passed.pop()) : back.next()),
    later: () => ahead.next(),
  };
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
  const context = contextAt(lexed, offset);
  if (!HOLDS_TEXT.includes(context.kind)) return undefined;
  const { start, end } = yield* partAt(lexed, offset, context);
  return { start, end };
}

/** The literal at `offset`, if the language has a kind for it. */
export function* siteAt(lexed: Lexed, offset: number): Job<Site | undefined> {
  const { source } = lexed;
  const context = contextAt(lexed, offset);
  if (!context.literal) return undefined;
  const { start, end, depth, first, last, earlier, later } = yield* partAt(lexed, offset, context);
  // The outermost place, as the text of a page is, has no delimiters to look for.
  const isInside = (each?: Delimiter): boolean =>
    depth > 0 && !!each && each.depth >= depth && !(each.depth === depth && each.opens);
  let [opening, closing] = [first, last];
  while (isInside(opening)) opening = yield* earlier();
  while (isInside(closing)) closing = yield* later();
  const outer = { start: opening?.start ?? 0, end: closing?.end ?? source.length };
  return {
    source,
    context,
    start,
    end,
    content: yield* readJob(source, start, end),
    outer,
    opening: opening ? source.slice(opening.start, opening.end) : '',
    closing: closing && source.slice(closing.start, closing.end),
    isFirst: opening === first,
    isLast: closing === last,
    before: source.slice(Math.max(0, outer.start - MAX_TOKEN), outer.start),
    after: source.slice(outer.end, Math.min(source.length, outer.end + MAX_TOKEN)),
  };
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
