// Inspects a place in a text of any length, reading only what is around it.
import type { IncrementalCheck } from '../check/incremental';
import { spelledFor } from '../convert/ascii-spelling';
import { contextAt } from '../syntax/place';
import { readDeclaration } from '../syntax/xml/declaration';
import type { Escape } from './escape-at';
import { inspectIn, type Inspection } from './inspect';

/** How far to each side a grapheme is followed. */
const REACH = 4096;

export interface PlacedInspection extends Inspection {
  /** Whether the grapheme may go on beyond what was read. */
  readonly isCut: boolean;
  /** Whether the spelling means the same as the text, at this very place. */
  readonly isReplaceable: boolean;
}

/** `escape` is the one that the literal has at the offset. */
export function inspectAt(
  check: IncrementalCheck,
  offset: number,
  escape?: Escape,
): PlacedInspection | undefined {
  const { source } = check;
  if (offset < 0 || offset >= source.length) return undefined;
  const base = Math.max(0, offset - REACH);
  const text = source.slice(base, Math.min(source.length, offset + REACH));
  const surroundings = {
    context: contextAt(check, offset),
    language: check.language,
    xmlVersion: check.language.isXml ? readDeclaration(source).version : undefined,
    // Nobody needs \n or \\ explained.
    escape:
      escape && escape.end - escape.start > 2 && escape.end - escape.start < REACH
        ? { ...escape, start: escape.start - base, end: escape.end - base }
        : undefined,
  };
  const found = inspectIn(text, offset - base, surroundings);
  if (!found) return undefined;
  const isEscaped = !surroundings.language.isXml && text[found.start - 1] === '\\';
  return {
    ...found,
    start: base + found.start,
    end: base + found.end,
    isCut: (found.start === 0 && base > 0) || (found.end === text.length && base + found.end < source.length),
    // A mark can cling to a quote or to the ">" of a tag, which must not be replaced with it.
    isReplaceable:
      found.spelling !== undefined &&
      !found.escape &&
      !isEscaped &&
      contextAt(check, base + found.start) === contextAt(check, base + found.end) &&
      found.spelling === spelledFor(surroundings.context, found.text, surroundings.xmlVersion),
  };
}
