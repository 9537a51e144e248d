// How HTML spells text and attribute values. References are read as a browser does.
import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import { html, htmlEntity } from '../../formats/html';
import type { Reading, Token } from '../../formats/parts/format';
import { resolveOptions } from '../../formats/parts/options';
import { characterReference } from '../../formats/xml';
import type { LiteralKind, Site } from '../../syntax/lexer';
import { lazy } from '../../text/lazy';
import { matchAt } from '../../text/matching';
import { codePointAt, isScalar } from '../../unicode/code-points';
import { quotedAs } from '../parts/spellings';

const REFERENCE = /&(?:#(?:[xX][0-9A-Fa-f]+|\d+);?|([A-Za-z0-9]{1,40})([;=]?))/y;

function readReference(text: string, at: number, decode: (source: string) => string): Token | undefined {
  const [source = '', name, next] = matchAt(REFERENCE, text, at) ?? [];
  const value = decode(source);
  if (value === source) return undefined;
  const end = at + source.length;
  // An old name needs no semicolon, stands for one character, and may have more letters after it.
  return name === undefined || (next === ';' && htmlEntity(name))
    ? { end, value }
    : { end: end - value.length + 1, value: value.charAt(0) };
}

const IN_TEXT: Reading = { lead: '&', read: (text, at) => readReference(text, at, decodeHTML) };
const IN_ATTRIBUTE: Reading = { lead: '&', read: (text, at) => readReference(text, at, decodeHTMLAttribute) };

const encoder = lazy(() => html.writing(resolveOptions({ ascii: true })).encoder());

/** A reference to a C1 control is mostly read as Windows-1252. */
function escape(char: string): string | undefined {
  const value = codePointAt(char, 0);
  if (!isScalar(value)) return undefined;
  const named = encoder().write(char);
  const reference = named === char ? characterReference(value) : named;
  return decodeHTML(reference) === char ? reference : undefined;
}

/** `code` is a pattern for each character that would open the code of a template. */
const spelling = (reading: Reading, chars: string, code: string): LiteralKind => ({
  reading,
  unsafe: new RegExp(`[&<>\\0${chars}]|${code}`, 'gu'),
  escape,
});

const DROPS_LINE_BREAK = /<(?:pre|listing|textarea)(?:\s[^<]*)?$/i;
const LINE_BREAK = /\r\n?|\n|&#(?:[xX]0*[Aa](?![0-9A-Fa-f])|0*10(?!\d));?/y;

/** These elements drop a first line break, even as a reference. One that is meant needs another before it. */
function withoutFirstLineBreak(kind: LiteralKind, { content }: Site): LiteralKind {
  const dropped = matchAt(LINE_BREAK, content, 0)?.[0];
  if (dropped === undefined)
    return {
      unsafe: new RegExp(`^\\n|${kind.unsafe?.source}`, 'gu'),
      escape: (char) => (char === '\n' ? '\n\n' : escape(char)),
    };
  return {
    reading: {
      lead: /^[^]|&/g,
      read: (text, at) => (at === 0 ? { end: dropped.length, value: '' } : IN_TEXT.read(text, at)),
    },
  };
}

export function textKind(code: string): LiteralKind {
  const kind = spelling(IN_TEXT, '', code);
  const isAfterTag = ({ isFirst, opening, before }: Site): boolean =>
    isFirst && opening === '>' && DROPS_LINE_BREAK.test(before);
  return {
    ...kind,
    isBare: true,
    at: (site) => (isAfterTag(site) ? withoutFirstLineBreak(kind, site) : {}),
  };
}

export const quotedKind = (quote: string, code: string): LiteralKind => spelling(IN_ATTRIBUTE, quote, code);

/** What it cannot hold goes in quotes, unless the code of a template is part of it. */
export function unquotedKind(code: string): LiteralKind {
  const whole: LiteralKind = {
    escape: undefined,
    accepts: (value) => value !== '',
    requote: (value, _, options) => quotedAs(quotedKind('"', code), '"', '"', value, options),
  };
  return {
    ...spelling(IN_ATTRIBUTE, ' \\t\\n\\f"\'`', code),
    isBare: true,
    at: ({ isFirst, isLast }) => (isFirst && isLast ? whole : {}),
  };
}

/** For an expression in the text of a page, which two braces end. */
export const MUSTACHE: LiteralKind = {
  reading: IN_TEXT,
  unsafe: /&(?=[#\w])|<(?=[\w/!?])|\0|\}(?=\})/gu,
  escape,
};
