// The selections of a document, in the core's terms.
import * as vscode from 'vscode';
import { type Defaults, lexedBeyond, type Place, type Reach, targetsJob } from '../../core/convert';
import type { Job } from '../../core/text';
import { analysisOf, xmlVersionOf } from '../shared/analyses';
import { spanOf } from '../shared/documents';
import { runForUser } from '../shared/jobs';
import { setting } from '../shared/settings';
import type { Selected } from '../shared/snapshots';

export const defaultsFor = (document: vscode.TextDocument): Defaults => ({
  options: { xmlVersion: xmlVersionOf(document) },
  keepsCrlf: setting(document, 'lineBreaks') === 'asIs',
  lineEnd: document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n',
});

export async function placeOf(selected: Selected, reach: Reach): Promise<Place> {
  const { document } = selected;
  const check = await analysisOf(document);
  function* job(): Job<Place> {
    const selections = selected.selections.map((selection) => ({
      ...spanOf(document, selection),
      line: spanOf(document, document.lineAt(selection.start).range),
    }));
    const last = selections.reduce((offset, { start }) => Math.max(offset, start), 0);
    yield* check.update(last);
    const [lexed, { language }] = [lexedBeyond(check, last), check];
    const targets = yield* targetsJob(lexed, language, selections, reach);
    return { lexed, language, targets, defaults: defaultsFor(document) };
  }
  return runForUser('Reading the selection', selected, job());
}
