// The places inside places in XHTML and SVG.
import type { Site, Syntax } from '../../syntax/lexer';
import { roleBefore, scriptSyntax, styleSyntax } from './attributes';

const PROGRAM_START = /<(script|style)(\s[^<>]*)?(?<!\/)>?\s*(?:\/\/|\/\*)?\s*$/;

/** The syntax of an attribute value, or of the text or CDATA section that a script or a style starts with. */
export function syntaxInPage({ context, before }: Site): Syntax | undefined {
  if (context.kind === 'attribute') return roleBefore(before).inner?.();
  const [, name, attributes = ''] = PROGRAM_START.exec(before) ?? [];
  if (name === 'style') return styleSyntax();
  return name && !/\stype=(?!.(?:module|\w+\/\w+script))/.test(attributes) ? scriptSyntax() : undefined;
}
