// Turns changes of a value into edits of its literal, in more and more careful ways.
import type { WriteOptions } from '../syntax/lexer';
import { type Edit, growthOf } from '../text/edits';
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { cutBefore, splitsPair } from '../unicode/code-points';
import { toSource } from './decode';
import type { Literal } from './literal';
import { spell, UNSAFE_REACH, unsafeIn } from './spell';

/** How much more is escaped, or spelled anew, than the changed text needs by itself. */
export interface Care {
  readonly escapesFirst?: boolean;
  readonly escapesLast?: boolean;
  /** How many characters on each side of a change are spelled anew. */
  readonly reach?: number;
}

/** In the order in which they keep the most of what a person would have written. */
export const CARE: readonly Care[] = [
  {},
  { escapesFirst: true },
  { escapesLast: true },
  { escapesFirst: true, escapesLast: true },
  { reach: 1 },
  { reach: 1, escapesLast: true },
  { reach: 1, escapesFirst: true, escapesLast: true },
  { reach: Infinity },
];

const STEP = 16_384;

/** A stretch of the old value, and the one in the new value that takes its place. */
interface Stretch {
  readonly from: Span;
  readonly to: Span;
}

const widened = ({ from, to }: Stretch, before: number, after: number): Stretch => ({
  from: { start: from.start - before, end: from.end + after },
  to: { start: to.start - before, end: to.end + after },
});

/** Moves an offset out of an escape or a surrogate pair. */
function aligned(literal: Literal, offset: number, side: keyof Span): number {
  const at = Math.max(0, Math.min(literal.value.length, offset));
  const escape = literal.escapes.after('value', at);
  if (escape && escape.value.start < at) return escape.value[side];
  return splitsPair(literal.value, at) ? at + (side === 'start' ? -1 : 1) : at;
}

/** The raw characters next to a change that it makes unsafe, as "$" is by a "{" after it. */
function endangered(literal: Literal, value: string, stretch: Stretch, room: Span): Stretch[] {
  const { from, to } = stretch;
  const sides = [
    { start: Math.max(room.start, from.start - UNSAFE_REACH), end: from.start, shift: to.start - from.start },
    { start: from.end, end: Math.min(room.end, from.end + UNSAFE_REACH), shift: to.end - from.end },
  ];
  return sides.flatMap(({ start, end, shift }) => {
    const now = unsafeIn(literal.kind, value, { start: start + shift, end: end + shift });
    const already = now.size > 0 ? unsafeIn(literal.kind, literal.value, { start, end }) : now;
    const isRaw = (at: number): boolean =>
      !((literal.escapes.after('value', at)?.value.start ?? Infinity) <= at);
    return [...now]
      .filter((at) => !already.has(at - shift) && isRaw(at - shift))
      .map((at) => ({ from: { start: at - shift, end: at - shift + 1 }, to: { start: at, end: at + 1 } }));
  });
}

/** What has to be spelled anew, in order: whole characters and whole escapes. */
function stretchesFor(literal: Literal, changes: readonly Edit[], value: string, reach: number): Stretch[] {
  let shift = 0;
  const changed = changes.flatMap((change, index) => {
    const start = change.start + shift;
    shift += growthOf(change);
    const stretch = { from: change, to: { start, end: start + change.text.length } };
    const room = {
      start: changes[index - 1]?.end ?? 0,
      end: changes[index + 1]?.start ?? literal.value.length,
    };
    return [stretch, ...endangered(literal, value, stretch, room)];
  });
  changed.sort((a, b) => a.to.start - b.to.start || a.from.start - b.from.start || a.to.end - b.to.end);

  const result: Stretch[] = [];
  let group: (Stretch & Span) | undefined;
  const close = (): unknown =>
    group && result.push(widened(group, group.from.start - group.start, group.end - group.from.end));
  for (const { from, to } of changed) {
    const [start, end] = [
      aligned(literal, from.start - reach, 'start'),
      aligned(literal, from.end + reach, 'end'),
    ];
    if (group && start <= group.end && from.end >= group.from.end) {
      group = {
        from: { start: group.from.start, end: from.end },
        to: { start: group.to.start, end: to.end },
        start: group.start,
        end,
      };
    } else if (!group || start > group.end) {
      close();
      group = { from, to, start, end };
    }
  }
  close();
  return result;
}

/** The edits, or the offset in the new value of a character that the literal cannot hold. */
export function* respellJob(
  literal: Literal,
  changes: readonly Edit[],
  value: string,
  { escapesFirst, escapesLast, reach = 0 }: Care,
  options: WriteOptions,
): Job<Edit[] | number> {
  const edits: Edit[] = [];
  for (const { from, to } of stretchesFor(literal, changes, value, reach)) {
    let text = '';
    for (let start = to.start, end; start < to.end; start = end) {
      end = Math.min(to.end, cutBefore(value, start + STEP));
      const escaped = unsafeIn(literal.kind, value, { start, end }, options);
      if (escapesFirst && start === to.start) escaped.add(start);
      if (escapesLast && end === to.end) escaped.add(cutBefore(value, end - 1));
      const piece = spell(literal.kind, value, { start, end }, escaped);
      if (typeof piece === 'number') return piece;
      text += piece;
      yield end / value.length;
    }
    const end = toSource(literal, from.end);
    edits.push({ start: from.start === from.end ? end : toSource(literal, from.start, true), end, text });
  }
  return edits;
}
