// Regular expression literals. Their operators are holes, each with the character that it acts on.
import { javascriptCode, LINE_SEPARATORS } from '../../formats/javascript';
import { regex } from '../../formats/regex';
import type { Context, LiteralKind, Site } from '../../syntax/lexer';
import { mode, type TokenRule } from '../../syntax/modes';
import type { Host } from '../parts/host';
import { backslashed, readingOf } from '../parts/spellings';
import { between, LINE_END } from '../parts/token-rules';
import { expectsValue } from './position';

const HEX = '[0-9A-Fa-f]';
const QUANTIFIER = '(?:[*+?]|\\{\\d{1,20}(?:,\\d{0,20})?\\})\\??';
const SET = '\\\\(?:[bBdDsSwW]|[pP]\\{[\\w=]{0,100}\\}|k<[^>]{0,100}>|[1-9]\\d*|0\\d+|c(?![A-Za-z])|[kpP])';
const ESCAPED = `\\\\(?:u[Dd][89ABab]${HEX}{2}\\\\u${HEX}{4}|u${HEX}{4}|u\\{${HEX}{1,8}\\}|x${HEX}{2}|c[A-Za-z]|(?!u\\{)[^])|[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]`;
const GROUP = '\\((?:\\?(?:<[=!]|<[^>]{0,100}>|[=!]|[a-z-]{0,8}:))?';
const MEMBER = `(?:${SET}|${ESCAPED}|[^\\\\])`;

const FLAGS_AFTER_CLASS = /^(?:[^\\/[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])*\/([a-z]*)/;

function caveatFor({ content }: Site, flags: string | undefined, hasClass: boolean): string | undefined {
  if (hasClass && flags?.includes('v')) return 'with the v flag, classes nest and have more operators';
  return content.includes('\\u{') && !/[uv]/.test(flags ?? '')
    ? 'without the u flag, "\\u{" is no escape'
    : undefined;
}

export function patternRule({ exits, escapeRule, unsafe }: Host): TokenRule {
  const place = (label: string, chars: string, more: LiteralKind): Context => ({
    kind: 'regex',
    label,
    format: 'regex',
    literal: {
      reading: readingOf(regex),
      unsafe: unsafe(`[\\p{Cc}${LINE_SEPARATORS}${chars}\\\\/[\\]]`),
      ...more,
    },
  });

  const inClass = backslashed('fnrtv^\\[]/-', javascriptCode);
  const members = '\\-^';
  const characterClass = between(
    /\[\^?/,
    new RegExp(`\\](?:${QUANTIFIER})?`),
    place('a character class', members, {
      escape: inClass,
      holes: new RegExp(`${MEMBER}-${MEMBER}|${SET}`, 'g'),
      at(site) {
        const flags = FLAGS_AFTER_CLASS.exec(site.after)?.[1];
        const caveat = site.closing ? caveatFor(site, flags, true) : 'it is not closed';
        if (flags?.includes('u')) return { caveat };
        // Without the u flag, a class would take each half of such a character for a member.
        return {
          caveat,
          unsafe: unsafe(`[\\p{Cc}${LINE_SEPARATORS}${members}\\\\/[\\]\\u{10000}-\\u{10FFFF}]`),
          escape: (char) => (char.length > 1 ? undefined : inClass?.(char)),
        };
      },
    }),
    ...exits,
    { match: /\\?(?=[\r\n])/, leave: true },
    escapeRule,
  );

  const pattern = mode(
    place('a regular expression', '$^.*+?(){}|', {
      escape: backslashed('fnrtv^$\\.*+?()[]{}|/', javascriptCode),
      holes: new RegExp(
        `${GROUP}|(?:${SET}|[.)])(?:${QUANTIFIER})?|(?:${ESCAPED}|[^\\\\])${QUANTIFIER}|[$^|*+?]`,
        'g',
      ),
      at: (site) => ({
        caveat: caveatFor(site, /^[a-z]*/.exec(site.after)?.[0], !site.isFirst || !site.isLast),
      }),
    }),
    () => [...exits, characterClass, escapeRule, LINE_END, { match: /\//, leave: true }],
  );
  return { match: /\//, decide: (sight) => (expectsValue(sight) ? { enter: pattern } : {}) };
}
