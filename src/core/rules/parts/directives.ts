// The comments that say "this is meant". Their syntax is a stored format: see docs/rules.md.
import { HEAD_LENGTH, headOf, type TextSource } from '../../text/source';

/** Rule ids, each between spaces, or "*" for all. */
export type Disabled = string;

export const DIRECTIVE_NAME = 'escapade-disable';

export interface Directive {
  readonly start: number;
  /** Where its list of rules ends. */
  readonly end: number;
  readonly scope: 'rest' | 'line' | 'next-line';
  readonly rules: Disabled;
  /** Whether it follows what opens a comment in some language. */
  readonly followsOpener: boolean;
}

/** Every chunk is searched, and that is five times as fast for a short text with a rare first character. */
const NEEDLE = '-disab';
const NEEDLE_AT = DIRECTIVE_NAME.indexOf(NEEDLE);

/** So much of a directive is read. */
const MAX_LENGTH = 600;
const DIRECTIVE = /^escapade-disable(?:-(line|next-line))?(?!\w|-\w)((?:[ \t,]+[A-Za-z]\w*(?:-\w+)*)*)/;
const OPENER = /(?:\/\/|\/\*|<!--|--|\(\*|\.\.|[#;%]|\bREM|\{\{!|@\*)[*/!-]*[ \t]*$/;
/** In the middle of a sentence or in quotes, it is only spoken of. */
const SPOKEN_OF = /[\w"'`][ \t]*$/;

/** The directives that start between two offsets, wherever they stand. */
export function directivesIn(text: string, from: number, to: number): Directive[] {
  const found: Directive[] = [];
  const part = text.slice(from + NEEDLE_AT, to + NEEDLE_AT + NEEDLE.length - 1);
  for (let at = part.indexOf(NEEDLE); at >= 0; at = part.indexOf(NEEDLE, at + 1)) {
    const start = from + at;
    const before = text.slice(Math.max(0, start - 40), start);
    const [whole, scope = 'rest', ids = ''] = DIRECTIVE.exec(text.slice(start, start + MAX_LENGTH)) ?? [];
    const followsOpener = OPENER.test(before);
    if (!whole || (!followsOpener && SPOKEN_OF.test(before))) continue;
    const rules = ids ? `${ids.replace(/[ \t,]+/g, ' ')} ` : '*';
    found.push({
      start,
      end: start + whole.length,
      scope: scope as Directive['scope'],
      rules,
      followsOpener,
    });
  }
  return found;
}

export const disables = (disabled: Disabled, id: string): boolean =>
  disabled.includes('*') || disabled.includes(` ${id} `);

/** What must stay in front of any comment: a #! line, a declaration, or a comment that only counts there. */
export const PROLOGUE =
  /^\uFEFF?(?:(?:#!.*|#.*coding[:=].*|# ?(?:syntax|escape|check) ?=.*|<\?xml\s[^>]*>|<!DOCTYPE html[^>[]*>|<\?php|@charset .*)[ \t]*\r?\n)*/i;

const COMMENTS = /\/\*[^]*?\*\/|<!--[^]*?-->|<\?xml\s[^>]*>|(?:\/\/|--|[#;%]).*\n/g;
const OPEN_COMMENT = /^(?:(?:\/\*|<!--)[^]*|(?:\/\/|--|\(\*|\.\.|[#;%]|REM|\{#|\{\{!|@\*|<#).*)$/;

/** What is turned off for the whole file: by a directive with nothing but a prologue and comments before it. */
export function disabledAtTop(source: TextSource): Disabled {
  const head = headOf(source);
  const isWhole = ({ end }: Directive): boolean => head.length < HEAD_LENGTH || head.includes('\n', end);
  const isAtTop = ({ start }: Directive): boolean =>
    OPEN_COMMENT.test(head.slice(0, start).replace(PROLOGUE, '').replace(COMMENTS, '').trimStart());
  return directivesIn(head, 0, head.length)
    .filter((each) => each.scope === 'rest' && isWhole(each) && isAtTop(each))
    .map(({ rules }) => rules)
    .join('');
}
