// A value that is edited apart from the document that spells it, and kept in step with it.
export {
  type Fragment,
  formatFragmentJob,
  type Host,
  literalFragmentJob,
  selectedLiteralJob,
} from './fragment';
export { type Halt, Link } from './link';
export { movedSpan } from './anchor';
export { oneEdit } from './changes';
export { carriedOver, type Tidying, untidied } from './tidying';
export { languageOfValue } from './value-language';
export { documentChangesJob, textOffset } from './view';
