import fc from 'fast-check';
import { DENSE, textOf, UNHOLDABLE } from '../support/random';

const BATCH = 2048;

/** Every code point that `holds` accepts, in batches. A letter after each surrogate keeps them unpaired. */
function sweep(holds) {
  const batches = [];
  for (let first = 0; first <= 0x10ffff; first += BATCH) {
    const chars = Array.from({ length: BATCH }, (_, index) => String.fromCodePoint(first + index));
    batches.push(
      chars
        .filter((char) => holds.test(char))
        .map((char) => (char.isWellFormed() ? char : `${char}x`))
        .join(''),
    );
  }
  return batches;
}

/** The sweep, and seeded strings dense in delimiters. `holds` matches the characters that the language can hold. */
export function inputsFor(holds) {
  const pieces = [...DENSE, ...UNHOLDABLE.map((char) => `${char}x`)].filter((piece) =>
    [...piece].every((char) => holds.test(char)),
  );
  return [...sweep(holds), ...fc.sample(textOf(pieces), { seed: 1, numRuns: 1000 })];
}

// What each language can hold, by its specification.
export const ANYTHING = /[^]/u;
export const SCALARS = /\P{Cs}/u;
export const SCALARS_BUT_NUL = /[^\0\p{Cs}]/u;
export const XML_10 = /[\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
export const XML_11 = /[\x01-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
export const HTML_IN_ASCII = /[\x81\x8D\x8F\x90\x9D]|[^\0\x80-\x9F\p{Cs}]/u;
