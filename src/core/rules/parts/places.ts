// Where a character is meant as syntax, and the text around it.
import type { Context } from '../../syntax/lexer';
import { MAX_TOKEN } from '../../syntax/window';
import type { Scan } from './detection';
import type { Subject } from './subject';

export const textBefore = (text: string, at: number): string => text.slice(Math.max(0, at - MAX_TOKEN), at);

export function lineBefore(text: string, at: number): string {
  const before = textBefore(text, at);
  return before.slice(before.lastIndexOf('\n') + 1);
}

export const lineAfter = (text: string, at: number): string =>
  text.slice(at, at + MAX_TOKEN).split(/[\r\n]/, 1)[0] as string;

/** Lines of a program that are prose, though no comment: for the preprocessor, or for the client of a database. */
const DIRECTIVE =
  /^\s*(?:#\s*(?:error|warning|pragma|region|endregion|mark)\b|#[ !]|\\echo\s|(?:prompt|rem) \w)/i;
const SWITCHED_OFF = /#if 0\b(?![^]*#\s*(?:endif|else))/;

const QUOTED = /\\[^]|'[^']*'|"(?:[^"\\]|\\[^])*"/g;

/** A script that the lexer takes for one string, as after RUN or under `run:`. */
export function isScriptInString({ language }: Subject, { kind, literal, isVerbatim }: Context): boolean {
  if (kind !== 'string' || !(literal?.isBare || literal?.isLines)) return false;
  return language.bareText === 'commands' || (language.bareText === 'values' && isVerbatim === true);
}

function isOutsideQuotes(text: string, { literal }: Context, at: number): boolean {
  const before = textBefore(text, at);
  const joined = before.replace(/\\\r?\n/g, ' ');
  const bare = joined.slice(joined.lastIndexOf('\n') + 1).replace(QUOTED, '');
  return !/["']|(?:^|\s)(?:#|\/\/)/.test(bare) && !(literal?.isLines && before.includes('<<'));
}

/** In code every character is syntax. The words of a command and a value with no quotes may also be text. */
export type Place = 'code' | 'command' | 'value';

export function placeAt({ text, subject }: Scan, context: Context, at: number): Place | undefined {
  const { bareText } = subject.language;
  const { kind, literal } = context;
  if (context.isTemplateCode) return undefined;
  if (kind === 'code') {
    // The first character of a value may stand before the lexer knows it for one.
    if (bareText) return bareText === 'commands' ? 'command' : 'value';
    const isProse = DIRECTIVE.test(lineBefore(text, at)) || SWITCHED_OFF.test(textBefore(text, at));
    return literal || isProse ? undefined : 'code';
  }
  if (isScriptInString(subject, context)) return isOutsideQuotes(text, context, at) ? 'command' : undefined;
  return bareText === 'values' && kind === 'string' && literal?.isBare ? 'value' : undefined;
}

const PRINTS = /(?:^|[\s;&|(])(?:echo|printf?|write-\w+|label|maintainer|name:)\s(?![^]*(?:[;&|]|\$\())/i;

/** Whether the words of this command are text for a person to read. */
export const isPrinted = (before: string): boolean => PRINTS.test(before);
