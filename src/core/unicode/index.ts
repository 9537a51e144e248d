// What Unicode and XML say of characters.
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
export { describe } from './names';
export { NORMALIZATION_FORMS, type NormalizationForm, normalizeJob } from './normalize';
export { isZeroWidth, visible } from './visible';
export type { XmlVersion } from './xml-characters';
