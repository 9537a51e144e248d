// Lays one language over another, as a template engine reads its code wherever that stands in a page.
import type { Context } from './lexer';
import { mode, type Mode, type Move, type TokenRule } from './modes';

export interface Overlay {
  /** Tried before the rules of a mode with this context. The modes that they enter are left as they are. */
  readonly rules: (context: Context) => readonly TokenRule[];
  readonly context?: (context: Context) => Context;
}

/** A copy of the mode and of all that it leads to. Each is made when it is first needed. */
export function overlaid(first: Mode, overlay: Overlay): Mode {
  const copies = new Map<Mode, Mode>();
  const redirected = <T extends Move>(move: T): T =>
    move.enter ? { ...move, enter: copy(move.enter) } : move;
  function copyRule(rule: TokenRule): TokenRule {
    const { decide } = rule;
    return decide ? { ...rule, decide: (sight) => redirected(decide(sight)) } : redirected(rule);
  }
  function copy(original: Mode): Mode {
    const { context } = original;
    const result =
      copies.get(original) ??
      mode(overlay.context?.(context) ?? context, () => [
        ...overlay.rules(context),
        ...original.rules().map(copyRule),
      ]);
    copies.set(original, result);
    return result;
  }
  return copy(first);
}
