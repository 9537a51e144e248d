import { java as javaFormat } from '../formats/java';
import { unitEscapes } from '../formats/parts/backslash';
import type { Reading } from '../formats/parts/format';
import type { LiteralKind, Site } from '../syntax/lexer';
import type { Mode } from '../syntax/modes';
import { matchEnd } from '../text/matching';
import { defineLanguage } from './parts/language';
import { backslashed, controlsAnd, ONE_UNIT, quotedAs, readingOf } from './parts/spellings';
import {
  between,
  characterIn,
  code,
  DOUBLE,
  ESCAPE,
  oneLine,
  SINGLE,
  slashComments,
  stringIn,
} from './parts/token-rules';

const reading = readingOf(javaFormat);
const escape = backslashed('bfnrt"\'\\', unitEscapes);

const STRING: LiteralKind = { reading, unsafe: controlsAnd('"\\\\'), escape };

const CHAR: LiteralKind = {
  reading,
  unsafe: controlsAnd("'\\\\"),
  escape,
  ...ONE_UNIT,
};

/** What Character.isWhitespace accepts, but for line ends. */
const BLANK = '(?:(?![\\r\\n\\xA0\\u2007\\u202F\\uFEFF])[\\s\\x1C-\\x1F])';
const BLANKS = new RegExp(`${BLANK}*`, 'y');
const LINE_BREAK = /\r\n?|\n/y;
const BLOCK_LEAD = new RegExp(`[\\\\\\r\\n]|(?<!${BLANK})${BLANK}`, 'g');

const endsLine = (text: string, at: number): boolean => at === text.length || /[\r\n]/.test(text.charAt(at));

/** JLS 3.10.6: the least indentation of the last line and of those that are not blank. */
function indentationOf(content: string): string {
  const lines = content.split(/\r\n?|\n/).slice(1);
  return lines
    .map((line) => line.slice(0, matchEnd(BLANKS, line, 0)))
    .filter((blanks, index) => blanks !== lines[index] || index === lines.length - 1)
    .reduce((least, blanks) => (blanks.length < least.length ? blanks : least));
}

/** The first line, the indentation and the blanks at the end of each line stand for nothing. */
const blockReading = (indentation: number): Reading => ({
  lead: BLOCK_LEAD,
  read(text, at) {
    const isJoined = text[at] === '\\';
    const blanksEnd = matchEnd(BLANKS, text, at);
    const lineStart = matchEnd(LINE_BREAK, text, at === 0 ? blanksEnd : at + Number(isJoined));
    if (lineStart >= 0) {
      const end = matchEnd(BLANKS, text, lineStart);
      return {
        end: endsLine(text, end) ? end : lineStart + indentation,
        value: isJoined || at === 0 ? '' : '\n',
      };
    }
    if (isJoined) return reading.read(text, at);
    return endsLine(text, blanksEnd) ? { end: blanksEnd, value: '' } : undefined;
  },
});

const BLOCK_UNSAFE = new RegExp(`(?!\\t)[\\p{Cc}\\\\]|(?<="")"|${BLANK}(?=\\n|$)`, 'gu');

/** javac translates \u before it strips blanks, so that is no way to keep one. */
function blockEscape(char: string, indentation: string): string | undefined {
  if (char === '\n') return char + indentation;
  if (char === ' ') return '\\s';
  if (/[\t\f]/.test(char) || matchEnd(BLANKS, char, 0) === 0) return escape?.(char);
  return char < ' ' ? `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}` : undefined;
}

function textBlockAt({ content }: Site): LiteralKind {
  if (content !== '' && matchEnd(LINE_BREAK, content, matchEnd(BLANKS, content, 0)) < 0)
    return { caveat: 'no line break follows its opening quotes' };
  const indentation = content && indentationOf(content);
  const block: LiteralKind = {
    reading: blockReading(indentation.length),
    unsafe: BLOCK_UNSAFE,
    escape: (char) => blockEscape(char, indentation),
  };
  return {
    ...block,
    // With nothing between its quotes, it has yet to get its first line break.
    accepts: () => content !== '',
    requote: (value, _, options) => [
      ...quotedAs(block, `"""\n${indentation}`, '"""', value, options),
      ...quotedAs(STRING, '"', '"', value, options),
    ],
  };
}

const grammar = (): Mode =>
  code(
    ...slashComments(),
    between(/"""/, /"""/, stringIn('java', { label: 'a text block', literal: { at: textBlockAt } }), ESCAPE),
    oneLine(DOUBLE, DOUBLE, stringIn('java', { literal: STRING })),
    oneLine(SINGLE, SINGLE, { ...characterIn('java-char'), literal: CHAR }),
  );

export const java = defineLanguage({
  ids: 'java',
  files: '.java .jav',
  content: 'program',
  format: 'java',
  hasSurrogateEscapes: true,
  needsAsciiSpace: true,
  hasStrictEscapes: true,
  readsEscapesEverywhere: true,
  comment: ['//'],
  grammar,
});
