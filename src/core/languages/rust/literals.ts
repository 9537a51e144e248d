// How Rust spells its literals.
import {
  backslashReading,
  bracedEscape,
  byte,
  incomplete,
  nothing,
  scalar,
  TWO_HEX,
} from '../../formats/parts/backslash';
import type { Reading } from '../../formats/parts/format';
import { rust } from '../../formats/rust';
import type { LiteralKind, Site, Spelling } from '../../syntax/lexer';
import { asBytes, BEYOND_ASCII } from '../parts/bytes';
import { withDoubledBraces } from '../parts/interpolation';
import { backslashed, ONE_BYTE, ONE_CHARACTER, quotedAs, readingOf, scalarsOnly } from '../parts/spellings';
import { isFormat } from './macros';

/** Of text, bytes and C strings. */
export type Prefix = '' | 'b' | 'c';

/** rustc denies raw direction controls in a literal. */
const unsafeIn = (prefix: Prefix, chars: string, keepsLines: boolean): RegExp =>
  new RegExp(
    `${keepsLines ? '(?![\\t\\n])' : ''}[\\p{Cc}${chars}${prefix === 'b' ? BEYOND_ASCII : '\\u202A-\\u202E\\u2066-\\u2069'}]`,
    'gu',
  );

const bytesReading = (prefix: Prefix): Reading =>
  backslashReading({
    short: '0nrt"\'\\',
    forms: [
      byte(TWO_HEX),
      ...(prefix === 'c' ? [scalar(/u\{([0-9A-Fa-f][0-9A-Fa-f_]{0,20})\}/y)] : []),
      nothing(/\r?\n[ \t\r\n]*/y),
      incomplete('xu'),
    ],
    unknown: 'refuse',
  });

function escaped(prefix: Prefix, quote: string, keepsLines = false): Spelling {
  const escape = backslashed('0nrt"\'\\', prefix === 'b' ? asBytes : scalarsOnly(bracedEscape));
  return {
    reading: prefix ? bytesReading(prefix) : readingOf(rust),
    unsafe: unsafeIn(prefix, `${quote}\\\\`, keepsLines),
    escape: (char) => (prefix === 'c' && char === '\0' ? undefined : escape?.(char)),
  };
}

const PLACEHOLDER = /\{[^{}]*\}/g;

/** In the format of a macro, braces are doubled, and placeholders are holes. */
function inCall(site: Site, spelling: Spelling): LiteralKind {
  const verdict = /^[bc]/.test(site.opening) ? false : isFormat(site);
  if (verdict) return { ...withDoubledBraces(spelling), holes: PLACEHOLDER };
  return verdict === undefined && /\{[\w:?#.<>^$]*\}/.test(site.content)
    ? { ...spelling, caveat: 'its macro may read braces as placeholders' }
    : spelling;
}

/** A string that has several lines keeps new ones as lines too. */
const stringAt = (site: Site, prefix: Prefix): LiteralKind =>
  inCall(site, escaped(prefix, '"', /(?<!\\\r?)\n/.test(site.content)));

export const string = (prefix: Prefix): LiteralKind => ({
  ...escaped(prefix, '"'),
  at: (site) => stringAt(site, prefix),
});

export const character = (prefix: Prefix): LiteralKind => ({
  ...escaped(prefix, "'"),
  ...(prefix ? ONE_BYTE : ONE_CHARACTER),
});

export const RAW_STRING: LiteralKind = {
  at(site) {
    const prefix = site.opening.slice(0, site.opening.indexOf('r')) as Prefix;
    const raw = inCall(site, { unsafe: unsafeIn(prefix, '', true) });
    return {
      ...raw,
      requote(value, _, options) {
        const longest = [...value.matchAll(/"#*/g)].reduce((most, [run]) => Math.max(most, run.length), 0);
        const fence = '#'.repeat(longest);
        const cooked = stringAt(site, prefix);
        return [
          ...quotedAs(raw, `${prefix}r${fence}"`, `"${fence}`, value, options),
          ...quotedAs(cooked, `${prefix}"`, '"', value, options),
        ];
      },
    };
  },
};
