// The definitions of the languages, and what a document is.
export { type DocumentIdentity, identify } from './identify';
export type { Language } from './parts/language';
