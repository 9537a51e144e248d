// The escape engines, and the way from a place to its result.
export { spelledFor } from './ascii-spelling';
export { customFormat } from './custom/format';
export { escapeJob } from './engine/escaper';
export { unescapeJob } from './engine/unescaper';
export { firstLoss, type Storage, storedIn } from './storage';
export { peelLayers, SAMPLE, suggestFormats } from './suggest';
