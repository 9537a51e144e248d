// Makes a hole of each piece of template code, wherever it stands in a page.
import type { Context } from '../../syntax/lexer';
import { type Decision, mode, type Mode, type Sight, type TokenRule } from '../../syntax/modes';
import { overlaid } from '../../syntax/overlay';
import { CODE_START, TEMPLATE_CODE, TemplateReader } from '../../syntax/template-code';
import { MAX_TOKEN } from '../../syntax/window';

/** Each character that could open a piece, other than "<". */
export const TEMPLATE_OPENER =
  '\\{(?=[{%]|#[-\\s])|\\[(?=%[-+\\s]|/?#(?:-|[a-z]+\\b))|#(?=\\*\\s|\\{?(?:if|elseif|foreach|set|macro|parse|include|evaluate|define)\\}? ?\\()|\\$(?=\\{[^{}\\n]*[?!])';

/** Scripts and styles have "${" and "#{" of their own. */
const IN_PROGRAM = /\{[{%]|<[%?]/;
const IS_MARKUP: readonly Context['kind'][] = ['text', 'attribute', 'markup'];

/** The tag of the mode is what the piece ends with. */
const inCode = (): Mode =>
  mode(TEMPLATE_CODE, () => [
    {
      match: /[}>\])#]/,
      decide: ({ text, at, tag = '' }) => (text.endsWith(tag, at + 1) ? { leave: true } : {}),
    },
  ]);

export function withTemplateCode(page: Mode): Mode {
  const code = inCode();
  // A reader remembers what lies ahead in one window, as long as it is asked in ascending order.
  let last: { sight: Sight; reader: TemplateReader } | undefined;
  function pieceAt(sight: Sight): Decision | undefined {
    const { text, at, lookFar } = sight;
    const isSame = text === last?.sight.text && lookFar === last.sight.lookFar && at >= last.sight.at;
    last = { sight, reader: last && isSame ? last.reader : new TemplateReader(text, 'none', lookFar) };
    const piece = last.reader.pieceAt(at);
    const tag =
      piece?.isCertain && (piece.closer ?? text.slice(Math.max(at, piece.end - MAX_TOKEN), piece.end));
    return tag && /[}>\])#]$/.test(tag) ? { enter: code, tag, length: 1 } : undefined;
  }
  const rule = (match: RegExp): TokenRule[] => [
    { match, decide: (sight) => pieceAt(sight) ?? { declines: true } },
  ];
  const [inMarkup, inProgram] = [rule(new RegExp(CODE_START)), rule(IN_PROGRAM)];
  return overlaid(page, { rules: ({ kind }) => (IS_MARKUP.includes(kind) ? inMarkup : inProgram) });
}
