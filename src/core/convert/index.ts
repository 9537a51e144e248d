// The escape engines, and the way from a place to its result.
export { spelledFor } from './ascii-spelling';
export { customFormat } from './custom/format';
export { escapeJob } from './engine/escaper';
export { unescapeJob } from './engine/unescaper';
export { offersFor, pasteRecipes } from './offers';
export { type PickerRow, pickerRows, type Question } from './picker-rows';
export {
  changesHere,
  describeRecipe,
  type Recipe,
  recipeForHere,
  unclearTarget,
  withOptions,
} from './recipe';
export { type Conversion, goingOn, resultsJob, type WayOn } from './results';
export type { Defaults, Direction } from './steps';
export { firstLoss, type Storage, storedIn } from './storage';
export { peelLayers, SAMPLE, suggestFormats } from './suggest';
export { type Place, type Reach, type Target, targetsJob } from './targets';
