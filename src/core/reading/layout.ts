// Formats a text for reading, by the structure that is found in it.
import { languageOfValue } from '../fragments/value-language';
import type { Job } from '../text/job';
import { matchAt } from '../text/matching';
import type { Span } from '../text/span';
import { jsonLayoutJob, valueJob } from './json-layout';
import { hasParameters, urlLayoutJob } from './url-layout';

export interface Layout {
  readonly text: string;
  /** The stretches of the source that were laid out; none if it is as it was. */
  readonly structures: readonly Span[];
  /** Whether it is one JSON document. */
  readonly isJson: boolean;
}

/** `[1]` and `{}` are more likely words of the line. */
const JSON_START = /\{\s{0,99}"|\[\s{0,99}[{["]|"(?<!\\")(?:\\+")*(?:\{|\[(?:\\+"|[{[]))/;
const URL_START = /(?<![\w:/.+-])(?:[a-z][a-z\d+.-]{0,30}:\/)?\/[^\s"'<>]*/;
const START = new RegExp(`${JSON_START.source}|(${URL_START.source})`, 'gi');

/**
 * JSON is indented, with the JSON in its strings expanded, also in the midst of other text. A URL gets its parameters
 * listed if it is the whole text, or at the `cursor`. `listsUrls` is false for a text that has lost the escapes of its URL.
 */
export function* layoutJob(source: string, cursor?: number, listsUrls = true): Job<Layout> {
  const whole = [{ start: 0, end: source.length }];
  const trimmed = source.trim();
  const json = yield* jsonLayoutJob(trimmed);
  if (json !== undefined) return { text: json, structures: whole, isJson: true };
  if (listsUrls && hasParameters(trimmed))
    return { text: yield* urlLayoutJob(trimmed), structures: whole, isJson: false };

  const structures: Span[] = [];
  // An array in a script or a page is part of that.
  if (!['plaintext', 'json'].includes(languageOfValue(source).languageId))
    return { text: source, structures, isJson: false };
  let [text, copied] = ['', 0];
  for (let at = 0, match; (match = matchAt(START, source, at));) {
    const { index: start, 1: url } = match;
    const isPointedAt = url && cursor !== undefined && start <= cursor && cursor <= start + url.length;
    if (isPointedAt && hasParameters(url))
      return {
        text: yield* urlLayoutJob(url),
        structures: [{ start, end: start + url.length }],
        isJson: false,
      };
    const laid = url ? { end: start + (url.search(/[[{]|$/) || 1) } : yield* valueJob(source, start);
    const isString = laid.text?.[0] === '"';
    at = isString ? start + 1 : Math.max(start + 1, laid.end);
    if (laid.text !== undefined && !isString) {
      [text, copied] = [text + source.slice(copied, start) + laid.text, laid.end];
      structures.push({ start, end: laid.end });
    }
    yield at / source.length;
  }
  return { text: text + source.slice(copied), structures, isJson: false };
}
