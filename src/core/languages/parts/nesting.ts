// The rules for what can hold another of its kind.
import { mode, type Mode, type TokenRule } from '../../syntax/modes';
import { CODE, COMMENT } from './token-rules';

/** The code in a hole, up to the bracket that closes it. `rules` are those of the language's code. */
export function codeUpTo(close: '}' | ')', rules: () => readonly TokenRule[], context = CODE): Mode {
  const inside: Mode = mode(context, () => [
    ...rules(),
    { match: close === '}' ? /\{/ : /\(/, enter: inside },
    { match: close === '}' ? /\}/ : /\)/, leave: true },
  ]);
  return inside;
}

export function nestingComment(): TokenRule {
  const comment: TokenRule = {
    match: /\/\*/,
    enter: mode(COMMENT, () => [comment, { match: /\*\//, leave: true }]),
  };
  return comment;
}

/** For literals that differ by a count or a delimiter: equal states need the very same mode. */
export function oneFor<Key>(make: (key: Key) => Mode): (key: Key) => Mode {
  const made = new Map<Key, Mode>();
  return (key) => made.get(key) ?? (made.set(key, make(key)).get(key) as Mode);
}
