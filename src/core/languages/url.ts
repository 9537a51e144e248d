// The places in a URL, as the inner syntax of the literal that holds one. Only a query value and the fragment are
// literals: anywhere else, what is pasted may well be a whole URL.
import type { Reading } from '../formats/parts/format';
import { readPercent } from '../formats/uri';
import type { Context, LiteralKind, Syntax } from '../syntax/lexer';
import { mode, type Mode, modeSyntax, type TokenRule } from '../syntax/modes';
import { lazy } from '../text/lazy';
import { codePointAt, hex, isScalar } from '../unicode/code-points';
import { typescript } from './javascript';

/** A "%" that starts no escape stands for itself. */
const PERCENT: Reading = { lead: /%(?=[0-9A-Fa-f]{2})/g, read: readPercent };
const FORM: Reading = { lead: /%(?=[0-9A-Fa-f]{2})|\+/g, read: readPercent };

function escape(char: string): string | undefined {
  const value = codePointAt(char, 0);
  if (value < 0x80) return `%${hex(value, 2)}`;
  return isScalar(value) ? encodeURIComponent(char) : undefined;
}

const part = (label: string, format: string, kind: LiteralKind): Context => ({
  kind: 'string',
  label,
  format,
  literal: { reading: PERCENT, unsafe: /[^\w.~-]/gu, escape, isBare: true, ...kind },
});

const STRUCTURE: Context = { kind: 'markup', label: 'a URL' };

function grammar(): Mode {
  const to = (match: RegExp, enter: Mode): TokenRule => ({ match, leave: true, enter });
  // A fragment may be a route with a query of its own.
  const fragment = to(
    /#/,
    mode(part('the fragment of a URL', 'uri-fragment', { unsafe: /[^\w.~!$*,;=:@/?-]/gu }), () => []),
  );
  function query(value: Context): Mode {
    const inValue = mode(value, () => [fragment, to(/&/, name)]);
    const name: Mode = mode(STRUCTURE, () => [fragment, to(/=/, inValue)]);
    return name;
  }
  const script = part('a script in a URL', 'uri-component', {
    unsafe: /[%\p{Cc}]/gu,
    inner: typescript.syntax(),
  });
  const mailQuery = to(/\?/, query(part('a field of a mail link', 'uri-component', {})));
  return mode(STRUCTURE, () => [
    to(
      /^\s{0,20}[Jj]ava[Ss]cript:/,
      mode(script, () => []),
    ),
    to(
      /^\s{0,20}data:/,
      mode(STRUCTURE, () => []),
    ),
    to(
      /^\s{0,20}(?:mailto|sms):/,
      mode(STRUCTURE, () => [mailQuery]),
    ),
    to(/\?/, query(part('a value in the query of a URL', 'uri-component', { reading: FORM }))),
    fragment,
  ]);
}

export const urlSyntax: () => Syntax = lazy(() => modeSyntax(grammar()));
