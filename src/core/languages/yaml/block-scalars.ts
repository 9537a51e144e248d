// Literal and folded block scalars (YAML 1.2, 8.1). The header is the opening delimiter, and the content is whole lines.
import type { Reading } from '../../formats/parts/format';
import { spelled } from '../../literals/spell';
import type { LiteralKind, Site, Spelling, WriteOptions } from '../../syntax/lexer';
import { matchAt } from '../../text/matching';
import { doubleQuoted, UNPRINTABLE } from './flow-scalars';
import { nextLine, NO_PARENT, parentAt } from './layout';

export const HEADER = /[|>](?:[-+][1-9]?|[1-9][-+]?)?(?:[ \t]{1,200}(?:#.{0,900})?)?\r?\n/;

const explicitIndent = (header: string): number => Number(/^.[-+]?(\d)/.exec(header)?.[1] ?? 0);

/** The indentation of the content, for a header that ends at `at`. */
export function contentIndent(header: string, parent: number, text: string, at: number): number {
  const explicit = explicitIndent(header);
  if (explicit > 0) return Math.max(0, parent) + explicit;
  const first = nextLine(text, at - 1)?.indent ?? NO_PARENT;
  return first > parent ? first : Math.max(0, parent) + 2;
}

/** Where the line breaks after the last text start. */
function tailOf(content: string, indent: number): number {
  let tail = content.length;
  for (;;) {
    const start = tail === 0 ? 0 : content.lastIndexOf('\n', tail - 1) + 1;
    const line = content.slice(start, tail).replace(/\r$/, '');
    if (line.length > indent || /[^ ]/.test(line)) return start + line.length;
    if (start === 0) return 0;
    tail = start - 1;
  }
}

function blockReading({ opening, content }: Site, indent: number): Reading {
  const tail = tailOf(content, indent);
  const chomping = /^.\d?([-+])/.exec(opening)?.[1];
  const oneBreak = new RegExp(`\\r?\\n {0,${indent}}`, 'y');
  const breaks = new RegExp(`(?:${oneBreak.source})+`, 'y');
  const isSpaced = (at: number): boolean => /[ \t]/.test(content.charAt(at));
  const first = content.search(/[^ \r\n]/);
  return {
    lead: /^ |\r(?=\n)|\n/g,
    read(text, at) {
      if (at >= tail && chomping !== '+')
        return { end: text.length, value: chomping || tail === 0 || !text.includes('\n', at) ? '' : '\n' };
      if (text[at] === ' ')
        return indent > 0 ? { end: Math.min(indent, text.search(/[^ ]|$/)), value: '' } : undefined;
      const isFolded = opening.startsWith('>') && at > first && at < tail;
      const run = matchAt(isFolded ? breaks : oneBreak, text, at)?.[0] ?? '\n';
      const [end, count] = [at + run.length, run.split('\n').length - 1];
      // A line that is indented further keeps the breaks on both of its sides.
      const folds = isFolded && !isSpaced(end) && !isSpaced(text.lastIndexOf('\n', at - 1) + 1 + indent);
      return { end, value: folds ? '\n'.repeat(count - 1) || ' ' : '\n'.repeat(count) };
    },
  };
}

/** An empty line gets no indentation. */
const blockSpelling = (indent: number, isFolded = false): Spelling => ({
  unsafe: new RegExp(`\\n(?=[^\\n])|(?![\\t\\n])[\\p{Cc}${UNPRINTABLE}]`, 'gu'),
  escape: (char) => (char === '\n' ? (isFolded ? '\n\n' : '\n') + ' '.repeat(indent) : undefined),
});

const STARTS_BLANK = /^\n*[ \t]/;

/** Parsers differ on a block of white space, and on a last line of it where the first is indented. */
const isTooBlank = (value: string): boolean =>
  value.trim() === '' || (STARTS_BLANK.test(value) && /\n[ \t]/.test(value.slice(value.trimEnd().length)));

/** The value under the header that it needs, and else in double quotes. A comment and empty lines after it stay. */
function requote(value: string, site: Site, parent: number, indent: number, options: WriteOptions): string[] {
  const { opening, content } = site;
  const comment = /[ \t]+#.*/.exec(opening)?.[0] ?? '';
  const breaks = content.slice(tailOf(content, indent)).split('\n').length - 1;
  const after = '\n'.repeat(/^.\d?\+/.test(opening) ? 1 : Math.max(1, breaks));
  const quoted = comment ? [] : doubleQuoted(value, options).map((text) => text + after);
  const step = STARTS_BLANK.test(value) ? indent - parent : undefined;
  if (isTooBlank(value) || (step !== undefined && (step > 9 || parent === NO_PARENT))) return quoted;

  const chomping = value.endsWith('\n\n') ? '+' : value.endsWith('\n') ? '' : '-';
  const blocks = [...new Set([opening.charAt(0), '|'])].flatMap((style) => {
    const lines = spelled(blockSpelling(indent, style === '>'), value.replace(/\n$/, ''), options);
    const head = `${style}${step ?? ''}${chomping}${comment}\n${value.startsWith('\n') ? '' : ' '.repeat(indent)}`;
    return lines === undefined ? [] : [head + lines + (chomping === '+' ? '\n' : after)];
  });
  return [...blocks, ...quoted];
}

export const BLOCK: LiteralKind = {
  isLines: true,
  escape: () => undefined,
  at(site) {
    const { opening, content, before } = site;
    const parent = parentAt(before, before.length);
    // In an empty block, the blanks before the cursor are its indentation.
    const lines = /[^ \r\n]/.test(content)
      ? content
      : `${content.split(/\r?\n/).reduce((a, b) => (b > a ? b : a))}x`;
    const indent = contentIndent(opening, parent, `\n${lines}`, 1);
    // Parsers differ on the last line break if the file ends without one, so a block is not brought to that.
    const endsLine =
      !/^.\d?-/.test(opening) && (lines !== content || content.includes('\n', tailOf(content, indent)));
    const isExplicit = explicitIndent(opening) > 0;
    return {
      ...blockSpelling(indent, opening.startsWith('>')),
      reading: blockReading(site, indent),
      accepts: (value) =>
        !isTooBlank(value) &&
        (isExplicit || !STARTS_BLANK.test(value)) &&
        (!endsLine || value.endsWith('\n')),
      requote: (value, _, options) => requote(value, site, parent, indent, options),
    };
  },
};
