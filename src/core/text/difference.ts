import diffSequences from 'diff-sequences';
import type { Edit } from './edits';
import type { Span } from './span';

/** A diff takes time in the square of what differs. Past this many comparisons, a coarser one has to do. */
const MAX_COMPARISONS = 2_000_000;

/** Under Node's rules for CommonJS, the function is one level further down. */
const diff = (diffSequences as unknown as { default?: typeof diffSequences }).default ?? diffSequences;

/** The stretches that two texts do not share; undefined if that is too much work. */
function unshared(before: string, after: string): [Span, Span][] | undefined {
  const found: [Span, Span][] = [];
  let [from, to, comparisons] = [0, 0, 0];
  const share = (count: number, start: number, otherStart: number): void => {
    if (start > from || otherStart > to)
      found.push([
        { start: from, end: start },
        { start: to, end: otherStart },
      ]);
    [from, to] = [start + count, otherStart + count];
  };
  const tooMuch = new Error();
  const isSame = (index: number, otherIndex: number): boolean => {
    if (++comparisons > MAX_COMPARISONS + 4 * before.length) throw tooMuch;
    return before[index] === after[otherIndex];
  };
  try {
    diff(before.length, after.length, isSame, share);
  } catch (error) {
    if (error === tooMuch) return undefined;
    throw error;
  }
  share(0, before.length, after.length);
  return found;
}

/** Edits that turn one text into the other and touch little else. One may end inside a surrogate pair. */
export function editsBetween(before: string, after: string): Edit[] {
  let [head, tail] = [0, 0];
  const shorter = Math.min(before.length, after.length);
  while (head < shorter && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  while (tail < shorter - head && before.at(-tail - 1) === after.at(-tail - 1)) tail++;
  const [removed, added] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  const whole: [Span, Span] = [
    { start: 0, end: removed.length },
    { start: 0, end: added.length },
  ];
  return (unshared(removed, added) ?? [whole]).map(([from, to]) => ({
    start: head + from.start,
    end: head + from.end,
    text: added.slice(to.start, to.end),
  }));
}
