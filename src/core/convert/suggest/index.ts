// What a text seems to be escaped in.
export { peelLayers } from './peel';
export { SAMPLE, type Suggestion, suggestFormats, suggestions } from './suggestions';
