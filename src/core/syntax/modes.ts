// A lexer made of modes on a stack. Each mode lists the tokens that matter in it; the rest is content.
import { matchAt } from '../text/matching';
import type { Context, Lexer, LexerState, Syntax } from './lexer';
import { MAX_TOKEN, type Window } from './window';

export interface Move {
  /** Leaves the mode, so many modes, or every mode but the first. */
  readonly leave?: true | number | 'all';
  /** Enters a mode, after any leaving. */
  readonly enter?: Mode;
}

/** What `decide` sees. It may look MAX_TOKEN units back from `at`, and NEAR units ahead. */
export interface Sight {
  readonly text: string;
  readonly at: number;
  readonly token: string;
  /** The tag of the current mode. */
  readonly tag: string | undefined;
  /** To be called if the decision depends on more than that, up to REACH units ahead. */
  readonly lookFar?: () => void;
}

export interface Decision extends Move {
  /** The tag for the mode that is entered. */
  readonly tag?: string;
  /** How much to read, if not the token. */
  readonly length?: number;
  /** Leaves the place to the later rules of the mode. */
  readonly declines?: boolean;
}

export interface TokenRule extends Move {
  /** No flags and no capturing groups. It sees at most NEAR units, and matches none only if it changes the mode. */
  readonly match: RegExp;
  /** For delimiters that carry a tag: a mode is left only by a token with the tag that entered it. */
  readonly tag?: (token: string) => string;
  /** In place of a fixed move. An empty decision makes content of the token. */
  readonly decide?: (sight: Sight) => Decision;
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

interface Compiled {
  readonly rules: readonly TokenRule[];
  /** Undefined if there is no rule. */
  readonly pattern: RegExp | undefined;
}

const compiledModes = new WeakMap<Mode, Compiled>();

function compile(target: Mode): Compiled {
  let compiled = compiledModes.get(target);
  if (!compiled) {
    // In one shape, their fields are read several times as fast.
    const rules = target
      .rules()
      .map(({ match, tag, decide, leave, enter }) => ({ match, tag, decide, leave, enter }));
    const source = rules.map((rule) => `(${rule.match.source})`).join('|');
    compiled = { rules, pattern: source ? new RegExp(source, 'g') : undefined };
    compiledModes.set(target, compiled);
  }
  return compiled;
}

function decisionOf(rule: TokenRule, sight: Sight): Decision {
  if (rule.decide) return rule.decide(sight);
  const tag = rule.tag?.(sight.token);
  return rule.leave === true && tag !== undefined && tag !== sight.tag
    ? {}
    : { leave: rule.leave, enter: rule.enter, tag };
}

const stickyPatterns = new WeakMap<TokenRule, RegExp>();

/** What the first of the rules that matches here decides, and how much that reads. With none, one unit is content. */
function laterDecision(rules: readonly TokenRule[], sight: Sight): Decision {
  for (const rule of rules) {
    if (!stickyPatterns.has(rule)) stickyPatterns.set(rule, new RegExp(rule.match.source, 'y'));
    const token = matchAt(stickyPatterns.get(rule) as RegExp, sight.text, sight.at)?.[0];
    if (token === undefined) continue;
    const decision = decisionOf(rule, { ...sight, token });
    if (!decision.declines) return { ...decision, length: decision.length ?? token.length };
  }
  return { length: 1 };
}

function follow(frame: Frame, { leave = 0, enter, tag }: Decision): Frame {
  let next = frame;
  for (let count = leave === 'all' ? Infinity : Number(leave); count > 0 && next.parent; count--)
    next = next.parent;
  if (!enter) return next;
  const parent = next.depth < MAX_DEPTH ? next : (next.parent as Frame);
  return { mode: enter, context: enter.context, tag, parent, depth: parent.depth + 1 };
}

class ModeLexer implements Lexer<Frame> {
  /** The next token in the current mode: null if there is none, undefined if it has not been sought. */
  private upcoming: RegExpExecArray | null | undefined;
  private compiled: Compiled;

  constructor(
    private readonly window: Window,
    public at: number,
    private frame: Frame,
  ) {
    this.compiled = compile(frame.mode);
  }

  get context(): Context {
    return this.frame.context;
  }

  get depth(): number {
    return this.frame.depth;
  }

  step(limit: number): boolean {
    const token = this.nextToken();
    if (token?.index === this.at) return this.read(token);
    this.at = Math.min(limit, token?.index ?? limit);
    return false;
  }

  private nextToken(): RegExpExecArray | null {
    const { pattern } = this.compiled;
    if (this.upcoming === undefined)
      this.upcoming = pattern ? matchAt(pattern, this.window.text, this.at) : null;
    return this.upcoming;
  }

  private read(token: RegExpExecArray): boolean {
    const { rules } = this.compiled;
    let index = 0;
    while (token[index + 1] === undefined) index++;
    const rule = rules[index] as TokenRule;
    const { window, at, frame } = this;
    const sight = { text: window.text, at, token: token[0], tag: frame.tag, lookFar: window.lookFar };
    if (sight.token.length > MAX_TOKEN) sight.lookFar?.();
    let decision = decisionOf(rule, sight);
    if (decision.declines) decision = laterDecision(rules.slice(index + 1), sight);
    this.frame = follow(frame, decision);
    if (this.frame.mode !== frame.mode) this.compiled = compile(this.frame.mode);
    // A token that reads nothing and changes nothing would come again for ever.
    this.at += (decision.length ?? token[0].length) || Number(this.frame === frame);
    this.upcoming = undefined;
    return this.frame !== frame;
  }

  advance(limit: number): void {
    while (this.at < limit) {
      const token = this.nextToken();
      this.at = Math.min(limit, token?.index ?? limit);
      if (token && this.at < limit) this.read(token);
    }
  }

  save(): Frame {
    return this.frame;
  }
}

const sameFrame = (a?: Frame, b?: Frame): boolean =>
  a === b || (a !== undefined && a.mode === b?.mode && a.tag === b.tag && sameFrame(a.parent, b.parent));

export const modeSyntax = (first: Mode): Syntax<Frame> => ({
  initial: { mode: first, context: first.context, depth: 0 },
  resume: (window: Window, at: number, state: Frame) => new ModeLexer(window, at, state),
  same: sameFrame,
});
