// Writes and reads the numbered escapes of a custom format.
import { type EscapedByte, readUtf8 } from '../../formats/parts/escaped-bytes';
import { malformed, type Reading } from '../../formats/parts/format';
import { literalPattern, matchAt } from '../../text/matching';
import { hex, MAX_CODE_POINT, utf16Units } from '../../unicode/code-points';
import { utf8Bytes } from '../../unicode/utf8';

/** What a template numbers: how a code point splits into those, and the largest of them. */
export const UNITS = {
  codePoint: { split: (value: number): number[] => [value], largest: MAX_CODE_POINT },
  utf16: { split: utf16Units, largest: 0xffff },
  utf8: { split: utf8Bytes, largest: 0xff },
};

export interface Template {
  /** The safe range. */
  readonly first: number;
  readonly last: number;
  readonly prefix: string;
  readonly suffix: string;
  readonly digits: 'hex' | 'HEX' | 'dec';
  readonly width: number;
  readonly unit: keyof typeof UNITS;
}

export const radixOf = ({ digits }: Template): number => (digits === 'dec' ? 10 : 16);

export function fillTemplate(template: Template, value: number): string {
  const fill = (number: number): string => {
    const digits = number.toString(radixOf(template)).padStart(template.width, '0');
    return template.prefix + (template.digits === 'HEX' ? digits.toUpperCase() : digits) + template.suffix;
  };
  return UNITS[template.unit].split(value).map(fill).join('');
}

/** What lies outside the safe range, for a class under the `u` flag. */
export function unsafeClass({ first, last }: Template): string {
  const below = first > 0 ? `\\0-\\u{${hex(first - 1)}}` : '';
  return below + (last < MAX_CODE_POINT ? `\\u{${hex(last + 1)}}-\\u{10FFFF}` : '');
}

/** A template with no suffix is read by its width. */
export function templateReader(template: Template): Reading['read'] {
  const { prefix, suffix, digits, width, unit } = template;
  const number = `${digits === 'dec' ? '\\d' : '[0-9A-Fa-f]'}{${suffix ? '1,8' : width}}`;
  const pattern = new RegExp(`${literalPattern(prefix)}(${number})${literalPattern(suffix)}`, 'uy');
  const numberAt = (text: string, at: number): EscapedByte | undefined => {
    const match = matchAt(pattern, text, at);
    return match
      ? { end: at + match[0].length, byte: parseInt(match[1] as string, radixOf(template)) }
      : undefined;
  };
  return (text, at) => {
    const found = numberAt(text, at);
    if (!found) return undefined;
    if (found.byte > UNITS[unit].largest) return malformed(found.end, 'holds too large a number');
    if (unit === 'utf8') return readUtf8(found, (next) => numberAt(text, next));
    return { end: found.end, value: String.fromCodePoint(found.byte) };
  };
}
