// Runs each character check where it is triggered. A table holds, for each UTF-16 unit, a bit per check.
import { type CharacterCheck, type CodePointRange, isLatinLetter, type Scan } from '../rules/parts/detection';
import type { Subject } from '../rules/parts/subject';
import { FAMILIES } from '../rules/registry';
import { UnitBuffer } from '../text/unit-buffer';
import {
  codePointAt,
  isHighSurrogate,
  isLowSurrogate,
  isSurrogate,
  splitsPair,
  unitCount,
  utf16Units,
} from '../unicode/code-points';

const CHECKS = FAMILIES.flatMap((family) => family.checks ?? []);

/** The bit of the first check, which is for unpaired surrogates. A proper pair with no other bit is passed over. */
const SURROGATE = 1;

/** The bit of the check that runs only next to a Latin letter. A word with no other bit is passed over. */
const BESIDE_LATIN = 1 << CHECKS.findIndex(({ isBesideLatin }) => isBesideLatin);

function buildTable(triggers: (readonly CodePointRange[])[]): Uint32Array {
  const table = new Uint32Array(0x10000).fill(SURROGATE, 0xd800, 0xe000);
  const highOf = (value: number): number => utf16Units(Math.max(value, 0x10000))[0] as number;
  triggers.forEach((ranges, index) => {
    const mark = (first: number, last: number): void => {
      for (let unit = first; unit <= last; unit++) table[unit] = (table[unit] as number) | (1 << index);
    };
    for (const [first, last] of ranges) {
      mark(first, Math.min(last, 0xffff));
      if (last > 0xffff) mark(highOf(first), highOf(last));
    }
  });
  return table;
}

type Triggers = (readonly CodePointRange[])[];

const tablesBySubject = new WeakMap<Subject, Uint32Array>();
const tables: { triggers: Triggers; table: Uint32Array }[] = [];

const sameRanges = (a: readonly CodePointRange[], b: readonly CodePointRange[] = []): boolean =>
  a === b ||
  (a.length === b.length && a.every(([first, last], at) => first === b[at]?.[0] && last === b[at][1]));

/** Documents with the same triggers share a table. */
function tableFor(subject: Subject): Uint32Array {
  let table = tablesBySubject.get(subject);
  if (!table) {
    const triggers = CHECKS.map((check) => check.triggers(subject));
    table = tables.find((each) =>
      triggers.every((ranges, at) => sameRanges(ranges, each.triggers[at])),
    )?.table;
    if (!table) tables.push({ triggers, table: (table = buildTable(triggers)) });
    tablesBySubject.set(subject, table);
  }
  return table;
}

/** Shared by all scans, none of which pauses. */
let buffer = new UnitBuffer(0);
/** Room for reading four units at the very end. */
const PADDING = 8;

/** The next place from `at` on that triggers a check, or at least `limit`. This loop sees every unit. */
function nextTrigger({ units, view }: UnitBuffer, at: number, limit: number, table: Uint32Array): number {
  while (at < limit) {
    const first = view.getInt32(at * 2, true);
    const second = view.getInt32(at * 2 + 4, true);
    if (!(table[first & 0xffff] || table[first >>> 16] || table[second & 0xffff] || table[second >>> 16])) {
      at += 4;
      continue;
    }
    while (table[units[at] as number] === 0) at++;
    const unit = units[at] as number;
    if (table[unit] === BESIDE_LATIN) {
      if (at > 0 && isLatinLetter(units[at - 1] as number)) break;
      while (table[units[at] as number] === BESIDE_LATIN) at++;
      if (isLatinLetter(units[at] as number)) return at - 1;
      continue;
    }
    if (table[unit] !== SURROGATE || !isHighSurrogate(unit) || !isLowSurrogate(units[at + 1] as number))
      break;
    at += 2;
  }
  return at;
}

function runChecksAt(scan: Scan, at: number, bits: number): number {
  const value = codePointAt(scan.text, at);
  if (isSurrogate(value)) bits = SURROGATE;
  for (; bits !== 0; bits &= bits - 1) {
    const lowest = 31 - Math.clz32(bits & -bits);
    const end = (CHECKS[lowest] as CharacterCheck).check(scan, at, value);
    if (end !== undefined) return end;
  }
  return at + unitCount(value);
}

/** Runs the checks that are triggered from `at` up to `limit`, and returns how far they have read. */
export function runCharacterChecks(scan: Scan, at: number, limit: number): number {
  const table = tableFor(scan.subject);
  if (buffer.units.length < limit + PADDING) buffer = new UnitBuffer(limit * 2 + PADDING);
  const piece = scan.text.slice(0, limit + 1);
  buffer.load(piece);
  buffer.units.fill(0x20, piece.length, limit + PADDING);
  for (let next; at < limit; at = runChecksAt(scan, next, table[buffer.units[next] as number] as number)) {
    next = nextTrigger(buffer, at, limit, table);
    if (next >= limit) return splitsPair(scan.text, limit) ? limit + 1 : limit;
  }
  return at;
}
