// Which characters XML allows: productions 2 (Char) and 4 (NameStartChar) of XML 1.0, fifth edition,
// and 2a (RestrictedChar) of XML 1.1. The strings are the insides of regular-expression classes.
import { isScalar } from './code-points';

export type XmlVersion = '1.0' | '1.1';

/** What a version cannot hold even as a reference, apart from unpaired surrogates. */
export const XML_ILLEGAL: Record<XmlVersion, string> = {
  '1.0': '\\0-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF',
  '1.1': '\\0\\uFFFE\\uFFFF',
};

const NAME_START =
  ':A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uDB7F\\uDC00-\\uDFFF\\uF900-\\uFDCF\\uFDF0-\\uFFFD';

/** A pattern for one name, for use without the `u` flag. */
export const XML_NAME = `[${NAME_START}][\\u0300-\\u036F${NAME_START}\\-.0-9\\xB7\\u203F\\u2040]*`;

export const XML_PREDEFINED: ReadonlyMap<string, string> = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

export type XmlLegality = 'allowed' | 'reference only' | 'not allowed';

export function xmlLegality(value: number, version: XmlVersion): XmlLegality {
  if (value === 0 || value === 0xfffe || value === 0xffff || !isScalar(value)) return 'not allowed';
  if (value < 0x20 && value !== 0x9 && value !== 0xa && value !== 0xd) {
    return version === '1.1' ? 'reference only' : 'not allowed';
  }
  return version === '1.1' && value >= 0x7f && value <= 0x9f && value !== 0x85 ? 'reference only' : 'allowed';
}
