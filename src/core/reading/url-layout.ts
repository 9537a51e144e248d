// Lists the parameters of a URL one to a line. Each is decoded only after the URL is cut, so an escaped "&" stays in it.
import type { Job } from '../text/job';
import { visible } from '../unicode/visible';
import { indentation, jsonLayoutJob } from './json-layout';

const MAX_DEPTH = 16;
const WITH_PARAMETERS = /^(?:[a-z][a-z\d+.-]*:|\.{0,2}\/|[\w.-]+(?=[/?])|(?=\?))[^\s?#"<>]*[?#][^\s=]*=\S*$/i;
const QUERY = /^[\w.%[\]-]+=[^\s&]*(?:&[\w.%[\]-]+(?:=[^\s&]*)?)+$/;
const ESCAPED_AGAIN = /^(?:[a-z][a-z\d+.-]*%(?:25)*3A)?%(?:25)*(?:2F|7B)/i;

export const hasParameters = (text: string): boolean => WITH_PARAMETERS.test(text) || QUERY.test(text);

/** Bytes that are not UTF-8 stay as they are. */
const decoded = (text: string, decode = decodeURIComponent): string =>
  text.replace(/(?:%[0-9A-Fa-f]{2})+/g, (run) => {
    try {
      return decode(run);
    } catch {
      return run;
    }
  });

const shown = (text: string): string => visible(text, text.length);

function* valueLines(value: string, depth: number): Job<string | undefined> {
  if (depth > MAX_DEPTH) return undefined;
  if (hasParameters(value)) return yield* urlLayoutJob(value, depth);
  const json = yield* jsonLayoutJob(value, depth);
  if (json !== undefined) return indentation(depth) + json;
  const again = ESCAPED_AGAIN.test(value) ? decoded(value) : value;
  return again === value ? undefined : yield* valueLines(again, depth);
}

function* parameterLines(query: string, depth: number, hasPlusForSpace: boolean): Job<string[]> {
  const lines = [];
  for (const pair of query.split('&').filter(Boolean)) {
    const text = (part: string): string => decoded(hasPlusForSpace ? part.replaceAll('+', ' ') : part);
    const cut = pair.includes('=') ? pair.indexOf('=') : pair.length;
    const [name, value] = [indentation(depth) + shown(text(pair.slice(0, cut))), text(pair.slice(cut + 1))];
    const nested = yield* valueLines(value, depth + 1);
    if (nested !== undefined) lines.push(`${name} =\n${nested}`);
    else lines.push(cut === pair.length ? name : `${name} =${value && ' '}${shown(value)}`);
    yield 0;
  }
  return lines;
}

/** For a text that `hasParameters`. A fragment may be a route with a query of its own, or a list of parameters. */
export function* urlLayoutJob(url: string, depth = 0): Job<string> {
  if (!WITH_PARAMETERS.test(url)) return (yield* parameterLines(url, depth, true)).join('\n');
  const [, base = '', query = '', fragment] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/.exec(url) ?? [];
  const lines = [
    indentation(depth) + shown(decoded(base || '?', decodeURI)),
    ...(yield* parameterLines(query, depth + 1, !/^(?:mailto|sms):/i.test(url))),
  ];
  if (fragment !== undefined) {
    const [, route = '', pairs = ''] = /^(?:([^?=]*)(?:\?|$))?(.*)$/.exec(fragment) ?? [];
    lines.push(`${indentation(depth + 1)}#${shown(decoded(route, decodeURI))}`);
    return [...lines, ...(yield* parameterLines(pairs, depth + 2, true))].join('\n');
  }
  return lines.join('\n');
}
