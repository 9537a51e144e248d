// How Markdown spells text, link targets, titles and code.
import { markdown } from '../../formats/markdown';
import type { Reading } from '../../formats/parts/format';
import { characterReference } from '../../formats/xml';
import { spelled } from '../../literals/spell';
import type { LiteralKind, Site } from '../../syntax/lexer';
import { matchAt, matchEnd } from '../../text/matching';
import { codePointAt, isScalar } from '../../unicode/code-points';
import { quotedAs, readingOf } from '../parts/spellings';
import { urlSyntax } from '../url';
import { harmless, neighbour, type Neighbour, NEIGHBOURS } from './flanking';

const ESCAPES = readingOf(markdown);
const REFERENCE = '&(?=#?\\w{1,32};)|\\0';

/** Parsers differ on references to controls. */
function escape(char: string): string | undefined {
  if (/[!-/:-@[-`{-~]/.test(char)) return `\\${char}`;
  const value = codePointAt(char, 0);
  return isScalar(value) && !/[^\P{Cc}\t\n\f\r]/u.test(char) ? characterReference(value) : undefined;
}

/** Some parsers drop even this at the end of a line. */
const LAST_SPACE = /&#x20;(?=[\r\n])/y;
const LINE_EDGE = /([ \t]*)(\r?\n[ \t>]*)?/y;

/** Spaces at the end of a line are dropped, but not those before the cursor: text is about to follow them. */
const textReading = ({ isLast }: Site, cursor: number): Reading => ({
  lead: new RegExp(`[\\\\&\\r\\n]|(?<![ \\t])[ \\t](?=[ \\t]*(?:[\\r\\n]${isLast ? '|$' : ''}))`, 'g'),
  read(text, at) {
    if (matchEnd(LAST_SPACE, text, at) >= 0) return { end: LAST_SPACE.lastIndex, value: '' };
    if (text[at] === '\\' || text[at] === '&') return ESCAPES.read(text, at);
    const [edge = '', spaces = '', lineBreak] = matchAt(LINE_EDGE, text, at) ?? [];
    if (edge === '' || (at < cursor && cursor <= at + spaces.length)) return undefined;
    return { end: at + edge.length, value: lineBreak ? '\n' : '' };
  },
});

const ANY: readonly Neighbour[] = ['space', 'punctuation', 'letter'];

const NO_SPACE = ANY.slice(1);
const NEAR = 8;

/** What may stand first and last in a part, so that no space is dropped and no emphasis is lost. */
function allowedAtEdges({ source, start, end, content, isFirst, isLast }: Site): (readonly Neighbour[])[] {
  const before = source.slice(Math.max(0, start - NEAR), start);
  const after = source.slice(end, Math.min(source.length, end + NEAR));
  const [, farBefore, runBefore] = /(^|[^*_~])([*_~])[*_~]*$/u.exec(before) ?? [];
  const [, runAfter, farAfter] = /^([*_~])[*_~]*([^]?)/u.exec(after) ?? [];
  // In an empty part between two runs, a word is to come.
  const ifEmpty = runBefore && runAfter ? 'a' : isFirst || isLast ? ' ' : '.';
  const beside = (run: string | undefined, far?: string, near = ifEmpty): readonly Neighbour[] =>
    run ? harmless(run, neighbour(far), neighbour(near)) : ANY;
  return [
    isFirst || /\|[ \t]*$/.test(before) ? NO_SPACE : beside(runBefore, farBefore, /^./su.exec(content)?.[0]),
    isLast || /^[ \t]*\|/.test(after)
      ? NO_SPACE
      : beside(runAfter, farAfter, /.$/su.exec(content.slice(-2))?.[0]),
  ];
}

const INLINE = `[\\\\\`*[\\]<~|$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|${REFERENCE}`;
const LINE_BREAKS = '(?<=\\n)[^\\S\\n]|(?<=[^\\S\\n])\\n|\\n(?=\\n)';
const blockOpeners = (lineStart: string): string =>
  `(?<=${lineStart})[#>+=:-]|(?<=(?:${lineStart})\\d{1,9})[.)](?!\\S)`;

function text(unsafe: (site: Site) => string): LiteralKind {
  return {
    isBare: true,
    escape,
    at(site, offset) {
      const [first = ANY, last = ANY] = allowedAtEdges(site);
      const others = (allowed: readonly Neighbour[]): string =>
        ANY.filter((each) => !allowed.includes(each))
          .map((each) => NEIGHBOURS[each])
          .join('|') || '(?!)';
      const edges = `^(?:${others(first)})|(?:${others(last)})$`;
      // An escape is punctuation too.
      const refused = (allowed: readonly Neighbour[]): string =>
        allowed.includes('punctuation') ? '(?!)' : others(allowed);
      const isLost = new RegExp(`^(?:${refused(first)})|(?:${refused(last)})$`, 'u');
      return {
        reading: textReading(site, offset - site.start),
        unsafe: new RegExp(`${INLINE}|${edges}|${unsafe(site)}`, 'gu'),
        accepts: (value) => !isLost.test(value),
        limit: 'needs a letter there, or the emphasis next to it is lost',
      };
    },
  };
}

export const PARAGRAPH = text(({ isFirst }) => `${LINE_BREAKS}|${blockOpeners(isFirst ? '^|\\n' : '\\n')}`);
export const BLANK_LINE: LiteralKind = { ...PARAGRAPH, joins: true };
export const HEADING = text(() => '\\n|(?<=^|[ \\t#])#$');
export const CELL = text(() => '\\n');

const inLink = (chars: string): LiteralKind => ({
  reading: ESCAPES,
  unsafe: new RegExp(`[\\\\\\n|${chars}]|${REFERENCE}`, 'gu'),
  escape,
});

export const title = (delimiters: string): LiteralKind => inLink(delimiters);
export const bracketedTarget = (): LiteralKind => ({ ...inLink('<>'), inner: urlSyntax() });

export const bareTarget = (): LiteralKind => ({
  ...inLink('()<'),
  isBare: true,
  inner: urlSyntax(),
  accepts: (value) => !/[\p{Cc}\s]/u.test(value),
  requote: (value, _, options) => quotedAs(inLink('<>'), '<', '>', value, options),
});

/** One more of the character than its longest run in the value. */
const longerRun = (char: string, value: string, least: number): string =>
  char.repeat(
    (value.match(/`+|~+/g) ?? []).reduce(
      (most, run) => Math.max(most, run[0] === char ? run.length + 1 : 0),
      least,
    ),
  );

const isPadded = (content: string): boolean =>
  /^[ \r\n]/.test(content) && /[ \n]$/.test(content) && /[^ \r\n]/.test(content);

/** A line break is read as a space, and one space on each side is dropped. In a table "|" has an escape. */
export function codeSpan(isInTable: boolean): LiteralKind {
  const spelling: LiteralKind = isInTable
    ? { unsafe: /[\n\0|]/gu, escape: (char) => (char === '|' ? '\\|' : undefined) }
    : { unsafe: /[\n\0]/gu };
  const reading = (hasPadding: boolean): Reading => ({
    lead: new RegExp(`[\\r\\n]${hasPadding ? '|^ | $' : ''}${isInTable ? '|\\\\(?=\\|)' : ''}`, 'g'),
    read(content, at) {
      if (content[at] === '\\') return { end: at + 2, value: '|' };
      const end = at + (content[at] === ' ' ? 1 : matchAt(LINE_EDGE, content, at)?.[0].length || 1);
      return { end, value: hasPadding && (at === 0 || end === content.length) ? '' : ' ' };
    },
  });
  return {
    unsafe: spelling.unsafe,
    accepts: (value) => value !== '',
    limit: 'cannot be empty',
    requote(value, _, options) {
      const [ticks, padding] = [longerRun('`', value, 1), /^`|`$/.test(value) || isPadded(value) ? ' ' : ''];
      return quotedAs(spelling, ticks + padding, padding + ticks, value, options);
    },
    at: ({ content }) => ({ ...spelling, reading: reading(isPadded(content)) }),
  };
}

/** Every line starts with `margin`, or as much of it as it has. That is no part of the value. */
function lines(margin: string): LiteralKind {
  const pattern = margin.replace(/[ \t]/g, '[ \\t]?').replace(/>/g, ' {0,3}>');
  const lineBreak = new RegExp(`\\r?\\n${pattern}`, 'y');
  return {
    reading: {
      lead: /[\r\n]/g,
      read(content, at) {
        const length = matchAt(lineBreak, content, at)?.[0].length;
        return length ? { end: at + length, value: '\n' } : undefined;
      },
    },
    unsafe: /[\n\0]/gu,
    escape: (char) => (char === '\n' ? `\n${margin}` : undefined),
  };
}

/** What goes under the start of a line: a list's marker becomes spaces. */
const marginUnder = (start: string): string => start.replace(/[^\s>]/g, ' ');

export const FENCED_CODE: LiteralKind = {
  at({ opening, closing = '' }) {
    const [, lead = '', start = '', fence = '```', info = ''] =
      /^(\uFEFF|\r?\n)?([^`~]*)(`+|~+)(.*)/.exec(opening) ?? [];
    const margin = marginUnder(start);
    const kind = lines(margin);
    return {
      ...kind,
      requote(value, _, options) {
        const [longer, content] = [
          longerRun(fence.charAt(0), value, fence.length),
          spelled(kind, value, options),
        ];
        if (content === undefined || !closing.includes(fence)) return [];
        return [`${lead.replace('\r', '')}${start}${longer}${info}\n${margin}${content}\n${margin}${longer}`];
      },
    };
  },
};

/** For indented code and blocks of HTML, which end at a blank line. */
export const BLOCK: LiteralKind = {
  isBare: true,
  accepts: (value) => !/^[ \t]*(?:\n|$)|\n[ \t]*$/.test(value),
  limit: 'cannot start or end with a blank line',
  at: ({ opening }) => lines(marginUnder(opening.replace(/^[\uFEFF\r\n]+/, ''))),
};
