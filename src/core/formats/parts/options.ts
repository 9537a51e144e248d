import { ConversionError } from '../../text/conversion-error';

/** Every option with its values, the default first. */
export const OPTION_VALUES = {
  ascii: [false, true],
  illegal: ['refuse', 'replace', 'remove', 'instruction'],
  malformed: ['refuse', 'keep'],
  xmlVersion: ['1.0', '1.1'],
  numeric: ['hex', 'decimal'],
  legacyNames: [false, true],
  quote: ['double', 'single'],
  inside: [false, true],
} as const;

export type ResolvedOptions = {
  readonly [Name in keyof typeof OPTION_VALUES]: (typeof OPTION_VALUES)[Name][number];
};
export type FormatOptions = Partial<ResolvedOptions>;

const OPTIONS = Object.entries(OPTION_VALUES) as [keyof ResolvedOptions, readonly unknown[]][];
const interned = new Map<number, ResolvedOptions>();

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
  let resolved = interned.get(key);
  if (!resolved) {
    resolved = Object.fromEntries(
      OPTIONS.map(([name, values]) => [name, options?.[name] ?? values[0]]),
    ) as ResolvedOptions;
    interned.set(key, resolved);
  }
  return resolved;
}
