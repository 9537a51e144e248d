// Runs each character check where it is triggered. A table holds, for each UTF-16 unit, a bit per check.
import { type CharacterCheck, type CodePointRange, isLatinLetter, type Scan } from '../rules/parts/detection';
import type { Subject } from '../rules/parts/subject';
import { FAMILIES } from '../rules/registry';
import { type Kernel, UnitKind } from '../text/kernel';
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

type Triggers = (readonly CodePointRange[])[];

interface Table {
  readonly triggers: Triggers;
  readonly bits: Uint32Array;
  /** A `UnitKind` for each unit, which is all that the search needs. */
  readonly kinds: Uint8Array;
}

function kindOf(bits: number): number {
  if (bits === SURROGATE) return UnitKind.halfOfPair;
  return bits === BESIDE_LATIN ? UnitKind.besideLatin : UnitKind.trigger;
}

function buildTable(triggers: Triggers): Table {
  const [bits, kinds] = [new Uint32Array(0x10000), new Uint8Array(0x10000)];
  const mark = (first: number, last: number, bit: number): void => {
    for (let unit = first; unit <= last; unit++)
      kinds[unit] = kindOf((bits[unit] = (bits[unit] as number) | bit));
  };
  const highOf = (value: number): number => utf16Units(Math.max(value, 0x10000))[0] as number;
  mark(0xd800, 0xdfff, SURROGATE);
  triggers.forEach((ranges, index) => {
    for (const [first, last] of ranges) {
      mark(first, Math.min(last, 0xffff), 1 << index);
      if (last > 0xffff) mark(highOf(first), highOf(last), 1 << index);
    }
  });
  return { triggers, bits, kinds };
}

const tablesBySubject = new WeakMap<Subject, Table>();
const lastByLanguage = new Map<Subject['language'], Table>();
const tables: Table[] = [];

function sameRanges(a: readonly CodePointRange[], b: readonly CodePointRange[] = []): boolean {
  if (a === b) return true;
  return a.length === b.length && a.every((range, at) => range[0] === b[at]?.[0] && range[1] === b[at][1]);
}

/** Documents with the same triggers share a table. */
function tableFor(subject: Subject): Table {
  let table = tablesBySubject.get(subject);
  if (!table) {
    const triggers = CHECKS.map((check) => check.triggers(subject));
    const fits = (each: Table): boolean =>
      triggers.every((ranges, at) => sameRanges(ranges, each.triggers[at]));
    table = lastByLanguage.get(subject.language);
    if (!table || !fits(table)) table = tables.find(fits);
    if (!table) tables.push((table = buildTable(triggers)));
    lastByLanguage.set(subject.language, table);
    tablesBySubject.set(subject, table);
  }
  return table;
}

/** Shared by all scans, none of which pauses. */
let buffer = new UnitBuffer(0);
/** Room for reading four units at the very end. */
const PADDING = 8;

function loadBuffer(text: string, limit: number): void {
  if (buffer.units.length < limit + PADDING) buffer = new UnitBuffer(limit * 2 + PADDING);
  const piece = text.slice(0, limit + 1);
  buffer.load(piece);
  buffer.units.fill(0x20, piece.length, limit + PADDING);
}

/** The next place from `at` on that triggers a check, or at least `limit`. Without the kernel, this loop sees every unit. */
function nextTrigger({ units, view }: UnitBuffer, at: number, limit: number, kinds: Uint8Array): number {
  while (at < limit) {
    const first = view.getInt32(at * 2, true);
    const second = view.getInt32(at * 2 + 4, true);
    if (!(kinds[first & 0xffff] || kinds[first >>> 16] || kinds[second & 0xffff] || kinds[second >>> 16])) {
      at += 4;
      continue;
    }
    while (kinds[units[at] as number] === UnitKind.plain) at++;
    const unit = units[at] as number;
    if (kinds[unit] === UnitKind.besideLatin) {
      if (at > 0 && isLatinLetter(units[at - 1] as number)) break;
      while (kinds[units[at] as number] === UnitKind.besideLatin) at++;
      if (isLatinLetter(units[at] as number)) return at - 1;
      continue;
    }
    if (
      kinds[unit] === UnitKind.trigger ||
      !isHighSurrogate(unit) ||
      !isLowSurrogate(units[at + 1] as number)
    )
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
export function runCharacterChecks(scan: Scan, at: number, limit: number, kernel?: Kernel): number {
  const { text } = scan;
  const { bits, kinds } = tableFor(scan.subject);
  const table = kernel?.tableOf(kinds) ?? 0;
  if (!kernel) loadBuffer(text, limit);
  for (let next; at < limit; at = runChecksAt(scan, next, bits[text.charCodeAt(next)] as number)) {
    next = kernel ? kernel.nextTrigger(at, limit, table) : nextTrigger(buffer, at, limit, kinds);
    if (next >= limit) return splitsPair(text, limit) ? limit + 1 : limit;
  }
  return at;
}
