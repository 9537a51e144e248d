// What the lexers of all languages have in common. They tell strings, comments and markup apart, and no more.
//
// A lexer can stop anywhere and resume from its state. Its result never depends on where it stopped, because
// no decision looks further back than BEHIND or further ahead than AHEAD, and it always sees that much.
import type { FormatOptions } from '../formats/parts/options';
import type { TextSource } from '../text/source';

/** How far a lexer searches for the end of a construct. */
export const REACH = 16_384;
/** The longest name, reference or run of like characters that is read as one. */
export const MAX_TOKEN = 1000;
export const BEHIND = 2 * MAX_TOKEN + 48;
export const AHEAD = REACH + 4 * MAX_TOKEN + 96;

export type ContextKind =
  | 'prose'
  | 'code'
  | 'comment'
  | 'string'
  | 'character'
  | 'raw'
  | 'regex'
  | 'markup'
  | 'text'
  | 'attribute'
  | 'cdata'
  | 'instruction';

/** The kind of place that an offset is in. */
export interface Context {
  readonly kind: ContextKind;
  /** Completes "The cursor is in …". */
  readonly label: string;
  /** The format of the escapes that are read here. */
  readonly format?: string;
  readonly options?: FormatOptions;
  /** Why that format is not enough to write text here. */
  readonly caveat?: string;
  readonly isTemplateCode?: boolean;
}

export interface LexerState {
  readonly context: Context;
}

/** A stretch of a document with the margins that a lexer needs. */
export interface Window {
  readonly text: string;
  /** The document offset of the window's first unit. */
  readonly base: number;
  /** Whether the document ends where the window does. */
  readonly isLast: boolean;
}

export function windowAround(source: TextSource, start: number, end: number): Window {
  const base = Math.max(0, start - BEHIND);
  const limit = Math.min(source.length, end + AHEAD);
  return { text: source.slice(base, limit), base, isLast: limit === source.length };
}

export interface Lexer<State extends LexerState = LexerState> {
  /** The window offset up to which the text is read. A token that starts before a limit may end after it. */
  readonly at: number;
  readonly context: Context;
  /** Reads content up to the next token or to `limit`, or else one token. */
  step(limit: number): void;
  /** Reads every token that starts before `limit`. */
  advance(limit: number): void;
  save(): State;
}

export interface Syntax<State extends LexerState = LexerState, Listener = unknown> {
  readonly initial: State;
  resume(window: Window, at: number, state: State, listener?: Listener): Lexer<State>;
  same(a: State, b: State): boolean;
}
