// Finds the escape at an offset, but only where the language reads one.
import { tokensOf } from '../convert/engine/unescaper';
import type { FormatOptions } from '../formats/parts/options';
import { formatById } from '../formats/registry';
import { numericReferenceAt } from '../formats/xml';
import type { Language } from '../languages/parts/language';
import type { Context } from '../syntax/lexer';
import { quotedInLine } from '../syntax/place';
import { MAX_TOKEN } from '../syntax/window';
import type { Span } from '../text/span';
import { isHighSurrogate, isLowSurrogate, MAX_CODE_POINT, parseCodePoint } from '../unicode/code-points';

export interface Escape extends Span {
  readonly value: string;
}

/** Longer than any escape that people write, `\N{…}` included. */
const NEAR = 128;

function escapeIn(text: string, offset: number, format: string, options?: FormatOptions): Escape | undefined {
  let from = Math.max(0, offset - NEAR);
  const earliest = from - MAX_TOKEN;
  while (text[from - 1] === '\\') if (--from < earliest) return undefined;
  const escapes: Escape[] = [];
  for (const [start, { end, value }] of tokensOf(
    formatById(format),
    text.slice(0, offset + NEAR),
    options,
    from,
  )) {
    if (value === undefined) continue;
    const last = escapes.at(-1);
    // Python alone reads two surrogate escapes as two code points.
    const completesPair =
      format !== 'python' &&
      last?.end === start &&
      last.value.length === 1 &&
      isHighSurrogate(last.value.charCodeAt(0)) &&
      isLowSurrogate(value.charCodeAt(0));
    if (completesPair) escapes[escapes.length - 1] = { ...last, end, value: last.value + value };
    else escapes.push({ start, end, value });
  }
  // Nobody needs \n or \\ explained.
  return escapes.find(
    ({ start, end, value }) => start <= offset && offset < end && end - start > 2 && value !== '',
  );
}

function formatReadAt(context: Context, language: Language): string | undefined {
  if (context.kind === 'cdata' || (context.options?.quote === 'single' && context.format === 'php'))
    return undefined;
  if (context.format) return context.format;
  if (language.format === 'java') return 'unicode-escapes';
  // Names have escapes too.
  if (language.format === 'css') return 'css';
  return !language.hasGrammar && language.format === 'html' ? language.format : undefined;
}

/** `%20` may also be a remainder or a field width, so one ASCII byte counts only in what looks like a URL. */
function percentEscape(
  text: string,
  offset: number,
  context: Context,
  language: Language,
): Escape | undefined {
  const found = context.kind === 'code' ? undefined : escapeIn(text, offset, 'uri-component');
  if (!found || found.end - found.start > 3) return found;
  const word = /[^\s"'<>]*$/.exec(text.slice(Math.max(0, found.start - NEAR), found.start))?.[0] ?? '';
  return /[/?=]/.test(word) || (language.isPlain && found.value >= ' ') ? found : undefined;
}

function notationAt(text: string, offset: number): Escape | undefined {
  const from = Math.max(0, offset - 9);
  for (const match of text.slice(from, offset + 10).matchAll(/\bU\+[0-9A-Fa-f]{4,6}\b/g)) {
    const [start, value] = [from + match.index, parseCodePoint(match[0])];
    const end = start + match[0].length;
    if (start <= offset && offset < end && value !== undefined)
      return { start, end, value: String.fromCodePoint(value) };
  }
  return undefined;
}

/** What XML's own reading passes over: an HTML name, which a DTD may declare, or a reference that is an error. */
function foreignReference(text: string, offset: number): Escape | undefined {
  const start = text.lastIndexOf('&', offset);
  const reference = numericReferenceAt(text, Math.max(0, start));
  if (!reference || offset >= reference.end || reference.value > MAX_CODE_POINT)
    return escapeIn(text, offset, 'html');
  return { start, end: reference.end, value: String.fromCodePoint(reference.value) };
}

/** For a language with no grammar here, whose double-quoted strings have \u or \U escapes. */
function quotedEscape(text: string, offset: number): Escape | undefined {
  const lineStart = text.lastIndexOf('\n', offset) + 1;
  const quoted = quotedInLine(text.slice(lineStart).split('\n', 1)[0] ?? '', offset - lineStart);
  if (!quoted || text[lineStart + quoted.end] !== '"') return undefined;
  const found = escapeIn(text, offset, 'javascript') ?? escapeIn(text, offset, 'python');
  return found && /[uU]/.test(text.charAt(found.start + 1)) ? found : undefined;
}

function languageEscape(
  text: string,
  offset: number,
  context: Context,
  language: Language,
): Escape | undefined {
  const format = formatReadAt(context, language);
  if (!format) return language.hasUnicodeEscapes ? quotedEscape(text, offset) : undefined;
  return (
    escapeIn(text, offset, format, context.options) ??
    (language.isXml ? foreignReference(text, offset) : undefined)
  );
}

export const escapeAt = (
  text: string,
  offset: number,
  context: Context,
  language: Language,
): Escape | undefined =>
  languageEscape(text, offset, context, language) ??
  percentEscape(text, offset, context, language) ??
  notationAt(text, offset);
