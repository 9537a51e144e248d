// Plain, single-quoted and double-quoted scalars (YAML 1.2, 7.3).
import { byteEscape, universalName } from '../../formats/parts/backslash';
import { readDoubled } from '../../formats/parts/doubling';
import { readFold, yaml as yamlFormat } from '../../formats/yaml';
import type { LiteralKind, WriteOptions } from '../../syntax/lexer';
import { backslashed, controlsAnd, quotedAs, readingOf, scalarsOnly } from '../parts/spellings';

/** What only double quotes can hold, beside the controls. YAML 1.1 breaks lines at the first two. */
export const UNPRINTABLE = '\\u2028\\u2029\\uFEFF\\uFFFE\\uFFFF';

const FOLD_LEAD = /[\r\n]|(?<![ \t])[ \t](?=[ \t]*[\r\n])/.source;

export const DOUBLE_QUOTED: LiteralKind = {
  reading: readingOf(yamlFormat),
  unsafe: controlsAnd(`"\\\\${UNPRINTABLE}`),
  escape: backslashed(
    '0abtnvfre"\\',
    scalarsOnly((value) => (value < 0xa0 ? byteEscape(value) : universalName(value))),
  ),
};

export const doubleQuoted = (value: string, options: WriteOptions): string[] =>
  quotedAs(DOUBLE_QUOTED, '"', '"', value, options);

export const SINGLE_QUOTED: LiteralKind = {
  reading: {
    lead: new RegExp(`'|${FOLD_LEAD}`, 'g'),
    read: (text, at) => (text[at] === "'" ? readDoubled : readFold)(text, at),
  },
  unsafe: controlsAnd(`'${UNPRINTABLE}`),
  escape: (char) => (char === "'" ? "''" : undefined),
  requote: (value, _, options) => doubleQuoted(value, options),
};

/** What a parser of YAML 1.1 or 1.2 may take for something other than a string. */
const TYPED =
  /^(?:~|null|true|false|y|n|yes|no|on|off|<<|=|[-+]?\.(?:inf|nan)|[-+]?0[xob][\da-f_]+|[-+]?(?:\d[\d_,]*(?::[\d_]+)*(?:\.[\d_]*)?|\.[\d_]*)(?:e[-+]?\d+)?|e[-+]?\d+|\d{4}-\d\d?-\d\d?(?:[t \t]+\d\d?:\d.*)?)$/i;

/** A number that is changed into a number stays one, and so does a truth value. */
const TYPES = [/^-?(?:0|[1-9]\d*)(?:\.\d+)?$/, /^(?:true|false)$/];

const NOT_PLAIN = /^$|^[\s,[\]{}#&*!|>'"%@`]|^[-?:](?:\s|$)|^(?:---|\.\.\.)|:(?:[ \t]|$)|[ \t]#|[ \t]$/;
const NOT_PLAIN_IN_FLOW = /[,[\]{}?]|^:/;

/** A longer key needs a "?" before it. */
const MAX_KEY = 1000;

export function plain(place: { readonly isInFlow?: boolean; readonly isKey?: boolean }): LiteralKind {
  const kind: LiteralKind = {
    isBare: true,
    reading: { lead: new RegExp(FOLD_LEAD, 'g'), read: readFold },
    unsafe: controlsAnd(UNPRINTABLE),
    escape: () => undefined,
    at({ content }) {
      const type = TYPES.find((each) => each.test(content));
      const fits = (value: string): boolean => !place.isKey || value.length <= MAX_KEY;
      const accepts = (value: string): boolean =>
        fits(value) &&
        !NOT_PLAIN.test(value) &&
        !(place.isInFlow && NOT_PLAIN_IN_FLOW.test(value)) &&
        (type?.test(value) || !TYPED.test(value));
      return {
        accepts,
        requote: (value, _, options) =>
          [
            ...(accepts(value) ? quotedAs(kind, '', '', value, options) : []),
            ...(/["\\]/.test(value) && !value.includes("'")
              ? quotedAs(SINGLE_QUOTED, "'", "'", value, options)
              : []),
            ...doubleQuoted(value, options),
          ].filter(fits),
      };
    },
  };
  return kind;
}
