// The HTML Standard, 13.2.5.72 and following. The output is not safe in a script, a style or an
// unquoted attribute.
import { characterEntitiesHtml4 } from 'character-entities-html4';
import { decodeHTML, decodeHTMLStrict } from 'entities/decode';
import { lazy } from '../text/lazy';
import { matchAt } from '../text/matching';
import { codePointAt, isScalar } from '../unicode/code-points';
import { windows1252Character } from '../unicode/windows-1252';
import { type Format, illegal, NON_ASCII, type Token } from './parts/format';
import { tableEncoder } from './parts/table';
import { characterReference, describeReferent, numericReferenceAt } from './xml';

/** What HTML means by `&name;`, if anything. */
export function htmlEntity(name: string): string | undefined {
  const value = /^[A-Za-z0-9]+$/.test(name) ? decodeHTMLStrict(`&${name};`) : undefined;
  return value === `&${name};` ? undefined : value;
}

export const isHtml4Name = (name: string): boolean => Object.hasOwn(characterEntitiesHtml4, name);

/** The HTML 4 names that still mean the same: &lang; and &rang; do not. */
const html4Names = lazy(() => {
  const kept = Object.entries(characterEntitiesHtml4).filter(([name, char]) => htmlEntity(name) === char);
  return new Map(kept.map(([name, char]) => [codePointAt(char, 0), `&${name};`]));
});

/** A reference to most C1 controls is read as Windows-1252, so ASCII has no way to write them. */
const referent = (value: number): string =>
  value >= 0x80 && value <= 0x9f ? windows1252Character(value) : String.fromCodePoint(value);

const NUMERIC = /&#(?:[xX]([0-9A-Fa-f]+)|([0-9]+));?/y;
const NAMED = /&([A-Za-z0-9]{1,40});?/y;

/** Names need their semicolon, and what a browser would turn into U+FFFD is refused. */
function readReference(text: string, at: number): Token | undefined {
  const numeric = numericReferenceAt(text, at, NUMERIC);
  if (numeric) {
    const { end, value } = numeric;
    if (value !== 0 && isScalar(value)) return { end, value: referent(value) };
    return illegal(end, `stands for ${describeReferent(value)}, which HTML cannot hold`);
  }
  const named = matchAt(NAMED, text, at);
  const value = named?.[0].endsWith(';') ? htmlEntity(named[1] as string) : undefined;
  return named && value ? { end: at + named[0].length, value } : undefined;
}

function readAsBrowser(text: string, at: number): Token | undefined {
  const source = (matchAt(NUMERIC, text, at) ?? matchAt(NAMED, text, at))?.[0];
  return source ? { end: at + source.length, value: decodeHTML(source) } : undefined;
}

export const html: Format = {
  id: 'html',
  label: 'HTML',
  target: 'element content, or a quoted attribute value',
  evidence: /&(?:[A-Za-z][A-Za-z0-9]{1,31}|#[xX][0-9A-Fa-f]{1,6}|#\d{1,7});/g,
  writing({ ascii, numeric }) {
    const fixed = {
      '&': '&amp;',
      '<': '&lt;',
      '>': '&gt;',
      '"': '&quot;',
      "'": '&#39;',
      '\r': characterReference(0x0d, numeric),
    };
    if (!ascii) return { illegal: '\\0', encoder: tableEncoder({ fixed }), asciiTable: fixed };
    const code = (value: number): string => html4Names().get(value) ?? characterReference(value, numeric);
    return {
      illegal: '\\0\\x80-\\x9F',
      exempt: (value) => value >= 0x80 && value <= 0x9f && referent(value) === String.fromCharCode(value),
      encoder: tableEncoder({ fixed, coded: NON_ASCII, code }),
    };
  },
  reading: ({ legacyNames }) => ({ lead: '&', read: legacyNames ? readAsBrowser : readReference }),
};
