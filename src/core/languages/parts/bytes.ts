// Literals of bytes, whose value is taken for UTF-8.
import { byteEscape } from '../../formats/parts/backslash';
import { utf8Bytes } from '../../unicode/utf8';
import { scalarsOnly } from './spellings';

/** For the inside of a class: what such a literal cannot hold as it is. */
export const BEYOND_ASCII = '\\x80-\\u{10FFFF}';

export const asBytes = scalarsOnly((value) => utf8Bytes(value).map(byteEscape).join('').toLowerCase());
