// The edits that give a fragment another value, as a document will hold them.
import { editedJob, withLineEnd } from '../convert/edited';
import { firstLoss } from '../convert/storage';
import { ConversionError } from '../text/conversion-error';
import { applyEdits, type Edit } from '../text/edits';
import type { Job } from '../text/job';
import type { Span } from '../text/span';
import { shifted } from './changes';
import type { Fragment, Host, Way, Written } from './fragment';
import { exactlyAt } from './locate';
import type { Spelling } from './spellings';
import { documentChangesJob, withLf } from './view';

function* valueAfterJob(host: Host, way: Way, { edits, span }: Written): Job<string | undefined> {
  const lexed = yield* editedJob(host.lexed, edits);
  return (yield* exactlyAt({ ...host, lexed }, way, span))?.value;
}

/** The way back from the fragment's spelling to an earlier one, if that still reads as it did. */
export function* restoreJob(
  host: Host,
  { way, outer }: Fragment,
  now: Spelling,
  earlier: Spelling,
): Job<Written | undefined> {
  if (earlier.text === now.text) return undefined;
  // Other quotes are written as one edit, by which Undo in the document is recognized.
  const edits =
    earlier.inner.start === now.inner.start && earlier.text[0] === now.text[0]
      ? shifted(yield* documentChangesJob(now.text, earlier.text), outer.start)
      : [{ ...outer, text: earlier.text }];
  const written = {
    edits,
    span: { start: outer.start + earlier.inner.start, end: outer.start + earlier.inner.end },
  };
  return (yield* valueAfterJob(host, way, written)) === earlier.value ? written : undefined;
}

/** Throws a ConversionError if the place or its file cannot hold the result. */
export function* writeJob(host: Host, fragment: Fragment, changes: readonly Edit[]): Job<Written> {
  const meant = yield* fragment.write(changes);
  // The editor gives each raw line break the document's line ending.
  const { edits, spans } = withLineEnd({ edits: meant.edits, spans: [meant.span] }, host.defaults.lineEnd);
  const written = { edits, span: spans[0] as Span };
  for (const { start, end, text } of edits) {
    const loss = firstLoss(host.storage, text, host.lexed.source.slice(start, end));
    if (loss) throw new ConversionError('illegal-character', `The result has ${loss}.`);
  }
  const { way } = fragment;
  if (way.isLiteral && edits.every(({ text }, index) => text === meant.edits[index]?.text)) return written;
  const value = yield* valueAfterJob(host, way, written);
  if (value !== undefined && withLf(value) === withLf(applyEdits(fragment.value, changes))) return written;
  throw new ConversionError('illegal-character', 'The text would not be read back from its place.');
}
