// A mode for each kind of block, whose tag lists the containers that are open. A line break leads to the next.
import type { Context, LiteralKind } from '../../syntax/lexer';
import { type Decision, mode, type Mode, type Sight, type TokenRule } from '../../syntax/modes';
import { matchAt, matchEnd } from '../../text/matching';
import { html } from '../html';
import { defineLanguage } from '../parts/language';
import { COMMENT } from '../parts/token-rules';
import { CODE_ELEMENT, inlineRules, mark, marked, MARKUP, targetMode } from './inline';
import {
  type Containers,
  containersOf,
  type Leaf,
  type Line,
  lineAt,
  readLine,
  unitsUpTo,
  within,
} from './lines';
import { BLANK_LINE, BLOCK, CELL, FENCED_CODE, HEADING, PARAGRAPH } from './literals';

const prose = (label: string, literal: LiteralKind): Context => ({
  kind: 'prose',
  label,
  format: 'markdown',
  literal,
});
const code = (literal: LiteralKind): Context => ({
  kind: 'raw',
  label: 'a code block',
  isVerbatim: true,
  literal,
});
const FRONT_MATTER: Context = {
  kind: 'prose',
  label: 'front matter',
  caveat: 'it is YAML or TOML, and no Markdown',
};
const PROGRAM: Context = {
  kind: 'raw',
  label: 'code in HTML',
  caveat: 'it is read as HTML',
  isVerbatim: true,
};

const LINE_BREAK = /\r?\n/;
const FRONT_MATTER_START =
  /\uFEFF?(?:---(?=\r?\n[\w"'#][^]{0,8000}?\n---)|\+\+\+(?=\r?\n[^]{0,8000}?\n\+\+\+))/y;

/** In fenced code the fence comes after the containers. */
const tagOf = (containers: Containers, fence = ''): string => `${containers.join(',')}|${fence}`;
const endOf = ({ at, token }: Sight): number => at + token.length;

const closesFence = (rest: string, fence: string): boolean =>
  /^ {0,3}(?:`+|~+) *$/.test(rest) && rest.includes(fence);

const BLANK_LINES = /(?:[ \t]{0,100}\r?\n){0,10}/y;

/** Blank lines are part of it if more of it follows. */
function isIndentedCode(rest: string, sight: Sight): boolean {
  const next = lineAt(sight.text, matchEnd(BLANK_LINES, sight.text, endOf(sight)));
  return rest.startsWith('    ') || /^ {4,}[^ ]/.test(within(next, containersOf(sight)).rest);
}

function grammar(): Mode {
  const target = targetMode();

  /** Reads from the token to the content of the line that starts at `start`. */
  function enter({ text, at }: Sight, start: number, { leaf, containers, prefix }: Line): Decision {
    const decision = {
      leave: 'all',
      enter: modes[leaf],
      tag: tagOf(containers),
      length: start + prefix - at,
    } as const;
    if (leaf !== 'fence') return decision;
    // The delimiter takes in the opening line, and the margin of the first line of code.
    const opening = lineAt(text, start);
    const fence = /^(?:`+|~+)/.exec(opening.slice(prefix))?.[0] ?? '';
    const first = start + opening.length + (text[start + opening.length] === '\r' ? 2 : 1);
    if (text[first - 1] !== '\n') return { ...decision, enter: modes.rule };
    const line = lineAt(text, first);
    const { kept, column, rest } = within(line, containers);
    if (kept.length < containers.length) return { ...decision, enter: modes.rule };
    if (closesFence(rest, fence)) return { ...decision, enter: modes.rule, length: first - at };
    const indent = Math.min(rest.search(/[^ ]|$/), Math.max(0, prefix - column));
    return {
      ...decision,
      tag: tagOf(containers, fence),
      length: first + unitsUpTo(line, column + indent) - at,
    };
  }
  const lineAfter = (sight: Sight, previous?: Leaf): Line =>
    readLine(sight.text, endOf(sight), containersOf(sight), previous);
  const next = (sight: Sight, previous?: Leaf): Decision =>
    enter(sight, endOf(sight), lineAfter(sight, previous));
  const nextLine: TokenRule = { match: LINE_BREAK, decide: (sight) => next(sight) };

  /** For a block that goes on while its containers do, and `goesOn` says so of the rest of the line. */
  const whileInside = (goesOn: (rest: string, sight: Sight) => boolean | Decision): TokenRule => ({
    match: LINE_BREAK,
    decide(sight) {
      const containers = containersOf(sight);
      const { kept, rest } = within(lineAt(sight.text, endOf(sight)), containers);
      const verdict = kept.length === containers.length && goesOn(rest, sight);
      return verdict === true ? {} : verdict || next(sight);
    },
  });
  const toRule = (sight: Sight, length?: number): Decision => ({
    leave: 'all',
    enter: modes.rule,
    tag: tagOf(containersOf(sight)),
    length,
  });
  const until = (context: Context, match: RegExp): Mode =>
    mode(context, () => [{ match, decide: (sight) => toRule(sight) }, whileInside(() => true)]);

  const inParagraph: TokenRule = {
    match: /(?: {2,200}|\\)?\r?\n/,
    decide(sight) {
      const line = lineAfter(sight, 'paragraph');
      const hardBreak = sight.token.search(LINE_BREAK);
      if (line.leaf === 'continuation')
        return hardBreak > 0
          ? mark(sight.token.length + line.prefix)
          : { length: sight.token.length + line.prefix };
      return hardBreak > 0 ? { length: hardBreak } : enter(sight, endOf(sight), line);
    },
  };
  const nextRow: TokenRule = { match: LINE_BREAK, decide: (sight) => next(sight, 'row') };
  const modes: Record<Leaf, Mode> = {
    blank: mode(prose('Markdown text', BLANK_LINE), () => [nextLine]),
    paragraph: mode(prose('Markdown text', PARAGRAPH), () => [
      ...inlineRules(target, 'paragraph'),
      inParagraph,
    ]),
    heading: mode(prose('a heading', HEADING), () => [
      ...inlineRules(target, 'heading'),
      marked(/[ \t]{1,100}#{1,100}[ \t]{0,100}(?![^\r\n])/),
      nextLine,
    ]),
    row: mode(prose('a table', CELL), () => [
      ...inlineRules(target, 'row'),
      marked(/[ \t]{0,200}\|(?:[ \t]{1,200}(?=[^\s|])| ?)/),
      nextRow,
    ]),
    // Only the row of dashes in a table is a block of its own.
    continuation: mode(MARKUP, () => [nextRow]),
    rule: mode(MARKUP, () => [nextLine]),
    definition: mode(MARKUP, () => [{ match: /\]:[ \t]{0,100}/, enter: target }, nextLine]),
    fence: mode(code(FENCED_CODE), () => [
      whileInside(
        (rest, sight) =>
          !closesFence(rest, sight.tag?.split('|')[1] ?? '') ||
          toRule(sight, sight.token.length + lineAt(sight.text, endOf(sight)).length),
      ),
    ]),
    code: mode(code(BLOCK), () => [whileInside(isIndentedCode)]),
    html: mode(
      {
        kind: 'prose',
        label: 'a block of HTML',
        format: 'html',
        literal: { ...BLOCK, inner: html.syntax() },
      },
      () => [CODE_ELEMENT, whileInside((rest) => /[^ ]/.test(rest))],
    ),
    program: until(PROGRAM, /<\/(?:pre|script|style|textarea|PRE|SCRIPT|STYLE|TEXTAREA)>/),
    comment: until(COMMENT, /-->/),
  };
  const frontMatter = until(FRONT_MATTER, /\r?\n(?:---|\+\+\+)/);
  return mode(MARKUP, () => [
    {
      match: /\uFEFF?/,
      decide(sight) {
        if (/^\uFEFF?(?:---|\+\+\+)/.test(sight.text)) sight.lookFar?.();
        const length = matchAt(FRONT_MATTER_START, sight.text, sight.at)?.[0].length;
        return length ? { enter: frontMatter, length } : next(sight);
      },
    },
  ]);
}

export const markdown = defineLanguage({
  ids: 'markdown',
  files: '.md .markdown .mdown .mkd',
  content: 'prose',
  format: 'markdown',
  hasTerminalSequences: true,
  comment: ['<!--', '-->'],
  grammar,
});
