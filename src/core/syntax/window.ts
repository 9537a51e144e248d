// How much of a document a lexer sees.
//
// A lexer can stop anywhere and resume from its state. Its result never depends on where it stopped, because
// no decision looks further back than BEHIND or further ahead than AHEAD, and it always sees that much.
import type { Kernel } from '../text/kernel';
import type { TextSource } from '../text/source';

/** How far a lexer searches for the end of a construct. */
export const REACH = 16_384;
/** The longest name, reference or run of like characters that is read as one. */
export const MAX_TOKEN = 1000;
export const BEHIND = 2 * MAX_TOKEN + 48;
export const AHEAD = REACH + 4 * MAX_TOKEN + 96;
/** Most decisions look no further ahead than this. One that does has to call `lookFar`. */
export const NEAR = 2.5 * MAX_TOKEN;

/** A stretch of a document with the margins that a lexer needs. */
export interface Window {
  readonly text: string;
  /** The document offset of the window's first unit. */
  readonly base: number;
  /** Whether the document ends where the window does. */
  readonly isLast: boolean;
  /** During a scan it holds the text, to well past any place that the lexer is advanced to. */
  readonly kernel?: Kernel;
  readonly lookFar?: () => void;
}

export function windowAround(source: TextSource, start: number, end: number): Window {
  const base = Math.max(0, start - BEHIND);
  const limit = Math.min(source.length, end + AHEAD);
  return { text: source.slice(base, limit), base, isLast: limit === source.length };
}
