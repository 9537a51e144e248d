// What changes for a language when it stands in a script element.
import type { TokenRule } from '../../syntax/modes';
import { ESCAPE } from './token-rules';

export interface Host {
  readonly isScript: boolean;
  /** To come first in every mode. */
  readonly exits: readonly TokenRule[];
  /** A backslash does not hide the exit. */
  readonly escapeRule: TokenRule;
  /** Makes the `unsafe` of a kind from the source of a pattern. */
  readonly unsafe: (source: string) => RegExp;
}

/** "</script" ends the element, and after "<!--" it may fail to. */
const ACTS_IN_SCRIPT = '|(?<=<)/(?=[Ss][Cc][Rr][Ii][Pp][Tt])|<(?=!--)';

/** `exit` is the rule that ends the script, whatever mode it is in. Without one, the text is a file of its own. */
export const hostOf = (exit?: TokenRule): Host => ({
  isScript: exit !== undefined,
  exits: exit ? [exit] : [],
  escapeRule: exit ? { match: new RegExp(`\\\\(?!${exit.match.source})(?:\\r\\n|[^])`) } : ESCAPE,
  unsafe: (source) => new RegExp(source + (exit ? ACTS_IN_SCRIPT : ''), 'gu'),
});
