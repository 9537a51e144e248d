// The words of ENV, ARG, LABEL and the like, which the builder reads much as a shell would.
import type { Reading } from '../../formats/parts/format';
import type { LiteralKind } from '../../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../../syntax/modes';
import { literalPattern } from '../../text/matching';
import { quotedAs } from '../parts/spellings';
import { between, CODE, DOUBLE, SINGLE } from '../parts/token-rules';

const VARIABLES = /\$(?:[\p{L}\p{N}_]+|[@*#?$!-]|\{(?:[^{}]|\{[^{}]*\})*\})/gu;

/** `isOneValue` is for "ENV name value", where blanks part nothing. */
export function wordsGrammar(escaper: string, isOneValue: boolean): Mode {
  const reading = (escaped: (char: string) => boolean): Reading => ({
    lead: escaper,
    read: (text, at) =>
      at + 1 < text.length && escaped(text.charAt(at + 1))
        ? { end: at + 2, value: text.charAt(at + 1) }
        : undefined,
  });
  const special = `"$${escaper}`;
  const double: LiteralKind = {
    holes: VARIABLES,
    reading: reading((char) => special.includes(char)),
    unsafe: new RegExp(`[${literalPattern(special)}]`, 'gu'),
    escape: (char) => (special.includes(char) ? escaper + char : undefined),
  };
  const requote: LiteralKind['requote'] = (value, _, options) => quotedAs(double, '"', '"', value, options);
  const bare: LiteralKind = {
    isBare: true,
    holes: VARIABLES,
    reading: reading(() => true),
    unsafe: new RegExp(`[\\s\\x85'${literalPattern(special)}]`, 'gu'),
    requote,
  };

  const escape: TokenRule = { match: new RegExp(`${escaper.replace('\\', '\\\\')}[^]`) };
  const quotes = [
    between(DOUBLE, DOUBLE, { kind: 'string', label: 'double quotes', literal: double }, escape),
    between(SINGLE, SINGLE, { kind: 'string', label: 'single quotes', literal: { unsafe: /'/gu, requote } }),
  ];
  const value = mode({ kind: 'string', label: 'a value', literal: bare }, () => [
    escape,
    { match: /\$\{[^}]{0,500}\}/ },
    ...quotes,
    ...(isOneValue ? [] : [{ match: /(?=[ \t])/, leave: true } as const]),
  ]);
  return mode({ ...CODE, caveat: 'a name stands here' }, () => [
    ...quotes,
    { match: isOneValue ? /[ \t]{1,200}/ : /=/, enter: value },
  ]);
}
