// Lays out JSON token by token, so that large numbers, their spelling and duplicate keys stay as they are.
import { unitEscapes } from '../formats/parts/backslash';
import type { Job } from '../text/job';
import { matchEnd } from '../text/matching';
import { codePointAt } from '../unicode/code-points';
import { INVISIBLE } from './characters';

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const STRING_STOP = /["\\\0-\x1F]/g;
const ESCAPE = /["\\/bfnrt]|u[0-9A-Fa-f]{4}/y;
const STEP = 4096;
/** Deeper levels are indented no further, or the text could grow with the square of its length. */
const MAX_INDENT = 100;
/** A joiner or selector in an emoji stays, or the emoji would fall apart. */
const UNSEEN = new RegExp(
  `(?! |(?<=[\\p{Extended_Pictographic}\\p{Emoji_Modifier}]\\uFE0F?)[\\u200D\\uFE0F])${INVISIBLE.source}`,
  'gu',
);

/** A value that is laid out, and the offset after its source. With no text, the offset at which it is no JSON. */
export interface Laid {
  readonly text?: string;
  readonly end: number;
}

export const indentation = (depth: number): string => '  '.repeat(Math.min(depth, MAX_INDENT));

/** The offset after the string whose quote is at `start`; negated, that of its fault. */
function stringEnd(text: string, start: number): number {
  for (let at = start + 1; ;) {
    const stop = matchEnd(STRING_STOP, text, at);
    if (stop < 0) return -text.length;
    if (text[stop - 1] === '"') return stop;
    at = text[stop - 1] === '\\' ? matchEnd(ESCAPE, text, stop) : -1;
    if (at < 0) return -stop;
  }
}

const quoted = (value: string): string =>
  JSON.stringify(value).replace(UNSEEN, (char) => unitEscapes(codePointAt(char, 0)));

/** The whole text laid out, if it is an object or an array, or one that was made a string any number of times. */
export function* jsonLayoutJob(text: string, depth = 0): Job<string | undefined> {
  if (!/^\s*(?:\\*")*\s*[[{]/.test(text.slice(0, 1000))) return undefined;
  const laid = yield* valueJob(text, matchEnd(SPACE, text, 0), depth);
  return laid.text?.[0] !== '"' && matchEnd(SPACE, text, laid.end) === text.length ? laid.text : undefined;
}

/** Lays out the value at `start`. A string that holds an object or an array gives way to it. */
export function* valueJob(text: string, start: number, depth = 0): Job<Laid> {
  const closers: string[] = [];
  const newLine = (): string => `\n${indentation(depth + closers.length)}`;
  let expects: 'value' | 'key' | ':' | ',' = 'value';
  let result = '';
  for (let at = start, count = 1; ; at = matchEnd(SPACE, text, at), count++) {
    const char = text.charAt(at);
    if (expects === ',' && char === closers.at(-1)) {
      closers.pop();
      [result, at] = [result + newLine() + char, at + 1];
    } else if (expects === ':' || expects === ',') {
      if (char !== expects) return { end: at };
      [result, at] = [result + char + (char === ',' ? newLine() : ' '), at + 1];
      expects = char === ',' && closers.at(-1) === '}' ? 'key' : 'value';
    } else if (char === '"') {
      const end = stringEnd(text, at);
      if (end < 0) return { end: -end };
      const value = JSON.parse(text.slice(at, end)) as string;
      const nested: string | undefined =
        expects === 'value' ? yield* jsonLayoutJob(value, depth + closers.length) : undefined;
      [result, at, expects] = [result + (nested ?? quoted(value)), end, expects === 'key' ? ':' : ','];
    } else if (expects === 'value' && (char === '{' || char === '[')) {
      const [closer, next] = [char === '{' ? '}' : ']', matchEnd(SPACE, text, at + 1)];
      if (text[next] === closer) {
        [result, at, expects] = [result + char + closer, next + 1, ','];
      } else {
        closers.push(closer);
        [result, at, expects] = [result + char + newLine(), next, char === '{' ? 'key' : 'value'];
      }
    } else {
      const end: number = expects === 'value' ? matchEnd(SCALAR, text, at) : -1;
      if (end < 0) return { end: at };
      [result, at, expects] = [result + text.slice(at, end), end, ','];
    }
    if (expects === ',' && closers.length === 0) return { text: result, end: at };
    if (count % STEP === 0) yield at / text.length;
  }
}
