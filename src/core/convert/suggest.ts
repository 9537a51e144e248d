// Which format a text seems to be escaped in.
import type { Format } from '../formats/parts/format';
import { FORMATS } from '../formats/registry';
import { ConversionError } from '../text/conversion-error';
import { finish } from '../text/job';
import { tokensOf, unescapeJob } from './engine/unescaper';

/** How much of a text is looked at. */
export const SAMPLE = 2000;
/** An escape that the end of the sample cuts in two is not held against a format. */
const CUT_MARGIN = 32;
const MAX_LAYERS = 8;

/**
 * The number of units in escapes that are typical of the format; 0 if the format cannot read the text.
 * The shorter result breaks a tie, as when three escapes are the bytes of one character.
 */
function score(format: Format, text: string): number {
  const sample = text.slice(0, SAMPLE);
  const evidence = (format.evidence && sample.match(format.evidence)?.join('').length) ?? 0;
  if (evidence === 0) return 0;
  let changes = false;
  let saved = 0;
  for (const [start, token] of tokensOf(format, sample)) {
    if (text.length > SAMPLE && token.end > SAMPLE - CUT_MARGIN) return evidence + saved / SAMPLE;
    // Many words are Base64 by chance, and decode to controls.
    if (token.value === undefined || (format.wraps && /(?![\t\n\r])\p{C}/u.test(token.value))) return 0;
    saved += token.end - start - token.value.length;
    changes ||= token.value !== sample.slice(start, token.end);
  }
  return changes ? evidence + saved / SAMPLE : 0;
}

/** The formats that the text looks escaped in, the best fit first. Ties keep the order of `among`. */
export function suggestFormats(text: string, among: readonly Format[] = FORMATS): Format[] {
  return among
    .map((format) => ({ format, score: score(format, text) }))
    .filter((entry) => entry.score > 0)
    .sort((a, b) => b.score - a.score)
    .map((entry) => entry.format);
}

export interface Layer {
  readonly format: Format;
  /** The text with this layer, and those before it, taken off. */
  readonly text: string;
}

/** Unescapes by the best fit for as long as there is one: `%2526amp%253B` has three layers. */
export function peelLayers(text: string, among: readonly Format[] = FORMATS): Layer[] {
  const layers: Layer[] = [];
  while (layers.length < MAX_LAYERS) {
    // Under a layer, a plus sign or a pair of quotes is more likely text than a further layer.
    const format = suggestFormats(text, among).find(
      () => layers.length === 0 || /[%&\\]|^[\w+/=-]{12,}$/.test(text),
    );
    if (!format) break;
    try {
      text = finish(unescapeJob(format, text));
    } catch (error) {
      if (error instanceof ConversionError) break;
      throw error;
    }
    layers.push({ format, text });
  }
  return layers;
}
