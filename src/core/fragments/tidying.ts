// Tells what a save has done to a text from what its user did before. An editor reports both alike.
import { applyEdits, growthOf } from '../text/edits';
import { finish } from '../text/job';
import { blankChangesJob, oneEdit, shifted } from './changes';

/** A change of the side text. */
export interface Tidying {
  /** The text before it. */
  readonly before: string;
  /** Whether the editor went on to the save with no pause after it. */
  readonly isOfSave: boolean;
  /** Whether it was just before, and the save has a step that waits, such as a formatter. */
  readonly mayBeOfSave: boolean;
}

const trimmed = (text: string): string => text.replace(/(?<![ \t])[ \t]+$/gm, '');

/** The text as it was before the save tidied its white space. `changes` are the latest ones, in order. */
export function untidied(text: string, changes: readonly Tidying[]): string {
  for (const { before, isOfSave, mayBeOfSave } of changes.toReversed()) {
    const isTidying = isOfSave
      ? finish(blankChangesJob(before, text)) !== undefined
      : mayBeOfSave && trimmed(before) === text;
    if (!isTidying) break;
    text = before;
  }
  return text;
}

/** What is meant once the user has changed `tidied` to `now`, before the tidying that led from `meant` was taken back. */
export function carriedOver(meant: string, tidied: string, now: string): string {
  if (meant === tidied || meant === now) return now;
  const typed = oneEdit(tidied, now);
  const undoing = finish(blankChangesJob(tidied, meant)) ?? [];
  const after = undoing.filter(({ start, end }) => start >= typed.end && end > typed.start);
  return applyEdits(now, [
    ...undoing.filter(({ end }) => end <= typed.start),
    ...shifted(after, growthOf(typed)),
  ]);
}
