// Few real files have a fault in a literal, so faults are put there.
import fc from 'fast-check';

const SEED = Number(process.env.SEED ?? 1);
const FAULTS_PER_FILE = 12;

/** What a character literal can hold in every language, then what only a string can. */
const UNITS = [...'\x01\x08\x1B\x7F\x92\u200B\u2060\uFEFF\u202E\u2066\u2126\u212B\u0958\u09DF'];
const FAULTS = [...UNITS, 'e\u0301', '\u1112\u1161\u11AB', '\x1B[31m', '\u{E0041}\u{E0042}'];
const FAULT =
  /[\x01\x08\x1B\x7F\x92\u200B\u2060\uFEFF\u202E\u2066\u2126\u212B\u0958\u09DF\u0301\u1112\u{E0041}]/u;

export const hasFault = (text) => FAULT.test(text);

let draws = 0;
const randomNumbers = (count) =>
  fc.sample(fc.noBias(fc.nat()), { seed: SEED * 1e6 + draws++, numRuns: count });

/** Up to `count` of the items, in a seeded order. */
export function sample(items, count) {
  const keys = randomNumbers(items.length);
  return items
    .map((item, index) => ({ item, key: keys[index] }))
    .sort((a, b) => a.key - b.key)
    .slice(0, count)
    .map(({ item }) => item);
}

const pick = (items) => items[randomNumbers(1)[0] % items.length];

/** Writes a fault into the source of a literal, away from its prefix, its escapes and any code in it. */
function withFault(source, faults) {
  if (/^'\w'$/.test(source)) return `'${pick(faults.filter((fault) => UNITS.includes(fault)))}'`;
  if (/^r?br?['"]/i.test(source)) faults = ['\x01', '\x1B'];
  const places = [
    ...source.matchAll(/\\[\w{}]*|[$#]?\{[^}]*\}|\$\w+|<<\S*|\/[a-z]+$|(?<=[a-z])([a-z])(?=[a-z])/gi),
  ];
  const letters = places.filter((match) => match[1]);
  if (letters.length === 0) return source;
  const { index } = pick(letters);
  return source.slice(0, index) + pick(faults) + source.slice(index);
}

/** The text with faults in some of its literals, and with one in a last comment, which Fix All may mend. */
export function seedFaults(text, literals, { id, comment }) {
  // Parsers of data refuse a C0 control, and Go's refuses a byte order mark.
  const refused = comment ? (id === 'go' ? /\uFEFF/ : /^$/) : /[\0-\x1F]/;
  const faults = FAULTS.filter((fault) => !refused.test(fault));
  const sources = [...new Set(literals.map(({ source }) => source))].filter((source) => /\w/.test(source));
  for (const source of sample(sources, FAULTS_PER_FILE))
    text = text.replace(source, () => withFault(source, faults));
  return comment ? `${text}\n${comment} the\u200Bend\n` : text;
}
