// JSX elements. Their text and attributes read the references of HTML 4, and no backslashes.
import { characterEntitiesHtml4 } from 'character-entities-html4';
import { isHtml4Name } from '../../formats/html';
import { malformed, type Reading } from '../../formats/parts/format';
import { characterReference } from '../../formats/xml';
import type { Context, LiteralKind } from '../../syntax/lexer';
import { mode, type Mode, type Sight, type TokenRule } from '../../syntax/modes';
import { MAX_TOKEN } from '../../syntax/window';
import { matchAt } from '../../text/matching';
import { codePointAt, MAX_CODE_POINT } from '../../unicode/code-points';
import type { Host } from '../parts/host';
import { between, CODE, slashComments } from '../parts/token-rules';
import { expectsValue } from './position';

const REFERENCE = /&(?:#x([0-9A-Fa-f]+)|#(\d+)|(\w{1,10}));/y;

const reading: Reading = {
  lead: '&',
  read(text, at) {
    const [source, hex, decimal, name] = matchAt(REFERENCE, text, at) ?? [];
    if (!source) return undefined;
    const end = at + source.length;
    if (name === 'apos') return { end, value: "'" };
    if (name) return isHtml4Name(name) ? { end, value: characterEntitiesHtml4[name] as string } : undefined;
    const value = hex ? parseInt(hex, 16) : Number(decimal);
    return value > MAX_CODE_POINT
      ? malformed(end, 'is above U+10FFFF')
      : { end, value: String.fromCodePoint(value) };
  },
};

const NAMES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' };

const spelling = (unsafe: RegExp): LiteralKind => ({
  reading,
  unsafe,
  escape: (char) => (NAMES[char] ? `&${NAMES[char]};` : characterReference(codePointAt(char, 0))),
});

/** Compilers drop the white space at the ends of lines. */
const AT_LINE_EDGE = '[\\s\\u200B](?:(?=[ \\t]{0,40}\\n)|(?<=\\n[ \\t]{0,60}[^]))';

const TYPE_PARAMETERS = /<(?:const\s{1,40})?[\w$]{1,100}\s{0,40}(?:[,=]|:\s|\sextends\s{1,40}[^\s=>/])/y;
const BEFORE_PARAMETERS = /<([\w$]{1,100})>\s{0,40}\(/y;

/** Tells an element from a comparison and from type parameters, as in `<T,>(a: T) => a` and `f: <T>(a: T) => T`. */
function startsElement(sight: Sight): boolean {
  const { text, at } = sight;
  if (!expectsValue(sight) || matchAt(TYPE_PARAMETERS, text, at)) return false;
  const name = matchAt(BEFORE_PARAMETERS, text, at)?.[1];
  return !name || text.slice(at, at + MAX_TOKEN).includes(`</${name}>`);
}

export function elementRule({ exits, unsafe }: Host, hole: Mode): TokenRule {
  const openHole: TokenRule = { match: /\{/, enter: hole };
  const attribute = (quote: string): TokenRule => {
    const literal = spelling(unsafe(`[\\p{Cc}&${quote}\\u2028\\u2029]`));
    const context: Context = { kind: 'attribute', label: 'a JSX attribute', literal };
    return between(new RegExp(quote), new RegExp(quote), context, ...exits);
  };
  const typeArguments: Mode = mode(CODE, () => [
    ...exits,
    { match: /=>/ },
    { match: /</, enter: typeArguments },
    { match: />/, leave: true },
  ]);
  const tag: Mode = mode({ kind: 'markup', label: 'a JSX tag' }, () => [
    ...exits,
    { match: /\/\s{0,40}>/, leave: true },
    { match: />/, leave: true, enter: children },
    { match: /<(?<=\w<)(?!\/)/, enter: typeArguments },
    ...slashComments(...exits),
    attribute('"'),
    attribute("'"),
    openHole,
    { match: /(?=[<;,()}])/, leave: true },
  ]);
  const text: LiteralKind = {
    ...spelling(unsafe(`[\\p{Cc}&<>{}\\u2028\\u2029]|${AT_LINE_EDGE}`)),
    at: ({ closing }) => (closing === '' ? { caveat: 'its element is not closed' } : {}),
  };
  const children = mode({ kind: 'text', label: 'JSX text', literal: text }, () => [
    ...exits,
    { match: /<\/[^<>{}]{0,200}>/, leave: true },
    { match: /</, enter: tag },
    openHole,
    // An element that was left open ends with the block that it is in, or at the next export.
    { match: /(?=\}|\nexport (?:default|const|function) )/, leave: true },
  ]);
  return {
    match: /<(?<!<<)(?=[A-Za-z_$>\x80-\uFFFF])/,
    decide: (sight) => (startsElement(sight) ? { enter: tag } : {}),
  };
}
