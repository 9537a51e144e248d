// For formats whose only escape is a doubled quote. They have no way to write non-ASCII text in ASCII.
import { malformed, type Token } from './format';

export const readDoubled = (text: string, at: number): Token =>
  text[at + 1] === text[at] ? { end: at + 2, value: text.charAt(at) } : malformed(at + 1, 'must be doubled');
