// What has changed between two texts of any size, so that the rest can keep its spelling.
import { editsBetween } from '../text/difference';
import { type Edit, growthOf } from '../text/edits';
import type { Job } from '../text/job';
import { matchEnd } from '../text/matching';

const BLOCK = 1024;
/** Up to this length, the fewest edits are looked for. */
const MAX_EXACT = 600;
/** Texts that agree for this long are taken to be in step again. */
const ANCHOR = 16;
const MAX_REACH = 16_384;
const STEP = 32_768;
const BLANKS = /[ \t\r\n]*/y;

/** How many units two texts share from these offsets on. */
function sharedFrom(one: string, start: number, other: string, otherStart: number): number {
  const most = Math.min(one.length - start, other.length - otherStart);
  let count = 0;
  while (count < most && one.charCodeAt(start + count) === other.charCodeAt(otherStart + count)) count++;
  return count;
}

/** The one edit between what the texts share at their ends. */
export function oneEdit(before: string, after: string): Edit {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head + BLOCK <= most && before.slice(head, head + BLOCK) === after.slice(head, head + BLOCK))
    head += BLOCK;
  head += sharedFrom(before, head, after, head);
  const last = (text: string, length: number): string => text.slice(-tail - length, text.length - tail);
  for (const length of [BLOCK, 1])
    while (head + tail + length <= most && last(before, length) === last(after, length)) tail += length;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

export const shifted = (edits: readonly Edit[], by: number): Edit[] =>
  edits.map(({ start, end, text }) => ({ start: start + by, end: end + by, text }));

/** Undefined unless the texts differ in white space alone, as they do after most formatters. */
export function* blankChangesJob(before: string, after: string): Job<Edit[] | undefined> {
  const edits: Edit[] = [];
  for (let [from, to, pause] = [0, 0, STEP]; ;) {
    const shared = sharedFrom(before, from, after, to);
    [from, to] = [from + shared, to + shared];
    if (from === before.length && to === after.length) return edits;
    const [end, next] = [matchEnd(BLANKS, before, from), matchEnd(BLANKS, after, to)];
    if (end === from && next === to) return undefined;
    const edit = oneEdit(before.slice(from, end), after.slice(to, next));
    edits.push({ start: from, end: from + edit.end, text: edit.text });
    [from, to] = [end, next];
    if (from < pause) continue;
    pause = from + STEP;
    yield from / before.length;
  }
}

/** Where the texts are in step again after a difference at these offsets; their ends, if that is far. */
function inStepAgain(before: string, from: number, after: string, to: number): [number, number] {
  for (let reach = 4 * ANCHOR; reach <= MAX_REACH; reach *= 4) {
    const near = before.slice(from, from + reach);
    let best: [number, number] | undefined;
    for (let skip = 0; skip < reach && to + skip + ANCHOR <= after.length; skip += reach / 64) {
      if (best && skip >= best[0] + best[1]) break;
      const found = near.indexOf(after.slice(to + skip, to + skip + ANCHOR));
      if (found >= 0 && (!best || found + skip < best[0] + best[1])) best = [found, skip];
    }
    if (best) return [from + best[0], to + best[1]];
  }
  return [before.length, after.length];
}

function* scatteredChangesJob(before: string, after: string): Job<Edit[]> {
  const edits: Edit[] = [];
  for (let [from, to] = [0, 0]; from < before.length || to < after.length;) {
    const [end, next] = inStepAgain(before, from, after, to);
    const [removed, added] = [before.slice(from, end), after.slice(to, next)];
    const isShort = removed.length + added.length <= 2 * MAX_EXACT;
    edits.push(...shifted(isShort ? editsBetween(removed, added) : [oneEdit(removed, added)], from));
    const shared = sharedFrom(before, end, after, next);
    [from, to] = [end + shared, next + shared];
    yield from / (before.length + 1);
  }
  return edits;
}

/** As `editsBetween`, but it keeps apart any number of changes. */
export function* changesJob(before: string, after: string): Job<Edit[]> {
  if (before === after) return [];
  const edit = oneEdit(before, after);
  const removed = before.slice(edit.start, edit.end);
  if (removed === '' || edit.text === '') return [edit];
  const edits =
    (yield* blankChangesJob(removed, edit.text)) ??
    (removed.length + edit.text.length <= 2 * MAX_EXACT
      ? editsBetween(removed, edit.text)
      : yield* scatteredChangesJob(removed, edit.text));
  return shifted(edits, edit.start);
}

/** One's own changes of a text, made to follow another's. Undefined if any two touch. */
export function rebased(own: readonly Edit[], others: readonly Edit[]): Edit[] | undefined {
  const result: Edit[] = [];
  let [index, shift] = [0, 0];
  for (const { start, end, text } of own) {
    for (let other; (other = others[index]) && other.start <= end; index++) {
      if (other.end >= start) return undefined;
      shift += growthOf(other);
    }
    result.push({ start: start + shift, end: end + shift, text });
  }
  return result;
}
