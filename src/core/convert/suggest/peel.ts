// Takes off one layer of escapes after another, and stops before one that may be the text itself.
import type { Format } from '../../formats/parts/format';
import { FORMATS } from '../../formats/registry';
import { ConversionError } from '../../text/conversion-error';
import { finish } from '../../text/job';
import { unescapeJob } from '../engine/unescaper';
import { type Suggestion, suggestions } from './suggestions';

const MAX_LAYERS = 8;

export interface Layer extends Suggestion {
  /** The text with this layer, and those before it, taken off. */
  readonly text: string;
}

function isJsonDocument(text: string): boolean {
  try {
    return /^\s*[[{]/.test(text) && typeof JSON.parse(text) === 'object';
  } catch {
    return false;
  }
}

const count = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

/** A drive, a share or a relative path whose backslashes are not doubled. */
const WINDOWS_PATH = /(?<![\w\\])(?:[A-Za-z]:|\.\.?|%\w+%|\\\\[\w.$-]+)\\(?![\\"'])/;

/** Whether the backslashes of the text are all of one layer. Under another, `\t` alone may be `dir\temp`. */
function isEscapedThroughout(text: string, { options }: Suggestion, isFirst: boolean): boolean {
  const bare = text.replace(/\\[^]/g, '');
  const isInsideQuotes = !options.quotes && bare.includes('"') && text.includes('\\"');
  const isCertain =
    isFirst || options.quotes === true || /\\(?:["'\\]|u\{?[0-9A-F]{4}|x[0-9A-F]{2})/i.test(text);
  return isCertain && !isInsideQuotes && !WINDOWS_PATH.test(text);
}

const CONTROLS = /(?![\t\n\r])\p{Cc}/gu;

function damages(before: string, layer: Layer, isFirst: boolean): boolean {
  if (isJsonDocument(before) && !isJsonDocument(layer.text)) return true;
  const readsBackslashes = count(/\\/g, layer.text) < count(/\\/g, before);
  if (readsBackslashes && (isJsonDocument(before) || !isEscapedThroughout(before, layer, isFirst)))
    return true;
  if (isFirst) return false;
  // Under a layer, a plus sign or a pair of quotes is more likely text than a further layer.
  const onlyDropsQuotes = before.replace(/["']/g, '') === layer.text.replace(/["']/g, '');
  const onlyDropsPluses = before.replaceAll('+', ' ') === layer.text;
  const isGuess = layer.options.charset?.startsWith('utf-16') === false;
  const isShort = layer.format.wraps === true && before.length < 12;
  return (
    onlyDropsQuotes ||
    onlyDropsPluses ||
    isGuess ||
    isShort ||
    count(CONTROLS, layer.text) > count(CONTROLS, before)
  );
}

function peel(text: string, among: readonly Format[]): Layer | undefined {
  const [best] = suggestions(text, among);
  try {
    return best && { ...best, text: finish(unescapeJob(best.format, text, best.options)) };
  } catch (error) {
    if (error instanceof ConversionError) return undefined;
    throw error;
  }
}

/** Unescapes by the best fit for as long as that is safe: `%2526amp%253B` has three layers. */
export function peelLayers(text: string, among: readonly Format[] = FORMATS): Layer[] {
  const layers: Layer[] = [];
  for (let layer; layers.length < MAX_LAYERS && (layer = peel(text, among)); text = layer.text) {
    if (damages(text, layer, layers.length === 0)) break;
    layers.push(layer);
  }
  return layers;
}
