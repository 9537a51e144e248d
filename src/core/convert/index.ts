// The escape engines, and the way from a place to its result.
export { escapesTwice } from './already-escaped';
export { customFormat } from './custom/format';
export { lexedBeyond, type Results } from './edited';
export { escapeJob, escaperFor } from './engine/escaper';
export { unescapeJob } from './engine/unescaper';
export { insertionsJob, MAX_JUDGED, type Offer, offersJob, pasteOffersJob } from './offers';
export { isFoundBy, type PickerRow, pickerRowsJob } from './picker-rows';
export { describeRecipe, type Recipe, recipeForHere, stepsOf, withOptions } from './recipe';
export { Refusal, type WayOn } from './refusal';
export { changesAnything, type Conversion, goingOn, resultsJob } from './results';
export type { Defaults, Direction } from './steps';
export { firstLoss, type Storage } from './storage';
export { type Place, type Reach, type Target, targetsJob } from './targets';
export type { Question } from './trial';
