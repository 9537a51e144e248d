// Whether a value or an operator comes next, which decides what "/", "<" and a backtick mean.
import type { Sight } from '../../syntax/modes';
import { MAX_TOKEN } from '../../syntax/window';

const KEYWORD_AT_END =
  /(?<![\w$#\x80-\uFFFF]|[^.]\.)(?:return|typeof|instanceof|case|in|else|do|void|delete|throw|yield|await|default|extends)$/;
/** These are names too, as minifiers know. */
const SOFT_KEYWORD_AT_END = /[\w)\]}] (?:of|as|is|satisfies|keyof)$/;
const STATEMENT_AT_END = /(?<![\w$.])(?:if|while|for|with)\s*$/;
const UP_TO_LINE_COMMENT = /^(?:[^"'`/\\]|\\.|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|\/(?!\/))*(?=\/\/)/;

/** The text without the white space and the comments that it ends in. */
function withoutTrivia(text: string): string {
  const isCut = text.length === MAX_TOKEN;
  for (let isAboveComment = false; ;) {
    const code = text.trimEnd();
    const lineStart = code.lastIndexOf('\n') + 1;
    // What is left of a line above comments is likely to be one of them.
    if (isCut && isAboveComment && lineStart === 0) return '';
    const endsLine = text.includes('\n', code.length);
    const kept = endsLine ? UP_TO_LINE_COMMENT.exec(code.slice(lineStart))?.[0] : undefined;
    if (code.endsWith('*/') && !/^\s*$/.test(kept ?? 'x'))
      text = code.slice(0, Math.max(0, code.lastIndexOf('/*', code.length - 4)));
    else if (kept !== undefined) text = code.slice(0, lineStart + kept.length);
    else return code;
    isAboveComment = endsLine;
  }
}

/** Whether the closing parenthesis at the end is that of a condition. */
function endsCondition(code: string): boolean {
  for (let at = code.length - 1, depth = 0; at >= 0; at--) {
    depth += Number(code[at] === ')') - Number(code[at] === '(');
    if (depth === 0) return STATEMENT_AT_END.test(code.slice(Math.max(0, at - 12), at));
  }
  return false;
}

function endsInOperand(code: string): boolean {
  const last = code.slice(-1);
  if (last === ')') return !endsCondition(code);
  if (/[\p{ID_Continue}$]$/u.test(code.slice(-2))) return !KEYWORD_AT_END.test(code.slice(-14));
  // TypeScript's "total!" is an operand still.
  if (last === '!') return endsInOperand(code.slice(0, -1));
  return /[\]"'`]$|\+\+$|--$|[^.]\.$/.test(code.slice(-2));
}

/** The code that a token follows. */
export const codeBefore = ({ text, at }: Sight): string =>
  withoutTrivia(text.slice(Math.max(0, at - MAX_TOKEN), at));

export const expectsValue = (sight: Sight): boolean => !endsInOperand(codeBefore(sight));

/** Whether a template after this code has a tag. One with type arguments ends in ">", with no space to both sides. */
export function endsInTag(code: string, { text, at }: Sight): boolean {
  if (!code.endsWith('>')) return endsInOperand(code) && !SOFT_KEYWORD_AT_END.test(code.slice(-12));
  return !/=>$|<script[^<>]*>$/i.test(code) && !(code.endsWith(' >') && text[at - 1] !== '>');
}
