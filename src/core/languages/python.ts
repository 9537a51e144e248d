import {
  backslashReading,
  byte,
  byteEscape,
  CONTINUATION,
  incomplete,
  TWO_HEX,
  universalName,
} from '../formats/parts/backslash';
import { illegal, type Reading } from '../formats/parts/format';
import { python as pythonFormat } from '../formats/python';
import type { Context, LiteralKind, Spelling } from '../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { splitsPair } from '../unicode/code-points';
import { asBytes, BEYOND_ASCII } from './parts/bytes';
import { holeMode, withDoubledBraces } from './parts/interpolation';
import { defineLanguage } from './parts/language';
import { backslashed, quotedAs, readingOf } from './parts/spellings';
import { code, ESCAPE, LINE_END, lineComment } from './parts/token-rules';

/** `prefix` is in lower case. `around` are the quotes of the f-strings in whose holes the literal stands. */
interface Style {
  readonly prefix: string;
  readonly quote: string;
  readonly around: readonly string[];
}

function textReading(): Reading {
  const { read } = readingOf(pythonFormat);
  return {
    lead: '\\',
    read(text, at) {
      // A backslash before a hole stands for itself.
      const token = at + 1 < text.length ? read(text, at) : undefined;
      const next = token?.value?.length === 1 && text[token.end] === '\\' && read(text, token.end);
      return next && splitsPair(token.value + (next.value ?? ''), 1)
        ? illegal(next.end, 'is two surrogates, which Python does not join into one character')
        : token;
    },
  };
}

const bytesReading = (): Reading =>
  backslashReading({
    short: 'abfnrtv"\'\\',
    forms: [byte(TWO_HEX), byte(/([0-7]{1,3})/y, 8), CONTINUATION, incomplete('x')],
    unknown: 'keep',
  });

const numbered = (value: number): string => (value < 0xa0 ? byteEscape(value) : universalName(value));

function spellingOf({ prefix, quote, around }: Style): Spelling {
  const [isRaw, isBytes] = [prefix.includes('r'), prefix.includes('b')];
  const controls = `${quote.length > 1 ? '(?![\\t\\n])' : isRaw ? '(?!\\t)' : ''}[\\p{Cc}${isBytes ? BEYOND_ASCII : ''}]`;
  const reading = isRaw ? undefined : isBytes ? bytesReading() : textReading();
  const closing = quote.length > 1 ? `(?<=${quote.slice(1)})${quote[0]}|${quote[0]}$` : quote;
  let spelling: Spelling = { reading, unsafe: new RegExp(controls, 'gu') };
  // Before Python 3.12, a hole holds no backslash, nor the quote of its f-string.
  if (around.length > 0)
    spelling = { reading, unsafe: new RegExp([controls, '\\\\', closing, ...around].join('|'), 'gu') };
  else if (!isRaw)
    spelling = {
      reading,
      unsafe: new RegExp(`${controls}|\\\\|${closing}`, 'gu'),
      escape: backslashed('nrt"\'\\', isBytes ? asBytes : numbered),
    };
  return /[ft]/.test(prefix) ? withDoubledBraces(spelling) : spelling;
}

const otherQuote = (quote: string): string => (quote[0] === '"' ? "'" : '"').repeat(quote.length);

function contextOf(style: Style): Context {
  const { prefix, quote, around } = style;
  const literal: LiteralKind = spellingOf(style);
  if (around.length > 0)
    return { kind: 'string', label: 'a string inside an f-string (Python before 3.12)', literal };
  if (prefix.includes('r')) {
    const requote: LiteralKind['requote'] = (value, { opening }, options) =>
      [
        { ...style, quote: otherQuote(quote) },
        { ...style, prefix: prefix.replace('r', '') },
      ].flatMap((other) => {
        const letters = opening.replace(other.prefix === prefix ? /\W/g : /[\WrR]/g, '');
        return quotedAs(spellingOf(other), letters + other.quote, other.quote, value, options);
      });
    return { kind: 'raw', label: 'a raw string', literal: { ...literal, requote } };
  }
  if (prefix === 'b') return { kind: 'string', label: 'a bytes literal', literal };
  const label = { f: 'an f-string', t: 'a t-string' }[prefix] ?? 'a string';
  return { kind: 'string', label, format: 'python', literal };
}

function grammar(): Mode {
  const comment = lineComment(/#/);
  const modes = new Map<string, Mode>();

  function literalMode(style: Style): Mode {
    const { prefix, quote, around } = style;
    const ends = [ESCAPE, { match: new RegExp(quote), leave: true } as const];
    const lineEnd = quote.length > 1 ? [] : [LINE_END];
    if (!/[ft]/.test(prefix)) return mode(contextOf(style), () => [...ends, ...lineEnd]);
    return mode(contextOf(style), () => [
      ...(prefix.includes('r') ? [] : [{ match: /\\N\{[\w -]{1,100}\}/ }]),
      { match: /\{\{|\\(?=[{}])/ },
      { match: /\{/, enter: holeMode(() => [comment, literalRule([...around, quote])]) },
      ...ends,
      ...lineEnd,
    ]);
  }

  const literalRule = (outer: readonly string[]): TokenRule => ({
    match: /(?:\b(?:[rR][bBfFtT]?|[bBfFtT][rR]?|[uU]))?(?:"""|'''|"|')/,
    decide({ token }) {
      const quote = token.replace(/\w/g, '');
      const prefix = token.toLowerCase().replace(/[\Wu]/g, '');
      // A quote that is used again shows that this is Python 3.12 or later.
      const around = outer.some((each) => quote.startsWith(each)) ? [] : outer;
      const key = [prefix, quote, ...around].join(' ');
      if (!modes.has(key)) modes.set(key, literalMode({ prefix, quote, around }));
      return { enter: modes.get(key) };
    },
  });

  return code(comment, literalRule([]));
}

export const python = defineLanguage({
  ids: 'python',
  files: '.py .pyw .pyi .gyp .gypi sconstruct sconscript',
  content: 'program',
  format: 'python',
  firstLine: /^#!.*\bpython/,
  needsAsciiSpace: true,
  hasStrictEscapes: true,
  comment: ['#'],
  grammar,
});
