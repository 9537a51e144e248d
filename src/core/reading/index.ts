// Escaped text for a person to read: decoded values, layouts, and other spellings of the same values.
export { type Decoded, LITERAL_REACH } from './decoded';
export { hintsJob } from './hints';
export { type Layout, layoutJob } from './layout';
export type { Reason } from './plan';
export { type Goal, type Left, respelledJob } from './respelled';
export { hasParameters } from './url-layout';
export { structuredJob } from './view';
