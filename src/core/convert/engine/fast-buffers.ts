// The memory that the fast paths of XML and HTML share. They work block by block on arrays of units, four
// units at a time, and give up at anything out of the ordinary; the general engine then does the whole text.
import { lazy } from '../../text/lazy';
import { UnitBuffer } from '../../text/unit-buffer';

export const BLOCK = 16_384;
/** The longest replacement. A loop may store this many units, and advance by those that count. */
export const SLOT = 8;
/** Output is gathered up to this many units, so that most results are copied out once, as one flat string. */
export const FLUSH = 2_097_152;

export const buffers = lazy(() => ({
  input: new UnitBuffer(BLOCK + SLOT),
  output: new UnitBuffer(FLUSH + (BLOCK + 2) * SLOT),
}));
