// What a hover explains, and at what length.
import type { IncrementalCheck } from '../check/incremental';
import { decodedAt } from '../reading/decoded';
import { contextAt, quotedInLine } from '../syntax/place';
import { MAX_TOKEN } from '../syntax/window';
import { isZeroWidth } from '../unicode/visible';
import { inspectAt, type PlacedInspection } from './inspect-at';
import { isPlainAscii } from './pointed-at';

export interface Hovered extends PlacedInspection {
  /** Whether one line will do. */
  readonly isBrief: boolean;
  /** The rules that report it. Their messages stand above the hover. */
  readonly rules: readonly string[];
}

export interface Hover {
  readonly characters: readonly Hovered[];
  /** The value of the literal, if it has escapes, and an offset at which it can be edited. */
  readonly decoded?: { readonly value: string; readonly offset: number };
  readonly isXml: boolean;
}

/** A letter or digit with its marks, or punctuation that belongs to a script, as the Chinese comma does. */
const ORDINARY = /^(?:[\p{L}\p{Nd}]|(?![\0-\u0370\u2000-\u2E7F])\p{P})[\p{L}\p{M}]*$/u;
/** The last are the letters of mathematics. */
const NOTABLE =
  /[\p{Default_Ignorable_Code_Point}\p{Extended_Pictographic}\u2100-\u214F\u{1D400}-\u{1D7FF}]/u;

/** With no grammar, all of a program that is not in quotes is taken for it. */
function isInCommentOrName(check: IncrementalCheck, offset: number): boolean {
  const { language, source } = check;
  if (language.hasGrammar) return ['comment', 'code', 'markup'].includes(contextAt(check, offset).kind);
  if (language.content !== 'program' || language.id === 'unknown' || language.format) return false;
  const before = source
    .slice(Math.max(0, offset - MAX_TOKEN), offset)
    .split('\n')
    .at(-1) as string;
  const after = source.slice(offset, Math.min(source.length, offset + MAX_TOKEN)).split('\n', 1)[0] as string;
  return !quotedInLine(before + after, before.length);
}

/** Undefined if it deserves no hover. */
function hovered(check: IncrementalCheck, inspection: PlacedInspection, mode: unknown): Hovered | undefined {
  const { start, end, text, escape } = inspection;
  if (/^[\r\n]+$/.test(text) && !escape) return undefined;
  const isPlain = !escape && isPlainAscii(text);
  // Of a finding that spans plain words, only the first character is worth explaining.
  const rules = check
    .findingsIn(start, end, 8)
    .filter((finding) => (isPlain ? finding.start === start : finding.start < end && finding.end > start))
    .map(({ rule }) => rule);
  const full = { ...inspection, rules, isBrief: false };
  if (mode === 'all' || rules.length > 0) return full;
  if (mode === 'problems' || isPlain) return undefined;
  if (mode === 'nonAscii' || escape || !ORDINARY.test(text) || NOTABLE.test(text)) return full;
  return isInCommentOrName(check, start) ? undefined : { ...full, isBrief: true };
}

/** The grapheme or the escape at an offset. The check must be up to date as far as LITERAL_REACH beyond it. */
export const pointedAt = (check: IncrementalCheck, offset: number): PlacedInspection | undefined =>
  offset >= 0 && offset < check.source.length
    ? inspectAt(check, offset, decodedAt(check, offset)?.escape)
    : undefined;

/** `mode` is the value of the setting. The check must be up to date as far as LITERAL_REACH beyond the offset. */
export function hoverAt(check: IncrementalCheck, offset: number, mode: unknown): Hover {
  const { language } = check;
  const { escape, value, offset: editAt = offset } = decodedAt(check, offset) ?? {};
  const here = inspectAt(check, offset, escape);
  // The pointer cannot rest on a zero-width character, so its neighbours show it.
  const neighbour = (at: number): PlacedInspection | undefined => {
    const found = inspectAt(check, at);
    return found && !found.escape && isZeroWidth(found.text) ? found : undefined;
  };
  const isAtLineEnd = !here || (/^[\r\n]/.test(here.text) && !here.escape);
  const characters = [
    neighbour((here?.start ?? offset) - 1),
    here,
    isAtLineEnd ? undefined : neighbour(here.end),
  ]
    .map((each) => each && hovered(check, each, mode))
    .filter((each) => each !== undefined);

  // The running text of a page is read as it stands.
  const isProse = !language.isXml && ['text', 'prose'].includes(contextAt(check, offset).kind);
  const isAsked = mode === 'problems' ? false : escape || (mode !== 'nonAscii' && !isProse && !isAtLineEnd);
  return {
    characters,
    decoded: value !== undefined && isAsked ? { value, offset: editAt } : undefined,
    isXml: language.isXml === true,
  };
}
