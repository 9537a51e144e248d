import fc from 'fast-check';

/** Checks a property on seeded cases. SEED and RUNS in the environment widen the search. */
export function forAll(arbitraries, predicate, runs = 300) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void predicate(...values)),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? runs) },
  );
}

export const textOf = (pieces, maxLength = 24) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

/** Delimiters, escapes and digits of every format, and a character of each awkward kind. */
export const DENSE = [
  ...'\\\\"\'`$&<>#%+;,?=/:{}[]()!- \t\n\r0179aAfFnuxUN',
  ...[
    ']]>',
    '${',
    '??/',
    "??'",
    '&amp;',
    '&#65;',
    '%41',
    '\\u0041',
    '\\n',
    '\r\n',
    '</script>',
    '<!--',
    '<![CDATA[',
  ],
  ...[
    '\x01',
    '\x1B',
    '\x7F',
    '\x80',
    '\x85',
    '\xA0',
    '\xE9',
    '\u0301',
    '\u2028',
    '\u202E',
    '\u4E2D',
    '\uFEFF',
    '\uFFFD',
    '\u{1F600}',
  ],
];

/** What some formats cannot hold. */
export const UNHOLDABLE = ['\0', '\uD83D', '\uDE00', '\uFFFF'];
