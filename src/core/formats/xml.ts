// XML 1.0 and 1.1, sections 2.2 (characters), 2.11 (line ends) and 3.3.3 (attribute values).
import { matchAt } from '../text/matching';
import { hex, isHighSurrogate, isLowSurrogate, joinSurrogates, MAX_CODE_POINT } from '../unicode/code-points';
import { describe } from '../unicode/names';
import { XML_ILLEGAL, XML_PREDEFINED, xmlLegality } from '../unicode/xml-characters';
import {
  type Format,
  illegal,
  malformed,
  NON_ASCII,
  type Reading,
  type Token,
  type Writing,
} from './parts/format';
import type { ResolvedOptions } from './parts/options';
import { tableEncoder } from './parts/table';

export const characterReference = (value: number, numeric: ResolvedOptions['numeric'] = 'hex'): string =>
  numeric === 'hex' ? `&#x${hex(value)};` : `&#${value};`;

const NUMERIC = /&#(?:x([0-9A-Fa-f]+)|([0-9]+));/y;

/** Reads a numeric reference, or two that are the halves of one character (`isPair`). */
export function numericReferenceAt(
  text: string,
  at: number,
  pattern = NUMERIC,
): { end: number; value: number; isPair?: boolean } | undefined {
  const read = (start: number): { end: number; value: number } | undefined => {
    const match = matchAt(pattern, text, start);
    if (!match) return undefined;
    return { end: start + match[0].length, value: match[1] ? parseInt(match[1], 16) : Number(match[2]) };
  };
  const first = read(at);
  const second = first && isHighSurrogate(first.value) ? read(first.end) : undefined;
  if (!first || !second || !isLowSurrogate(second.value)) return first;
  return { end: second.end, value: joinSurrogates(first.value, second.value), isPair: true };
}

/** Names what a reference stands for, even if that is no code point. */
export const describeReferent = (value: number): string =>
  value > MAX_CODE_POINT ? 'a number above U+10FFFF' : describe(value);

const PREDEFINED = [...XML_PREDEFINED].map(([name, value]) => ({ source: `&${name};`, value }));
const BROKEN_NUMERIC = /&#\w{0,16};?/y;

/** An unknown `&name;` and a bare `&` are no escapes: they stay. */
export function readReference(text: string, at: number, { xmlVersion }: ResolvedOptions): Token | undefined {
  if (text[at + 1] !== '#') {
    const entity = PREDEFINED.find(({ source }) => source[1] === text[at + 1] && text.startsWith(source, at));
    return entity && { end: at + entity.source.length, value: entity.value };
  }
  const reference = numericReferenceAt(text, at);
  if (!reference) {
    return malformed(
      at + (matchAt(BROKEN_NUMERIC, text, at)?.[0].length ?? 2),
      'is not a valid character reference',
    );
  }
  const { end, value } = reference;
  if (xmlLegality(value, xmlVersion) !== 'not allowed') return { end, value: String.fromCodePoint(value) };
  return illegal(end, `stands for ${describeReferent(value)}, which XML ${xmlVersion} does not allow`);
}

const INSTRUCTION = /<\?U ([0-9A-Fa-f]{4})\?>/y;

function referenceReading(options: ResolvedOptions): Reading {
  const read: Reading['read'] = (text, at) => readReference(text, at, options);
  if (options.illegal !== 'instruction') return { lead: '&', read, hasXmlReferences: true };
  return {
    lead: /[&<]/g,
    read(text, at) {
      if (text[at] === '&') return read(text, at);
      const unit = matchAt(INSTRUCTION, text, at)?.[1];
      return unit
        ? { end: INSTRUCTION.lastIndex, value: String.fromCharCode(parseInt(unit, 16)) }
        : undefined;
    },
  };
}

/** XML 1.1 takes controls only as references, and reads a raw U+0085 or U+2028 as a line feed. */
export const referencesOnly = ({ xmlVersion, ascii }: ResolvedOptions): string =>
  (xmlVersion === '1.1' ? '\\x01-\\x08\\x0B\\x0C\\x0E-\\x1F\\x7F-\\x9F\\u2028' : '') +
  (ascii ? NON_ASCII : '');

/** `named` become entities, and `numbered`, which a parser would normalize, become numeric references. */
function referenceWriting(named: string, numbered: string, options: ResolvedOptions): Writing {
  const code = (value: number): string => characterReference(value, options.numeric);
  const coded = referencesOnly(options);
  const fixed: Record<string, string> = {};
  for (const [name, char] of XML_PREDEFINED) if (named.includes(char)) fixed[char] = `&${name};`;
  for (const char of numbered) fixed[char] = code(char.charCodeAt(0));
  return {
    illegal: XML_ILLEGAL[options.xmlVersion],
    encoder: tableEncoder({ fixed, coded, code }),
    asciiTable: coded ? undefined : fixed,
  };
}

const REFERENCES = /&(?:lt|gt|amp|quot|apos|#x[0-9A-Fa-f]{1,6}|#\d{1,7});/g;

export const xmlText: Format = {
  id: 'xml-text',
  label: 'XML text',
  target: 'element content',
  evidence: REFERENCES,
  hasInstructions: true,
  writing: (options) => referenceWriting('&<>', '\r', options),
  reading: referenceReading,
};

export const xmlAttribute: Format = {
  id: 'xml-attribute',
  label: 'XML attribute',
  target: 'an attribute value, in either quotes',
  evidence: REFERENCES,
  writing: (options) => referenceWriting('&<>"\'', '\t\n\r', options),
  reading: referenceReading,
};
