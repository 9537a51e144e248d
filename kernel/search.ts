// Searches that look at sixteen units at once.
import { BYTES, isLetter, NOT_ASCII, unitAt } from './memory';

/** The kinds of unit, as `UnitKind` in src/core/text/kernel.ts has them. */
const PLAIN = 0;
const BESIDE_LATIN = 2;
const HALF_OF_PAIR = 3;

const ASCII_SET = 0x10000;

function kindAt(at: i32, table: i32): i32 {
  return load<u8>(table + unitAt(at));
}

function isLatinAt(at: i32): bool {
  const unit = unitAt(at);
  return unit < 0x80 ? isLetter(unit) : unit >= 0xc0 && unit <= 0x24f;
}

/** Call it when a table has been written. The low half of a byte chooses an entry of the set, and the high half a bit. */
export function prepareTable(table: i32): void {
  for (let low = 0; low < 16; low++) {
    let bits = 0;
    for (let high = 0; high < 8; high++) bits |= i32(load<u8>(table + high * 16 + low) !== PLAIN) << high;
    store<u8>(table + low, bits, ASCII_SET);
  }
}

/** As `nextTrigger` in src/core/check/triggers.ts. */
export function nextTrigger(at: i32, limit: i32, table: i32): i32 {
  const asciiSet = v128.load(table, ASCII_SET);
  const bits = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0);
  const lowHalf = i8x16.splat(15);
  const zero = i8x16.splat(0);
  while (at < limit) {
    const bytes = v128.load(at, BYTES);
    const entries = i8x16.swizzle(asciiSet, v128.and(bytes, lowHalf));
    const inSet = v128.and(entries, i8x16.swizzle(bits, v128.and(i16x8.shr_u(bytes, 4), lowHalf)));
    const suspects = i8x16.bitmask(v128.or(bytes, i8x16.ne(inSet, zero)));
    if (suspects === 0) {
      at += 16;
      continue;
    }
    at += ctz(suspects);
    do {
      const kind = kindAt(at, table);
      if (kind === PLAIN) {
        at++;
      } else if (kind === BESIDE_LATIN) {
        if (at > 0 && isLatinAt(at - 1)) return at;
        while (kindAt(at, table) === BESIDE_LATIN) at++;
        if (isLatinAt(at)) return at - 1;
      } else if (kind === HALF_OF_PAIR && unitAt(at) < 0xdc00 && unitAt(at + 1) >> 10 === 0xdc00 >> 10) {
        at += 2;
      } else {
        return at;
      }
    } while (unitAt(at) >= NOT_ASCII);
  }
  return at;
}

/** The next place with these three ASCII characters, each `gap` after the last; or at least `limit`. */
export function nextTriple(at: i32, limit: i32, first: i8, second: i8, third: i8, gap: i32): i32 {
  const firsts = i8x16.splat(first);
  const seconds = i8x16.splat(second);
  const thirds = i8x16.splat(third);
  for (; at < limit; at += 16) {
    const two = v128.and(
      i8x16.eq(v128.load(at, BYTES), firsts),
      i8x16.eq(v128.load(at + gap, BYTES), seconds),
    );
    const found = i8x16.bitmask(v128.and(two, i8x16.eq(v128.load(at + 2 * gap, BYTES), thirds)));
    if (found !== 0) return at + ctz(found);
  }
  return at;
}
