// The loops that see every unit of a document, in AssemblyScript. `npm run generate` compiles them to WebAssembly.
// src/core/text/kernel.ts is their one caller, and each has a counterpart in TypeScript with the same effect.
export { passFaultless } from './markup';
export { CAPACITY, prepare, TABLE_SIZE, TABLES } from './memory';
export { nextTrigger, nextTriple, prepareTable } from './search';
