import { identify } from '../../src/core/languages/identify';
import { respelledJob } from '../../src/core/reading/respelled';
import { applyEdits } from '../../src/core/text/edits';
import { finish } from '../../src/core/text/job';

/** The text after Make Readable or Make ASCII, and how many things were left for each reason. */
export function respelled(goal, text, fileName, { spans = [{ start: 0, end: text.length }], ...file } = {}) {
  const setting = { language: identify({ fileName }, text), encoding: 'utf8', ...file };
  const { edits, left } = finish(respelledJob(goal, text, spans, setting));
  return {
    text: applyEdits(text, edits),
    left: Object.fromEntries(left.map(({ reason, count }) => [reason, count])),
  };
}
