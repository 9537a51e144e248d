import { replaceCodePoint } from 'entities/decode';
import { lazy } from '../text/lazy';

const HIGH_BYTES = Array.from({ length: 0x80 }, (_, index) => 0x80 + index);

/** What Windows-1252 shows for a byte above 0x7F. Its five unassigned bytes give the C1 control of the same number. */
export const windows1252Character = (byte: number): string => String.fromCharCode(replaceCodePoint(byte));

const bytesByUnit = lazy(
  () => new Map(HIGH_BYTES.map((byte) => [windows1252Character(byte).charCodeAt(0), byte])),
);

/** The byte that shows as this unit when it is read as Windows-1252 or as Latin-1. */
export const windows1252Byte = (unit: number): number | undefined =>
  unit <= 0xff ? unit : bytesByUnit().get(unit);
