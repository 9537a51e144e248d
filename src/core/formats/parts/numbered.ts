import { bracedEscape, byteEscape, unitEscapes } from './backslash';

/** For a language that has \xHH, \uHHHH and \u{…}: the first that is one escape for the character. */
export const numberedEscape = (value: number): string =>
  (value < 0x80 ? byteEscape : value > 0xffff ? bracedEscape : unitEscapes)(value);
