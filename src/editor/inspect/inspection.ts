// Inspects a place in a document, reading only the text around it.
import type * as vscode from 'vscode';
import type { IncrementalCheck } from '../../core/check';
import { spelledFor } from '../../core/convert';
import { inspectIn, type Inspection } from '../../core/inspect';
import { contextAt } from '../../core/syntax';
import { xmlVersionOf } from '../shared/analyses';

/** How far to each side a grapheme is followed. */
const REACH = 4096;

export interface PlacedInspection extends Inspection {
  /** Whether the grapheme may go on beyond what was read. */
  readonly isCut: boolean;
  /** Whether the spelling means the same as the text, at this very place. */
  readonly isReplaceable: boolean;
}

export function inspectAt(
  document: vscode.TextDocument,
  check: IncrementalCheck,
  offset: number,
): PlacedInspection | undefined {
  const { source } = check;
  if (offset < 0 || offset >= source.length) return undefined;
  const base = Math.max(0, offset - REACH);
  const text = source.slice(base, Math.min(source.length, offset + REACH));
  const surroundings = {
    context: contextAt(check, offset),
    language: check.language,
    xmlVersion: xmlVersionOf(document),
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
