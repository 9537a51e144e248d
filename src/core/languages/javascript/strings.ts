// Strings and templates.
import {
  javascript as stringFormat,
  javascriptCode,
  javascriptTemplate,
  LINE_SEPARATORS,
} from '../../formats/javascript';
import type { Context, LiteralKind } from '../../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../../syntax/modes';
import type { Host } from '../parts/host';
import { backslashed, quotedAs, readingOf } from '../parts/spellings';
import { between, LINE_END, stringIn } from '../parts/token-rules';
import { codeBefore, endsInTag } from './position';

/** The tags of popular libraries, which take the value of a template and not its spelling. */
const COOKING_TAG =
  /(?:(?<![\w$.])(?:html|svg|css|keyframes|createGlobalStyle|gql|sql)|\bstyled(?:\.\w+|\([\w.'"]+\)))(?:<[^`]*>)?$/;

export function stringRules({ exits, escapeRule, unsafe, isScript }: Host, hole: Mode): TokenRule[] {
  const escape = backslashed('bfnrtv"\'`$/\\', javascriptCode);
  const string = (quote: string): TokenRule => {
    const literal: LiteralKind = {
      reading: readingOf(stringFormat),
      unsafe: unsafe(`[\\p{Cc}${quote}\\\\${LINE_SEPARATORS}]`),
      escape,
    };
    const context = stringIn(isScript ? 'javascript-html' : 'javascript', { literal });
    return between(new RegExp(quote), new RegExp(quote), context, ...exits, escapeRule, LINE_END);
  };

  const literal: LiteralKind = {
    reading: readingOf(javascriptTemplate),
    unsafe: unsafe(`(?![\\t\\n])[\\p{Cc}\`\\\\${LINE_SEPARATORS}]|\\$(?=\\{)`),
    escape,
  };
  const template = (context: Context): Mode =>
    mode(context, () => [...exits, escapeRule, { match: /\$\{/, enter: hole }, { match: /`/, leave: true }]);
  const plain = template(stringIn('javascript-template', { label: 'a template', literal }));
  // Any tag can see the spelling, so there is no escape that Fix All may count on.
  const withTag = stringIn('javascript-template', { label: 'a tagged template', isVerbatim: true });
  const cooked = template({ ...withTag, literal });
  const tagged = template({ ...withTag, caveat: 'its tag decides how its escapes are read' });
  const raw = template({
    kind: 'raw',
    label: 'a raw template',
    isVerbatim: true,
    literal: {
      unsafe: unsafe('\\0'),
      requote: (value, _, options) => quotedAs(literal, '`', '`', value, options),
    },
  });

  return [
    string('"'),
    string("'"),
    { match: /String(?<![\w$.]String)\.raw\s{0,40}`/, enter: raw },
    {
      match: /`/,
      decide(sight) {
        const code = codeBefore(sight);
        return { enter: !endsInTag(code, sight) ? plain : COOKING_TAG.test(code) ? cooked : tagged };
      },
    },
  ];
}
