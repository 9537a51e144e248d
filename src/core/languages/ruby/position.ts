// Whether a sign such as "/" starts a literal or is an operator, which Ruby tells by what stands before it.
import type { Sight } from '../../syntax/modes';

/** After a name and a space, a sign with no space after it starts an argument, unless the name is a variable's. */
export type Position = 'value' | 'argument' | 'operator';

const BEFORE_VALUE =
  /^(?:and|begin|break|case|do|else|elsif|ensure|if|in|next|not|or|rescue|return|then|unless|until|when|while)$/;
const BEFORE_OPERATOR = /^(?:\d.*|alias|class|def|end|false|nil|self|true|undef)$/;
const LAST_WORD = /(?:(\$[^\w\s])|([@$.:]?)([\w\x80-\uFFFF]+)([?!]?))$/;

export function positionAt({ text, at }: Sight): Position {
  const line = text.slice(Math.max(0, at - 120), at);
  const before = line.replace(/(?:[ \t]|\\\r?\n)+$/, '');
  const isSpaced = before.length < line.length;
  const [word, global, sigil, name = '', mark] = LAST_WORD.exec(before.slice(-40)) ?? [];
  if (word === undefined) {
    // A method can be called by its sign, and a symbol can name it.
    if (/(?:^|[^.])\.$/.test(before) || /(?:^|[^\w"'?]):$/.test(line)) return 'operator';
    return /[)\]}"'`]$/.test(before) ? 'operator' : 'value';
  }
  if (global ?? (sigil === '@' || sigil === '$' || (sigil === ':' && !before.endsWith(`:${word}`))))
    return 'operator';
  if (!sigil && !mark && BEFORE_VALUE.test(name)) return 'value';
  return isSpaced && (sigil ? /^\D/.test(name) : !BEFORE_OPERATOR.test(name)) ? 'argument' : 'operator';
}
