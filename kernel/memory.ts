// What lies where in the kernel's memory. The host writes the units and the tables.

/** So many UTF-16 units fit. They start at address 0. */
export const CAPACITY: i32 = 0x20000;
/** The loops read up to so many units past the text, and find spaces there. */
const PADDING = 64;
/** The same text with a byte for each unit, which is NOT_ASCII for all that are not. */
export const BYTES = 2 * (CAPACITY + PADDING);
export const NOT_ASCII = 0x80;
/** The steps of the automaton in markup.ts. */
export const STEPS = BYTES + CAPACITY + PADDING;
/** Each table has the kind of every unit, and then a set of its ASCII triggers. */
export const TABLES: i32 = STEPS + 8 * 0x100;
export const TABLE_SIZE: i32 = 0x10000 + 16;

export function unitAt(at: i32): i32 {
  return load<u16>(at << 1);
}

export function byteAt(at: i32): i32 {
  return load<u8>(at, BYTES);
}

export function isLetter(byte: i32): bool {
  return u32((byte | 0x20) - 0x61) < 26;
}

/** Call it when `length` units have been written. */
export function prepare(length: i32): void {
  for (let at = length; at < length + PADDING; at++) store<u16>(at << 1, 0x20);
  const highest = i16x8.splat(i16(NOT_ASCII));
  for (let at = 0; at + 16 <= length + PADDING; at += 16) {
    const first = i16x8.min_u(v128.load(at << 1), highest);
    const second = i16x8.min_u(v128.load(at << 1, 16), highest);
    v128.store(at, i8x16.narrow_i16x8_u(first, second), BYTES);
  }
}
