// The selections of a document, in the core's terms.
import * as vscode from 'vscode';
import { type Defaults, type Place, type Reach, targetsJob } from '../../core/convert';
import type { Job } from '../../core/text';
import { analysisOf, xmlVersionOf } from '../shared/analyses';
import { spanOf } from '../shared/documents';
import { runForUser } from '../shared/jobs';
import { setting } from '../shared/settings';
import type { Selected } from '../shared/snapshots';

export const defaultsFor = (document: vscode.TextDocument): Defaults => ({
  options: { xmlVersion: xmlVersionOf(document) },
  keepsCrlf: setting(document, 'lineBreaks') === 'asIs',
});

export async function placeOf(selected: Selected, reach: Reach): Promise<Place> {
  const { document } = selected;
  const check = await analysisOf(document);
  function* job(): Job<Place> {
    const selections = selected.selections.map((selection) => ({
      ...spanOf(document, selection),
      line: spanOf(document, document.lineAt(selection.start).range),
    }));
    const isImplicit = reach !== 'nothing' && selections.every(({ start, end }) => start === end);
    yield* check.update(
      isImplicit ? Infinity : selections.reduce((last, { start }) => Math.max(last, start), 0),
    );
    const { language } = check;
    const targets = yield* targetsJob(check, language, selections, reach);
    return { lexed: check, language, targets, defaults: defaultsFor(document) };
  }
  return runForUser('Reading the selection', selected, job());
}
