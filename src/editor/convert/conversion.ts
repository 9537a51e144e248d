// Converts all targets or none. A refusal gives the place and the cause, and offers the ways on.
import type * as vscode from 'vscode';
import { firstLoss, type Storage } from '../../core/convert';
import type { FormatOptions } from '../../core/formats';
import { ConversionError, type Job, locator } from '../../core/text';
import { guarded, type Result } from '../shared/commands';
import { editDocument, selectResults, withLineEnding } from '../shared/edits';
import { runForUser } from '../shared/jobs';
import { type Choices, type Outcome, refuse, refuseStale, succeed } from '../shared/messages';
import { reveal, type Snapshot } from '../shared/snapshots';
import { storageOf } from '../shared/storage';
import type { Target } from './targets';

export interface Conversion {
  /** What the targets were read from. */
  readonly snapshot: Snapshot;
  readonly targets: readonly Target[];
  /** Text that is converted in place of each target's own. */
  readonly clipboard?: string;
  /** `choice` is what the user chose after a refusal. */
  convert(target: Target, storage: Storage, choice: FormatOptions): Job<string>;
  /** Says what was done: "escaped as JSON string". */
  readonly summary: string;
  /** Whether there are escapes, which can be left as they are. */
  readonly decodes?: boolean;
}

/** Where the results go. */
export interface Destination {
  readonly storage: Storage;
  /** Whether the results go back where they came from, so that what was there already is not lost by them. */
  readonly isInPlace?: boolean;
  deliver(results: string[], conversion: Conversion): Result;
}

/** Replaces the targets. What was converted stays selected; after what was inserted comes the cursor. */
export async function inPlace(
  document: vscode.TextDocument,
  select: 'text' | 'end' = 'text',
): Promise<Destination> {
  return {
    storage: await storageOf(document),
    isInPlace: true,
    async deliver(results, { snapshot, targets, summary }) {
      const edits = targets.map(({ start, end }, index) => ({
        start,
        end,
        text: withLineEnding(document, results[index] as string),
      }));
      const changes = edits.filter((edit, index) => edit.text !== targets[index]?.text);
      if (changes.length === 0) return succeed(`nothing changes when ${summary}`);
      const refusal = await editDocument(snapshot, changes);
      if (!refusal) selectResults(snapshot, edits, select);
      return refusal ?? succeed(summary);
    },
  };
}

function placeOf({ snapshot: { document }, clipboard }: Conversion, target: Target, offset: number): string {
  if (clipboard !== undefined) {
    const { line, column } = locator(clipboard)(offset);
    return `Line ${line + 1}, column ${column + 1} of the clipboard`;
  }
  // The status bar counts columns in code points, and so does this.
  const { line, character } = document.positionAt(target.start + offset);
  const pairs =
    document
      .lineAt(line)
      .text.slice(0, character)
      .match(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)?.length ?? 0;
  return `Line ${line + 1}, column ${character - pairs + 1}`;
}

function choicesFor(
  { code }: ConversionError,
  { decodes }: Conversion,
  retry: (choice: FormatOptions) => unknown,
): Choices {
  const keep: Choices = decodes ? { 'Decode the Rest': () => retry({ malformed: 'keep' }) } : {};
  if (code === 'malformed-escape') return keep;
  return code === 'illegal-character'
    ? { Replace: () => retry({ illegal: 'replace' }), Remove: () => retry({ illegal: 'remove' }), ...keep }
    : {};
}

export async function carryOut(
  conversion: Conversion,
  destination: Destination,
  choice: FormatOptions = {},
): Result {
  const { snapshot, targets } = conversion;
  const { storage, isInPlace } = destination;
  if (snapshot.isStale()) return refuseStale();
  const retry = (more: FormatOptions): Result =>
    guarded(async () => {
      await reveal(snapshot.document);
      return carryOut(conversion, destination, { ...choice, ...more });
    });

  function* job(): Job<string[] | Outcome> {
    const results = [];
    for (const target of targets) {
      try {
        const result = yield* conversion.convert(target, storage, choice);
        const loss = firstLoss(storage, result);
        if (loss && !(isInPlace && loss === firstLoss(storage, target.text))) {
          return refuse(`${placeOf(conversion, target, 0)}: the result has ${loss}. Nothing was changed.`);
        }
        results.push(result);
      } catch (error) {
        if (!(error instanceof ConversionError) || error.length === 0) throw error;
        return refuse(
          `${placeOf(conversion, target, error.offset)}: ${error.reason} Nothing was changed.`,
          choicesFor(error, conversion, retry),
        );
      }
      yield results.length / targets.length;
    }
    return results;
  }
  const results = await runForUser('Converting', snapshot, job());
  return Array.isArray(results) ? destination.deliver(results, conversion) : results;
}
