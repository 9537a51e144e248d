// Our offers under the editor's "Paste As…".
import * as vscode from 'vscode';
import { describeRecipe, pasteOffersJob } from '../../core/convert';
import type { Job } from '../../core/text';
import { ANY_DOCUMENT } from '../shared/documents';
import { pasteOffer } from '../shared/edits';
import { runForUser, unlessCancelled } from '../shared/jobs';
import { Selected } from '../shared/snapshots';
import { storageOf } from '../shared/storage';
import { placeOf } from './place';

const PASTE_KIND = vscode.DocumentDropOrPasteEditKind.Text.append('escapade');

/** A format that cannot take the text is not offered. */
async function provide(
  document: vscode.TextDocument,
  ranges: readonly vscode.Range[],
  data: vscode.DataTransfer,
): Promise<vscode.DocumentPasteEdit[]> {
  const selected = new Selected(
    document,
    ranges.map(({ start, end }) => new vscode.Selection(start, end)),
  );
  const inserted = (await data.get('text/plain')?.asString()) ?? '';
  if (inserted === '') return [];
  const storage = await storageOf(document);
  const place = await placeOf(selected, 'nothing');
  function* job(): Job<vscode.DocumentPasteEdit[]> {
    const offers = [];
    for (const { recipe, results } of yield* pasteOffersJob(place, inserted, storage)) {
      const title = describeRecipe(recipe, results.names).replace('escaped', 'Paste Escaped');
      offers.push(pasteOffer(title, PASTE_KIND, selected, results.edits));
    }
    return offers;
  }
  return runForUser('Converting', selected, job());
}

export const registerPasteAs = (): vscode.Disposable =>
  vscode.languages.registerDocumentPasteEditProvider(
    ANY_DOCUMENT,
    {
      provideDocumentPasteEdits: (document, ranges, data, { triggerKind }) =>
        triggerKind === vscode.DocumentPasteTriggerKind.PasteAs
          ? unlessCancelled(provide(document, ranges, data))
          : undefined,
    },
    { providedPasteEditKinds: [PASTE_KIND], pasteMimeTypes: ['text/plain'] },
  );
