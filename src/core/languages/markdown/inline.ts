// The markup within a line of Markdown. Each piece is a hole in the text around it.
import type { Context, LiteralKind } from '../../syntax/lexer';
import { type Decision, mode, type Mode, type Sight, type TokenRule } from '../../syntax/modes';
import { MAX_TOKEN } from '../../syntax/window';
import { valueRule } from '../html/grammar';
import { between } from '../parts/token-rules';
import { canBound, neighbour } from './flanking';
import { containersOf, HTML_TAG, type Leaf, readLine } from './lines';
import { bareTarget, bracketedTarget, codeSpan, title } from './literals';

export const MARKUP: Context = { kind: 'markup', label: 'the markup of Markdown' };

/** Its tag is its length. */
const MARK = mode(MARKUP, () => [
  { match: /[^]/, decide: ({ tag }) => ({ leave: true, length: Number(tag) }) },
]);

export const mark = (length: number): Decision => ({ enter: MARK, tag: String(length), length: 0 });
export const marked = (match: RegExp): TokenRule => ({ match, decide: ({ token }) => mark(token.length) });

const ESCAPE: TokenRule = { match: /\\[!-/:-@[-`{-~]/ };
const ahead = ({ text, at }: Sight): string => text.slice(at, at + MAX_TOKEN);

/** Runs are not paired: one that could be the edge of an emphasis is taken for one. */
function emphasis({ text, at, token }: Sight): Decision {
  const end = at + token.length;
  const before = neighbour(/.$/su.exec(text.slice(Math.max(0, at - 2), at))?.[0]);
  const after = neighbour(/^./su.exec(text.slice(end, end + 2))?.[0]);
  const char = token.charAt(0);
  if (canBound(char, before, after) || canBound(char, after, before)) return mark(token.length);
  // An emphasis that is still empty.
  return before === 'space' && /^(?:\*\*){1,2}$/.test(token) ? mark(token.length / 2) : {};
}

/** The blocks that hold inline markup. Only a paragraph has more than one line. */
type TextLeaf = Extract<Leaf, 'paragraph' | 'heading' | 'row'>;

/** Blocks come before code spans: `content`, which follows the token, has to end in the block that it starts in. */
function staysInBlock(leaf: TextLeaf, sight: Sight, content: string): boolean {
  const start = sight.at + sight.token.length;
  return [...content.matchAll(/\n/g)].every(
    ({ index }) =>
      leaf === 'paragraph' &&
      readLine(sight.text, start + index + 1, containersOf(sight), leaf).leaf === 'continuation',
  );
}

function codeSpanRule(leaf: TextLeaf): TokenRule {
  const context: Context = {
    kind: 'raw',
    label: 'a code span',
    isVerbatim: true,
    literal: codeSpan(leaf === 'row'),
  };
  const ticks = /`{1,100}/;
  const span = mode(context, () => [
    { match: ticks, leave: true, tag: (token) => token },
    { match: /(?=\r?\n\r?\n)/, leave: true },
  ]);
  return {
    match: ticks,
    decide(sight) {
      const { text, at, token, lookFar } = sight;
      const rest = text.slice(at + token.length, at + 4 * MAX_TOKEN);
      const end = rest.search(new RegExp(`(?<!\`)${token}(?!\`)`));
      // Judging the last line reads that one and the next.
      if (end < 0 || end > MAX_TOKEN / 4) lookFar?.();
      if (end >= 0 && staysInBlock(leaf, sight, rest.slice(0, end))) return { enter: span, tag: token };
      // A span that is still empty.
      return token === '``' ? { enter: span, tag: '`', length: 1 } : {};
    },
  };
}

/** What follows "](" in a link, or "]:" in a definition. */
export function targetMode(): Mode {
  const place = (label: string, literal: LiteralKind): Context => ({ kind: 'attribute', label, literal });
  const lineEnd: TokenRule = { match: /(?=[\r\n])/, leave: true };
  const titled = (open: RegExp, close: RegExp, chars: string): TokenRule =>
    between(open, close, place('the title of a link', title(chars)), ESCAPE, lineEnd);
  const rest = mode(MARKUP, () => [
    { match: /\)/, leave: true },
    titled(/"/, /"/, '"'),
    titled(/'/, /'/, "'"),
    titled(/\(/, /\)/, '()'),
    lineEnd,
  ]);
  const target = (match: RegExp, kind: LiteralKind, close: RegExp, ...inner: TokenRule[]): TokenRule => ({
    match,
    leave: true,
    enter: mode(place('the target of a link', kind), () => [
      ESCAPE,
      ...inner,
      { match: close, leave: true, enter: rest },
    ]),
  });
  return mode(MARKUP, () => [
    target(/</, bracketedTarget(), />|(?=[\r\n])/),
    target(/(?:)/, bareTarget(), /(?=[ \t\r\n)])/, { match: /\([^\s()]{0,200}\)/ }),
  ]);
}

const LINK_END =
  /^\]\([ \t]*(?:<(?:\\.|[^\\<>\r\n])*>|(?!<)(?:\\.|[^\\ \t\r\n()]|\([^\s()]*\))*)(?:[ \t]+(?:"(?:\\.|[^\\"\r\n])*"|'(?:\\.|[^\\'\r\n])*'|\((?:\\.|[^\\()\r\n])*\)))?[ \t]*\)|^\]\([^\s()]{900}/;
const AUTOLINK_OR_COMMENT = /^(?:<[A-Za-z][\w+.-]+:[^\s<>]*>|<[^\s<>@]+@[\w.-]+>|<!--[^]*?-->)/;
const TAG = new RegExp(`^(?:${HTML_TAG})`);

/** A line break in an attribute value could end the paragraph, and a "|" the cell. */
function angleRule(): TokenRule {
  const tag = mode(MARKUP, () => [valueRule({ codeInValue: '[\\n|]' }), { match: />/, leave: true }]);
  return {
    match: /</,
    decide(sight) {
      if (TAG.test(ahead(sight))) return { enter: tag };
      const length = AUTOLINK_OR_COMMENT.exec(ahead(sight))?.[0].length;
      return length ? mark(length) : {};
    },
  };
}

/** Code that is marked up as HTML. */
export const CODE_ELEMENT = between(/<(?:code|pre)(?=[\s>])/, /<\/(?:code|pre)>|(?=\r?\n\r?\n)/, {
  kind: 'raw',
  label: 'code in HTML',
  caveat: 'it may be read as Markdown or as HTML',
  isVerbatim: true,
});

export function inlineRules(target: Mode, leaf: TextLeaf): TokenRule[] {
  return [
    ESCAPE,
    codeSpanRule(leaf),
    { match: /\*{1,100}|_{1,100}|~~/, decide: emphasis },
    {
      match: /\]\([ \t]{0,100}/,
      decide: (sight) => (LINK_END.test(ahead(sight)) ? { enter: target } : mark(1)),
    },
    marked(/\]\[[^[\]\r\n]{0,200}\]|!?\[|\]/),
    CODE_ELEMENT,
    angleRule(),
  ];
}
