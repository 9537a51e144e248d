// The definitions of the formats.
export type { Format } from './parts/format';
export { type FormatOptions, OPTION_VALUES, resolveOptions } from './parts/options';
export { formatById, FORMATS } from './registry';
