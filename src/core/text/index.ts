// Offsets, edits, sources and jobs.
export { ConversionError } from './conversion-error';
export { applyEdits, type Edit, growthOf, joinEdits, mergeEdits } from './edits';
export { finish, instantly, type Job } from './job';
export { lazy } from './lazy';
export { locator } from './lines';
export { PieceText } from './piece-text';
export { HEAD_LENGTH, readJob, type TextSource } from './source';
export type { Span } from './span';
export { UnitBuffer } from './unit-buffer';
