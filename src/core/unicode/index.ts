// What Unicode and XML say of characters.
export { type Charset, decodeBytes, encodeText } from './charset';
export { charsetNamed, charsetTitle } from './charsets';
export {
  codePointsOf,
  cutBefore,
  hex,
  isHighSurrogate,
  isSurrogate,
  notation,
  notations,
  parseCodePoint,
} from './code-points';
export { encodingId, encodingName, familyOf, isUnicodeEncoding } from './encoding-names';
export { graphemeAt, graphemes } from './graphemes';
export { likelyCharsets } from './likely-charsets';
export { describe } from './names';
export { NORMALIZATION_FORMS, type NormalizationForm, normalizeJob } from './normalize';
export { isZeroWidth, visible } from './visible';
export type { XmlVersion } from './xml-characters';
