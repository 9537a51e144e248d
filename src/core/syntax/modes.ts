// A lexer made of modes on a stack. Each mode lists the tokens that matter in it; the rest is content.
import { matchAt } from '../text/matching';
import type { Context, Lexer, LexerState, Syntax, Window } from './lexer';

export interface TokenRule {
  /** No flags and no capturing groups. It matches a bounded number of units, and none only if it changes the mode. */
  readonly match: RegExp;
  /** Leaves the mode, or every mode but the first. */
  readonly leave?: true | 'all';
  /** Enters a mode, after any leaving. */
  readonly enter?: Mode;
  /** For delimiters that carry a tag: a mode is left only by a token with the tag that entered it. */
  readonly tag?: (token: string) => string;
}

export interface Mode {
  readonly context: Context;
  /** Tried in order. A function, so that modes can refer to each other. */
  readonly rules: () => readonly TokenRule[];
}

export const mode = (context: Context, rules: Mode['rules']): Mode => ({ context, rules });

interface Frame extends LexerState {
  readonly mode: Mode;
  readonly tag?: string;
  readonly parent?: Frame;
  readonly depth: number;
}

/** Past this depth a mode takes the place of the one that entered it. */
const MAX_DEPTH = 100;

const compiledModes = new WeakMap<Mode, { rules: readonly TokenRule[]; pattern: RegExp }>();

function compile(target: Mode): { rules: readonly TokenRule[]; pattern: RegExp } {
  let compiled = compiledModes.get(target);
  if (!compiled) {
    const rules = target.rules();
    compiled = {
      rules,
      pattern: new RegExp(rules.map((rule) => `(${rule.match.source})`).join('|') || '(?!)', 'g'),
    };
    compiledModes.set(target, compiled);
  }
  return compiled;
}

function follow(frame: Frame, rule: TokenRule, token: string): Frame {
  const tag = rule.tag?.(token);
  if (rule.leave === true && tag !== undefined && tag !== frame.tag) return frame;
  let next = rule.leave ? (frame.parent ?? frame) : frame;
  while (rule.leave === 'all' && next.parent) next = next.parent;
  if (!rule.enter) return next;
  const parent = next.depth < MAX_DEPTH ? next : (next.parent as Frame);
  return { mode: rule.enter, context: rule.enter.context, tag, parent, depth: parent.depth + 1 };
}

class ModeLexer implements Lexer<Frame> {
  /** The next token in the current mode: null if there is none, undefined if it has not been sought. */
  private upcoming: RegExpExecArray | null | undefined;

  constructor(
    private readonly text: string,
    public at: number,
    private frame: Frame,
  ) {}

  get context(): Context {
    return this.frame.context;
  }

  step(limit: number): void {
    const { rules, pattern } = compile(this.frame.mode);
    const token =
      this.upcoming === undefined ? (this.upcoming = matchAt(pattern, this.text, this.at)) : this.upcoming;
    if (!token || token.index > this.at) {
      this.at = Math.min(limit, token?.index ?? limit);
      return;
    }
    const rule = rules.find((_, index) => token[index + 1] !== undefined) as TokenRule;
    this.frame = follow(this.frame, rule, token[0]);
    this.at += token[0].length;
    this.upcoming = undefined;
  }

  advance(limit: number): void {
    while (this.at < limit) this.step(limit);
  }

  save(): Frame {
    return this.frame;
  }
}

const sameFrame = (a?: Frame, b?: Frame): boolean =>
  a === b || (a !== undefined && a.mode === b?.mode && a.tag === b.tag && sameFrame(a.parent, b.parent));

export const modeSyntax = (first: Mode): Syntax<Frame> => ({
  initial: { mode: first, context: first.context, depth: 0 },
  resume: (window: Window, at: number, state: Frame) => new ModeLexer(window.text, at, state),
  same: sameFrame,
});
