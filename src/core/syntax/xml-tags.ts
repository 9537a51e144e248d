// Whether a "<" opens a tag, and whether a quote closes a value, judged by what follows.
import { XML_ILLEGAL, XML_NAME } from '../unicode/xml-characters';
import { MAX_TOKEN } from './lexer';

/** A character that does not belong in markup, and that a rule of its own reports. For the `u` flag. */
const STRAY = `[${XML_ILLEGAL['1.0']}\\x7F-\\x9F\\u200B\\u202A-\\u202E\\u2060\\u2066-\\u2069\\uFEFF\\p{Cs}\\u{E0000}-\\u{E007F}]`;

const STRAYS = new RegExp(STRAY, 'gu');
const SPACE = '[\\s\\x85]';
/** Running out of text counts as a match: the tag is still being typed, or is longer than we look. */
const REST_OF_TAG = `(?:${SPACE}*(?:[/?]?>|/?$)|${SPACE}+${XML_NAME}${SPACE}*(?:=|$))`;
const TAG = new RegExp(`^</?${XML_NAME}${REST_OF_TAG}`);
const AFTER_VALUE = new RegExp(`^${REST_OF_TAG}`);
const NAME_THEN_PUNCTUATION = new RegExp(`^</?(?=(${XML_NAME}))\\1[!#-&(-,;?@[-^\`{-~]`);
const MARKUP_START = new RegExp(`^<(?:[/!?]|${XML_NAME})`);

const probe = (text: string, at: number): string => text.slice(at, at + MAX_TOKEN);

export const withoutStrays = (text: string): string => text.replace(/[\v\f]/g, ' ').replace(STRAYS, '');

/** A stray character further in is looked through; one straight after the "<" is not. */
export function opensTag(text: string, at: number): boolean {
  const ahead = probe(text, at);
  if (TAG.test(ahead)) return true;
  const end = ahead.indexOf('<', 1);
  return MARKUP_START.test(ahead) && TAG.test(withoutStrays(end < 0 ? ahead : ahead.slice(0, end + 1)));
}

export const looksLikeMarkup = (text: string, at: number): boolean =>
  MARKUP_START.test(text.slice(at, at + 3));

export function closesValue(text: string, quote: number): boolean {
  return AFTER_VALUE.test(withoutStrays(text.slice(quote + 1, quote + 200)));
}

/** What a "<" that opens no tag is most likely to be. */
export type LessThan = 'text' | 'text or unfinished tag' | 'broken tag' | 'unclosed value';

export function judgeLessThan(text: string, at: number): LessThan {
  const ahead = probe(text, at);
  if (!MARKUP_START.test(ahead) || NAME_THEN_PUNCTUATION.test(ahead) || /^<(?:\/\d|\?>)/.test(ahead))
    return 'text';
  return /^<[^<]*>/.test(ahead) ? 'broken tag' : 'text or unfinished tag';
}
