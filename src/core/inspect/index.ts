// What a character or an escape is.
export { type CodePointInfo, loadTablesJob, textInfo } from './character';
export { searchCharacters, titleOf } from './character-search';
export { compareJob, type Difference } from './compare';
export { type Hover, type Hovered, hoverAt, pointedAt } from './hover';
export { inspectIn, type Inspection } from './inspect';
export type { PlacedInspection } from './inspect-at';
export { graphemeNear, isPlainAscii } from './pointed-at';
export { type Totals, totalsJob } from './totals';
export { type Occurrences, type UnusualGroup, unusualJob } from './unusual';
