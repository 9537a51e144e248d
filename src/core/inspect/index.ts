// What a character or an escape is.
export { type CodePointInfo, textInfo } from './character';
export { searchCharacters } from './character-search';
export { compareJob, type Comparison } from './compare';
export { inspectIn, type Inspection } from './inspect';
export { inspectAt, type PlacedInspection } from './inspect-at';
export { graphemeNear, hoveredAt, isPlainAscii } from './pointed-at';
export { type Totals, totalsJob } from './totals';
