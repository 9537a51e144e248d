import { ConversionError } from '../../text/conversion-error';
import type { Charset } from '../../unicode/charset';
import { charsetNamed, UTF_8 } from '../../unicode/charsets';

/** Every option with its values, the default first. `charset` takes any other WHATWG label too. */
export const OPTION_VALUES = {
  ascii: [false, true],
  illegal: ['refuse', 'replace', 'remove', 'instruction'],
  malformed: ['refuse', 'keep'],
  xmlVersion: ['1.0', '1.1'],
  numeric: ['hex', 'decimal'],
  legacyNames: [false, true],
  quote: ['double', 'single'],
  inside: [false, true],
  quotes: [false, true],
  formulas: ['keep', 'text'],
  bytes: [false, true],
  percentU: [false, true],
  charset: ['utf-8'],
} as const;

type Choice = Exclude<keyof typeof OPTION_VALUES, 'charset'>;

export type ResolvedOptions = { readonly [Name in Choice]: (typeof OPTION_VALUES)[Name][number] } & {
  readonly charset: string;
};
export type FormatOptions = Partial<ResolvedOptions>;

const OPTIONS = Object.entries(OPTION_VALUES).filter(([name]) => name !== 'charset') as [
  Choice,
  readonly unknown[],
][];
const interned = new Map<number | string, ResolvedOptions>();

export function charsetOf(options?: FormatOptions): Charset {
  const label: unknown = options?.charset ?? UTF_8.name;
  const charset = typeof label === 'string' ? charsetNamed(label) : undefined;
  if (charset) return charset;
  const reason = `The option "charset" must name an encoding, such as "windows-1252". ${JSON.stringify(label)} does not.`;
  throw new ConversionError('invalid-option', reason);
}

/** Checks the values and fills in the defaults. Equal options give the same object, to be used as a key. */
export function resolveOptions(options?: FormatOptions): ResolvedOptions {
  let key = 0;
  for (const [name, values] of OPTIONS) {
    const index = values.indexOf(options?.[name] ?? values[0]);
    if (index < 0) {
      const expected = values.map((value) => JSON.stringify(value)).join(', ');
      throw new ConversionError('invalid-option', `The option "${name}" must be one of ${expected}.`);
    }
    key = key * values.length + index;
  }
  const charset = charsetOf(options);
  const fullKey = charset === UTF_8 ? key : `${key} ${charset.name}`;
  let resolved = interned.get(fullKey);
  if (!resolved) {
    const choices = Object.fromEntries(OPTIONS.map(([name, values]) => [name, options?.[name] ?? values[0]]));
    resolved = { ...choices, charset: charset.name } as ResolvedOptions;
    interned.set(fullKey, resolved);
  }
  return resolved;
}
