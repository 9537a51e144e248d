// A heredoc starts on the line after its opener, and the rest of that line is code, which may open more of them.
// The tag of each mode lists the openers that are still to be closed, one on a line.
import type { Context } from '../../syntax/lexer';
import { type Decision, mode, type Mode, type Sight, type TokenRule } from '../../syntax/modes';
import { MAX_TOKEN, REACH } from '../../syntax/window';
import { matchAt, matchEnd } from '../../text/matching';
import { oneFor } from '../parts/nesting';
import { CODE, ESCAPE, stringIn } from '../parts/token-rules';
import { heredoc } from './literals';
import { positionAt } from './position';

const OPENER = /<<[~-]?(?:[\w\x80-\uFFFF]{1,100}|"[^"\r\n]{1,100}"|'[^'\r\n]{1,100}'|`[^`\r\n]{1,100}`)/;
const LINE = /([ \t]{0,500})([^\r\n]{1,100})(?=(\r?\n|$))/y;
const CONTINUED = /(?<=(?<!\\)(?:\\\\){0,50}\\\r?\n)/y;

const nameOf = (opener: string): string => opener.replace(/^<<[~-]?/, '').replace(/^(["'`])(.*)\1$/, '$2');
const isVerbatim = (opener: string): boolean => opener.endsWith("'");

/** `list <<ITEM` is a heredoc only if `list` is a method, which its terminator gives away. */
function isOpener(sight: Sight): boolean {
  const { text, at, token } = sight;
  const position = positionAt(sight);
  if (position !== 'argument' || /^<<[~-]/.test(token)) return position !== 'operator';
  sight.lookFar?.();
  return text.slice(at, at + REACH).includes(`\n${nameOf(token)}`);
}

/** `code` gives the rules of code, and `holes` those for the holes of a string. */
export function heredocRule(code: () => readonly TokenRule[], holes: readonly TokenRule[]): TokenRule {
  function startOf(tag: string): Decision {
    const [opener = ''] = tag.split('\n', 1);
    return {
      leave: true,
      enter: body(`${opener[2] === '~' ? '~' : ''}${isVerbatim(opener) ? "'" : ''}`),
      tag,
    };
  }

  function atLineStart({ text, at, tag = '' }: Sight): Decision {
    const [opener = '', ...others] = tag.split('\n');
    const [line = '', indentation, name, lineEnd = ''] = matchAt(LINE, text, at) ?? [];
    if (name !== nameOf(opener) || (indentation && !/^<<[~-]/.test(opener))) return {};
    if (!isVerbatim(opener) && matchEnd(CONTINUED, text, at) >= 0) return {};
    return others.length > 0
      ? { ...startOf(others.join('\n')), length: line.length + lineEnd.length }
      : { leave: true, length: line.length };
  }

  const body = oneFor((marks: string): Mode => {
    const interpolates = !marks.includes("'");
    const named = { label: 'a heredoc', literal: heredoc(interpolates, marks.includes('~')) };
    const context: Context = interpolates ? stringIn('ruby', named) : { kind: 'raw', ...named };
    return mode(context, () => [
      ...(interpolates ? [ESCAPE, ...holes] : []),
      { match: /(?<=\n)[^\r\n]/, decide: atLineStart },
    ]);
  });

  const restOfLine: Mode = mode(CODE, () => [
    {
      match: OPENER,
      decide: (sight) =>
        isOpener(sight) && (sight.tag as string).length < MAX_TOKEN
          ? { leave: true, enter: restOfLine, tag: `${sight.tag}\n${sight.token}` }
          : { length: 2 },
    },
    { match: /\r?\n/, decide: ({ tag }) => startOf(tag as string) },
    ...code(),
  ]);

  return {
    match: OPENER,
    decide: (sight) => (isOpener(sight) ? { enter: restOfLine, tag: sight.token } : { length: 2 }),
  };
}
