// Strings in which braces hold code, and stand for themselves when doubled.
import type { Reading } from '../../formats/parts/format';
import type { Context, Spelling } from '../../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../../syntax/modes';
import { literalPattern } from '../../text/matching';
import { lazy } from '../../text/lazy';
import { CODE } from './token-rules';

/** The spelling with doubled braces. Its reading must lead with a string. */
export function withDoubledBraces({ reading, unsafe, escape }: Spelling): Spelling {
  const lead = lazy(() => new RegExp(`[{}${literalPattern((reading?.lead as string) ?? '')}]`, 'gu'));
  const doubled: Reading = {
    get lead() {
      return lead();
    },
    read(text, at) {
      const char = text.charAt(at);
      if (char !== '{' && char !== '}') return reading?.read(text, at);
      return text[at + 1] === char ? { end: at + 2, value: char } : undefined;
    },
  };
  return {
    reading: doubled,
    unsafe: new RegExp(`[{}]|${unsafe?.source ?? '(?!)'}`, 'gu'),
    escape: (char) => (char === '{' || char === '}' ? char + char : escape?.(char)),
  };
}

const FORMAT: Context = {
  kind: 'raw',
  label: 'a format specification',
  caveat: 'the value that is formatted decides what it means',
};

/** A hole that is not closed soon ends with its line, so that a missing brace spoils no more than a missing quote. */
const UNCLOSED: TokenRule = { match: /(?=[\r\n][^}]{0,1000}(?![^]))|(?=[\r\n][^}]{1000})/, leave: true };

/**
 * The code in a hole, up to a format after ":" or to the closing brace. `close` is that brace, or as many as opened the
 * hole. `rules` are those of the language's code.
 */
export function holeMode(rules: () => readonly TokenRule[], close = /\}/): Mode {
  const shared = (): TokenRule[] => [...rules(), { match: /[([{]/, enter: brackets }, UNCLOSED];
  const brackets: Mode = mode(CODE, () => [...shared(), { match: /[)\]}]/, leave: true }]);
  const format: Mode = mode(FORMAT, () => [
    { match: /\{/, enter: brackets },
    { match: close, leave: 2 },
    { match: /(?=[\r\n])/, leave: 2 },
  ]);
  return mode(CODE, () => [...shared(), { match: /:/, enter: format }, { match: close, leave: true }]);
}
