import { Parser } from 'commonmark';
import MarkdownIt from 'markdown-it';
import { markdownNodes } from '../../support/trees';
import { eachWith, readsBack } from './pasting';

/** All text, with a mark for each other node, so that a change of structure shows. */
const outline = (source) =>
  markdownNodes(new Parser().parse(source))
    .map(({ type, literal, destination, title, prev }) => {
      if (type === 'paragraph' && !prev) return '';
      if (type === 'text' || type === 'softbreak') return literal ?? '\n';
      return `\0${type}:${literal ?? ''}${decodeURIComponent(destination ?? '')}\0${title ?? ''}\0`;
    })
    .join('');

/** It has no escape, and so cannot stand where a letter would undo an emphasis. */
const CONTROL = /[^\P{Cc}\t\r\n]/u;
const pieces = ['```', '``', '1. ', '- ', '# ', '===', '![', '](', '&amp;', '<b>', '    ', '**', '~~~'];
const reads = (title, samples, mayRefuse, parser = outline) =>
  readsBack(title, 'markdown', { samples, read: eachWith(parser), pieces, mayRefuse });

describe('commonmark reads back', () => {
  reads('paragraphs', [
    '\u27E6a \\* &amp;\n1 b_c\u27E7',
    '> - \u27E6a\r\n>   b\u27E7\r\n',
    '`a`\u27E6 b \u27E7[c](d)',
    'a  \n\u27E6b\u27E7\n===',
  ]);
  reads('blank lines', ['\u27E6\u27E7', '- \u27E6\u27E7\n- b']);
  reads('emphasis', ['a **\u27E6b c\u27E7** d', '*a.*\u27E6 b \u27E7_c_', '[\u27E6a\u27E7](b)'], CONTROL);
  reads('headings', ['# \u27E6a #b\u27E7', '## \u27E6\u27E7', '# \u27E6a\u27E7 #']);
  reads('queries', ['[a](b?q=\u27E6c%20\u27E7&d)']);
  reads('titles', ['[a](b "\u27E6c\\"&lt;\u27E7")', "[a](b '\u27E6\u27E7')", '[a](b (\u27E6c\u27E7))']);
  reads('code spans', ['x `\u27E6a\\ b\u27E7`', 'x `` \u27E6`a\u27E7 ``'], /[\r\n]/);
  reads('indented code', ['a\n\n    \u27E6b\n    c\u27E7\n'], /[\r\n]|^\s*$/);
});

describe('markdown-it reads back', () => {
  const tokens = (source) =>
    new MarkdownIt({ html: true })
      .parse(source, {})
      .flatMap((token) => token.children ?? token)
      .map(({ type, content }) => (type === 'text' ? content : `\0${type}:${content}\0`))
      .join('');
  const parser = Object.assign(new MarkdownIt(), { normalizeLink: (link) => link });
  const target = (source) => parser.parse(source, {})[1].children[0].attrGet('href');
  reads(
    'targets',
    [
      '[a](\u27E6b\\(c(d)\u27E7)',
      '[a](<\u27E6b c\u27E7> "t")',
      '[a](\u27E6\u27E7)',
      '[a]\n\n[a]: \u27E6b\u27E7 "t"',
    ],
    undefined,
    target,
  );
  reads(
    'fenced code',
    [
      '```js\n\u27E6a\n\n ``\u27E7\n```',
      '> 1. ~~~\n>    \u27E6a\n>\n>     b\u27E7\n>    ~~~\nc',
      '- a\r\n  ```\r\n\u27E6\u27E7\r\n  ```',
    ],
    /\r/,
    tokens,
  );
  const table = (cell) => `| a | b |\n| - | - |\n| ${cell} | c |`;
  reads('cells', ['\u27E6a\\|b\u27E7', '\u27E6\u27E7'].map(table), undefined, tokens);
  reads('code in cells', [table('`\u27E6a\\|b\u27E7`')], /[\r\n]/, tokens);
});
