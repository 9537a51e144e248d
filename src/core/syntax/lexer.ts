// What the lexers of all languages have in common, and what they say of a place.
import type { Reading } from '../formats/parts/format';
import type { FormatOptions } from '../formats/parts/options';
import type { Edit } from '../text/edits';
import type { TextSource } from '../text/source';
import type { Span } from '../text/span';
import type { Window } from './window';

export interface LexerState {
  readonly context: Context;
}

export interface Lexer<State extends LexerState = LexerState> {
  /** The window offset up to which the text is read. A token that starts before a limit may end after it. */
  readonly at: number;
  readonly context: Context;
  /** How many places are around this one. A hole lies deeper than its literal. */
  readonly depth: number;
  /** Reads content up to the next token or to `limit`, or else one token. True if that led into another place. */
  step(limit: number): boolean;
  /** Reads every token that starts before `limit`. */
  advance(limit: number): void;
  save(): State;
}

export interface Syntax<State extends LexerState = LexerState, Listener = unknown> {
  readonly initial: State;
  resume(window: Window, at: number, state: State, listener?: Listener): Lexer<State>;
  same(a: State, b: State): boolean;
}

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
  /** Whether Fix All leaves the place as it is written. It still mends garbled text and attribute values. */
  readonly isVerbatim?: boolean;
  /** Whether Fix All may make this edit here. It may look 2 * MAX_TOKEN units back in the text, and REACH ahead. */
  readonly mayMend?: (text: string, edit: Edit) => boolean;
  /** Present if the place is a literal whose value can be read and written. */
  readonly literal?: LiteralKind;
}

/** How a literal spells its value. With none of these, every character stands for itself. */
export interface Spelling {
  /** Reads the escapes, and whatever else does not stand for itself, such as indentation. */
  readonly reading?: Reading;
  /**
   * Flags `gu`. Matches each character of a value that cannot be written as it is, and may look at its neighbours.
   * Unpaired surrogates and CR are implied.
   */
  readonly unsafe?: RegExp;
  /** Another way to write a character, which no digit or letter after it can change; undefined if there is none. */
  readonly escape?: (char: string) => string | undefined;
  /** Whether a raw CR is part of the value. Otherwise every raw line ending is read as a line feed. */
  readonly keepsCr?: boolean;
}

/**
 * The engine in literals/ reads back whatever it writes, so a kind need not foresee how text joins with an escape or a
 * delimiter next to it.
 */
export interface LiteralKind extends Spelling {
  /** Flag `g`. The code that stands in the literal with no mode of its own: `$name`, an operator, an entity. */
  readonly holes?: RegExp;
  /** Whether it has no delimiters of its own, as a text node or a plain scalar. */
  readonly isBare?: boolean;
  /** Whether it is empty, and what is written in it may become part of the literals next to it, as on a blank line. */
  readonly joins?: boolean;
  /** Whether it is whole lines with no closing delimiter, so that the line after them is no part of it. */
  readonly isLines?: boolean;
  /** The indentation that its lines have in common and lose. An edit between two holes must not change it for the rest. */
  readonly indentation?: string;
  /** Whether older versions of the language misread its numbered escapes, so that no fix writes one. */
  readonly hasNewerEscapes?: boolean;
  /** Whether a parser would still take it for this kind with that value. */
  readonly accepts?: (value: string) => boolean;
  /** What `accepts` asks of a value. It follows the label in a sentence: "holds exactly one byte". */
  readonly limit?: string;
  /** Whole literals to try, in order, if this one cannot hold the value. Of a bare one, each stands for one part. */
  readonly requote?: (value: string, site: Site, options: WriteOptions) => string[];
  /** The syntax that the value is in, as a query is in an `href`. */
  readonly inner?: Syntax;
  /** Why it is not certain how to write here. */
  readonly caveat?: string;
  /** What differs for one literal: by its delimiters, its indentation, or the name that it is given. `offset` is the cursor. */
  readonly at?: (site: Site, offset: number) => LiteralKind;
}

/** One literal as the lexer found it. The span is its content; with holes, the part between two of them. */
export interface Site extends Span {
  readonly source: TextSource;
  readonly context: Context;
  readonly content: string;
  /** From the start of the opening delimiter to the end of the closing one. */
  readonly outer: Span;
  readonly opening: string;
  /** Undefined if the document ends first. */
  readonly closing: string | undefined;
  /** Whether the part is the first of the literal, and the last. */
  readonly isFirst: boolean;
  readonly isLast: boolean;
  /** Up to MAX_TOKEN units on each side of `outer`. */
  readonly before: string;
  readonly after: string;
}

export interface WriteOptions {
  /** The characters to escape beyond those that have to be, as for ASCII-only output. */
  readonly mustEscape?: (codePoint: number) => boolean;
  /** What to write for a raw line break. By default, the line ending that is found near the literal. */
  readonly lineEnd?: string;
}
