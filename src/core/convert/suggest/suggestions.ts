// Which format a text seems to be escaped in, and with which options.
import type { Format } from '../../formats/parts/format';
import type { FormatOptions } from '../../formats/parts/options';
import { FORMATS } from '../../formats/registry';
import { charsetTitle } from '../../unicode/charsets';
import { likelyCharsets } from '../../unicode/likely-charsets';
import { tokensOf } from '../engine/unescaper';

/** How much of a text is looked at. */
export const SAMPLE = 2000;
/** An escape that the end of the sample cuts in two is not held against a format. */
const CUT_MARGIN = 32;
const MAX_CHARSETS = 4;

export interface Suggestion {
  readonly format: Format;
  /** To unescape with. */
  readonly options: FormatOptions;
  /** That of the format, and what the options add to it. */
  readonly label: string;
}

interface Scored extends Suggestion {
  readonly score: number;
}

/** The sample as it is unescaped; undefined if it has a fault. */
function readSample(format: Format, options: FormatOptions, text: string): string | undefined {
  const sample = text.slice(0, SAMPLE);
  // A reading may look at the end of the text for its closing quote, or for the end of an encoded word.
  const source = options.quotes ? text : sample;
  let [value, copied] = ['', 0];
  for (const [start, token] of tokensOf(format, source, options)) {
    const isAtCut = text.length > SAMPLE && token.end > SAMPLE - CUT_MARGIN;
    if (token.value === undefined && (!isAtCut || (token.at ?? SAMPLE) < SAMPLE - CUT_MARGIN))
      return undefined;
    value += sample.slice(copied, start) + (token.value ?? '');
    if (isAtCut) return value;
    copied = token.end;
  }
  return value + sample.slice(copied);
}

const CONTROL = /(?![\t\n\r\u200C-\u200F\uFEFF])\p{C}/u;
/** UTF-8 that was read as Latin-1. */
const GARBLED = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xF4][\x80-\xBF]{2}/;

/** ASCII in UTF-16 is valid UTF-8 too, with a NUL beside each letter. */
const UTF_16_LETTERS = /(?:\w%00){3}/;

const unitsMatching = (evidence: RegExp | undefined, text: string): number =>
  (evidence && text.slice(0, SAMPLE).match(evidence)?.join('').length) ?? 0;

/**
 * The score is the number of units in escapes that are typical of the format. The shorter result breaks a tie,
 * as when three escapes are the bytes of one character. Undefined if the text cannot be read so.
 */
function scored(suggestion: Suggestion, evidence: number, text: string): Scored | undefined {
  const { format, options } = suggestion;
  const sample = text.slice(0, SAMPLE);
  const value = evidence > 0 ? readSample(format, options, text) : undefined;
  if (value === undefined || value === sample) return undefined;
  // Many words are Base64 by chance, and decode to controls.
  if (format.wraps && CONTROL.test(value)) return undefined;
  const garbles = !format.hasCharset && GARBLED.test(value) && !GARBLED.test(sample);
  return {
    ...suggestion,
    score: (garbles ? evidence / 2 : evidence) + (sample.length - value.length) / SAMPLE,
  };
}

/** By how much a reading must beat random bytes, where the text may be Base64 or hex only by chance. */
function bitsOfDoubt(text: string): number {
  if (/=\s*$|^\s*\w{2,4}[\s,:]/.test(text.slice(0, SAMPLE))) return 4;
  return /^[A-Za-z]+$/.test(text.slice(0, SAMPLE)) ? 40 : 20;
}

/**
 * The format with each charset that its bytes are likely to be in.
 * `tried` has the bytes that earlier formats gave, which need no second look.
 */
function inOtherCharsets(
  { format, options }: Suggestion,
  evidence: number,
  text: string,
  tried: Set<string>,
): Scored[] {
  // This charset has a character for every byte, with the byte in its low bits.
  const spelled = readSample(format, { ...options, charset: 'x-user-defined' }, text) ?? '';
  if (tried.has(spelled)) return [];
  tried.add(spelled);
  const bytes = Array.from(
    spelled.replace(/[^\0-\x7F\uF780-\uF7FF]/g, ''),
    (char) => char.charCodeAt(0) & 0xff,
  );
  if (bytes.length === 0) return [];
  // Where the whole text is the evidence, any word or number may be, and the bytes have to prove themselves.
  const isWhole =
    evidence >= Math.min(text.length, SAMPLE) && !/[%=][0-9A-F]{2}/i.test(text.slice(0, SAMPLE));
  return likelyCharsets(bytes, text.length > SAMPLE)
    .filter(({ bits }) => !isWhole || bits < bytes.length * 8 - bitsOfDoubt(text))
    .slice(0, MAX_CHARSETS)
    .flatMap(({ charset }, rank) => {
      const label = `${format.label}, ${charsetTitle(charset)}`;
      const found = scored({ format, options: { ...options, charset: charset.name }, label }, evidence, text);
      return found ? [{ ...found, score: (isWhole ? evidence - 1 : evidence / SAMPLE) - rank }] : [];
    });
}

function candidates(format: Format, text: string, tried: Set<string>): Scored[] {
  const evidence = unitsMatching(format.evidence, text);
  const percentU = evidence > 0 && format.hasCharset && /%u[0-9A-F]{4}/i.test(text.slice(0, SAMPLE));
  const suggestion = { format, options: percentU ? { percentU } : {}, label: format.label };
  const plain = scored(suggestion, evidence, text);
  if (!plain)
    return evidence > 0 && format.hasCharset ? inOtherCharsets(suggestion, evidence, text, tried) : [];
  if (format.hasCharset && UTF_16_LETTERS.test(text.slice(0, SAMPLE))) {
    const [best] = inOtherCharsets(suggestion, evidence, text, tried);
    if (best) return [{ ...best, score: plain.score + 1 }, plain];
  }
  const variants = (format.variants ?? []).flatMap(({ label, options, evidence: own }) => {
    const found = scored({ format, options, label }, unitsMatching(own, text), text);
    return found && found.score > plain.score ? [found] : [];
  });
  return [...variants, plain];
}

/** The ways to unescape the text, the best fit first. Ties keep the order of `among`. */
export function suggestions(text: string, among: readonly Format[] = FORMATS): Suggestion[] {
  const tried = new Set<string>();
  return among
    .flatMap((format) => candidates(format, text, tried))
    .sort((a, b) => b.score - a.score)
    .map(({ format, options, label }) => ({ format, options, label }));
}

/** The formats of the suggestions that need no options. */
export const suggestFormats = (text: string, among: readonly Format[] = FORMATS): Format[] =>
  suggestions(text, among)
    .filter(({ options }) => Object.keys(options).length === 0)
    .map(({ format }) => format);
