// What a user may write to define a format, and the check of it. A definition is data, never code.
import type { Format } from '../../formats/parts/format';
import { FORMATS } from '../../formats/registry';
import { ConversionError } from '../../text/conversion-error';
import { MAX_CODE_POINT, parseCodePoint } from '../../unicode/code-points';
import { type Template, UNITS } from './template';

export interface FormatDefinition {
  id?: string;
  label?: string;
  /** Each key is replaced by its value. The longest key wins. */
  replacements?: Record<string, string>;
  /** The first and last character that need no template: each a number, "U+XXXX" or the character. */
  safeRange?: [number | string, number | string];
  /** What is written for a code point outside the safe range, with one of {hex}, {HEX} or {dec}: `{HEX4}` pads. */
  template?: string;
  /** What the template numbers: code points (the default), UTF-16 units or UTF-8 bytes. */
  unit?: 'codePoint' | 'utf16' | 'utf8';
  /** The id of a built-in format for whatever this one leaves alone. */
  fallback?: string;
}

export interface CheckedDefinition {
  readonly id: string;
  readonly label: string;
  readonly replacements: ReadonlyMap<string, string>;
  readonly template?: Template;
  readonly fallback?: Format;
}

const FIELDS = ['id', 'label', 'replacements', 'safeRange', 'template', 'unit', 'fallback'];
const MAX_KEY = 100;

function fail(field: string, problem: string): never {
  throw new ConversionError('invalid-definition', `"${field}" ${problem}.`);
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function checkText(field: string, value: unknown, fallback: string): string {
  if (value === undefined) return fallback;
  return typeof value === 'string' && value !== ''
    ? value
    : fail(field, 'must be a string that is not empty');
}

function checkReplacements(value: unknown = {}): Map<string, string> {
  if (!isRecord(value)) fail('replacements', 'must be an object that maps text to its replacement');
  for (const [key, replacement] of Object.entries(value)) {
    if (key === '' || key.length > MAX_KEY)
      fail('replacements', `must have keys of 1 to ${MAX_KEY} characters`);
    if (typeof replacement !== 'string') fail('replacements', `must map ${JSON.stringify(key)} to a string`);
  }
  return new Map(Object.entries(value as Record<string, string>));
}

function checkBound(bound: unknown): number {
  const value = typeof bound === 'string' ? parseCodePoint(bound) : bound;
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= MAX_CODE_POINT)
    return value;
  return fail('safeRange', 'must hold code points: each a number, "U+XXXX" or one character');
}

function checkTemplate({
  safeRange: range,
  template,
  unit = 'codePoint',
}: Record<string, unknown>): Template | undefined {
  const units: unknown[] = Object.keys(UNITS);
  if (!units.includes(unit)) fail('unit', `must be one of ${units.join(', ')}`);
  if (range === undefined && template === undefined) return undefined;
  if (!Array.isArray(range) || range.length !== 2)
    fail('safeRange', 'must be a pair such as [32, 126], to go with the template');
  const [first, last] = range.map(checkBound) as [number, number];
  if (first > last) fail('safeRange', 'must not end before it starts');
  const parts = typeof template === 'string' ? template.split(/\{(hex|HEX|dec)([1-8]?)\}/) : [];
  if (parts.length !== 4)
    fail('template', 'must be a string with exactly one of {hex}, {HEX} or {dec}, such as "&#{dec};"');
  const [prefix, digits, width, suffix] = parts as [string, Template['digits'], string, string];
  return { first, last, prefix, suffix, digits, width: Number(width), unit: unit as Template['unit'] };
}

function checkFallback(id: unknown): Format | undefined {
  if (id === undefined) return undefined;
  const format =
    FORMATS.find((each) => each.id === id) ?? fail('fallback', 'must be the id of a built-in format');
  return format.wraps
    ? fail('fallback', `cannot be ${format.id}, which works on the text as a whole`)
    : format;
}

/** Throws an error that names the first wrong field. */
export function checkDefinition(definition: unknown): CheckedDefinition {
  if (!isRecord(definition)) fail('definition', 'must be an object');
  for (const field of Object.keys(definition)) {
    if (!FIELDS.includes(field)) fail(field, `is not a field; the fields are ${FIELDS.join(', ')}`);
  }
  const id = checkText('id', definition.id, 'custom');
  return {
    id,
    label: checkText('label', definition.label, id),
    replacements: checkReplacements(definition.replacements),
    template: checkTemplate(definition),
    fallback: checkFallback(definition.fallback),
  };
}
