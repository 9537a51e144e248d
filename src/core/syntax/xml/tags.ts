// Whether a "<" opens a tag, and whether a quote closes a value, judged by what follows.
import { matchEnd } from '../../text/matching';
import { XML_ILLEGAL, XML_NAME } from '../../unicode/xml-characters';
import { CODE_START, type TemplateReader } from '../template-code';
import { MAX_TOKEN } from '../window';

/** A character that does not belong in markup, and that a rule of its own reports. For the `u` flag. */
const STRAY = `[${XML_ILLEGAL['1.0']}\\x7F-\\x9F\\u200B\\u202A-\\u202E\\u2060\\u2066-\\u2069\\uFEFF\\p{Cs}\\u{E0000}-\\u{E007F}]`;

const STRAYS = new RegExp(STRAY, 'gu');
const SPACE = '[\\s\\x85]';
/** Running out of text counts as a match: the tag is still being typed, or is longer than we look. */
const REST_OF_TAG = `(?:${SPACE}*(?:[/?]?>|/?$)|${SPACE}+${XML_NAME}${SPACE}*(?:=|$))`;
const TAG = new RegExp(`^</?${XML_NAME}${REST_OF_TAG}`);
const AFTER_VALUE = new RegExp(`^${REST_OF_TAG}`);
const CODE_AFTER_VALUE = new RegExp(`^${SPACE}*(?:${CODE_START}|#end\\b)`);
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

const TAG_UP_TO_CODE = new RegExp(`</?(?:${XML_NAME}${SPACE}*(?:${XML_NAME}${SPACE}*)?)?`, 'y');
const VARIABLE = /\$!?[A-Za-z_]/y;

/** A tag that has template code where its name or its first attribute should be. */
export function opensTagWithCode(text: string, start: number, code: TemplateReader): boolean {
  let at = start + matchEnd(TAG_UP_TO_CODE, probe(text, start), 0);
  if (at - start >= MAX_TOKEN || (!code.pieceInTagAt(at, start) && matchEnd(VARIABLE, text, at) < 0))
    return false;
  while (at - start < MAX_TOKEN && text[at] !== '>') {
    const piece = code.pieceInTagAt(at, start);
    if (!piece && (text[at] ?? '<') === '<') return false;
    at = piece?.end ?? at + 1;
  }
  return true;
}

export const looksLikeMarkup = (text: string, at: number): boolean =>
  MARKUP_START.test(text.slice(at, at + 3));

export function closesValue(text: string, quote: number): boolean {
  const after = withoutStrays(text.slice(quote + 1, quote + 200));
  return AFTER_VALUE.test(after) || CODE_AFTER_VALUE.test(after);
}

/** What a "<" that opens no tag is most likely to be. */
export type LessThan = 'text' | 'text or unfinished tag' | 'broken tag' | 'unclosed value';

/** As in `<%s>`, `<{0}>`, `<h%d>` and `<@NAME@>`, which some program fills in. */
const PLACEHOLDER = new RegExp(`^</?(?:[@#[]|(?:${XML_NAME})?[%{$])[^<]*>`);

export function judgeLessThan(text: string, at: number): LessThan {
  const ahead = probe(text, at);
  if (PLACEHOLDER.test(ahead) || /^<[%#@]\S/.test(ahead)) return 'broken tag';
  if (!MARKUP_START.test(ahead) || NAME_THEN_PUNCTUATION.test(ahead) || /^<(?:\/\d|\?>)/.test(ahead))
    return 'text';
  const isWhereTagsAre = /(?:^|[>\n])\s*$/.test(text.slice(Math.max(0, at - 100), at));
  return isWhereTagsAre || /^<(?:[^<]*>|[/!?]|[^\s<]*\/\s*<|[^<]*=\s*["'])/.test(ahead)
    ? 'broken tag'
    : 'text or unfinished tag';
}
