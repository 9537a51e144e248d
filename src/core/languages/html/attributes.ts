// What the value of an attribute is written in, by its name.
import type { Syntax } from '../../syntax/lexer';
import { modeSyntax } from '../../syntax/modes';
import { lazy } from '../../text/lazy';
import { cssMode } from '../css';
import { typescript } from '../javascript';
import { urlSyntax } from '../url';

export interface Role {
  readonly label: string;
  readonly names: RegExp;
  readonly inner?: () => Syntax;
  /** Whether the value is a program, and no text to be mended. */
  readonly isProgram?: boolean;
}

export const scriptSyntax = typescript.syntax;
export const styleSyntax: () => Syntax = lazy(() => modeSyntax(cssMode()));

const PLAIN: Role = { label: 'an attribute value', names: /^/ };

const ROLES: readonly Role[] = [
  { ...PLAIN, names: /^(?:(?:xlink:)?href|src|(?:form)?action|poster|cite)$/i, inner: urlSyntax },
  {
    label: 'an event handler',
    names: /^on(?!ce$|ly$|line$)[a-z]{2,}$/i,
    inner: scriptSyntax,
    isProgram: true,
  },
  {
    // Those of Vue, Angular and Alpine.
    label: 'a directive',
    names: /^(?:[@:#([]|\*ng|v-|x-(?:on:|bind:|(?:data|init|show|text|html|if|for|effect)$))/,
    inner: scriptSyntax,
    isProgram: true,
  },
  { label: 'a style attribute', names: /^style$/i, inner: styleSyntax, isProgram: true },
  { label: 'a pattern', names: /^(?:ng-)?pattern$/i, isProgram: true },
];

const NAME = /(?<![^\s"'<>/=])([^\s"'<>/=]+)\s*=?\s*$/;
const MAX_NAME = 100;

/** The role of the attribute whose name, or whose "=", ends at `end`. */
export function roleBefore(text: string, end = text.length): Role {
  const name = NAME.exec(text.slice(Math.max(0, end - MAX_NAME), end))?.[1] ?? '';
  return ROLES.find(({ names }) => names.test(name)) ?? PLAIN;
}
