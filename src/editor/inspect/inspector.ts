// "Inspect Selection" and "Compare Characters": a tree view of what texts are made of.
import * as vscode from 'vscode';
import { compareJob, type Difference, type Totals, totalsJob } from '../../core/inspect';
import type { Job, Span } from '../../core/text';
import { visible } from '../../core/unicode';
import { command, editorCommand, fieldsOf, type Result } from '../shared/commands';
import { rangeOf, spanOf } from '../shared/documents';
import { runForUser, runJob, unlessCancelled } from '../shared/jobs';
import { plural, refuse, refuseStale } from '../shared/messages';
import { editorOf, type Selected, type Snapshot } from '../shared/snapshots';
import { choose, type Pair, pairsIn } from './compare';
import { graphemeAtCursor } from './cursor';
import { overviewOf } from './overview-rows';
import { folding, type Row, rowsOf } from './rows';
import { type Sample, sampleIn } from './samples';

const VIEW = 'escapade.inspector';

const describeTotals = ({ graphemes, codePoints, utf16Units, utf8Bytes }: Totals): string =>
  [
    plural(graphemes, 'grapheme'),
    plural(codePoints, 'code point'),
    plural(utf16Units, 'UTF-16 unit'),
    plural(utf8Bytes, 'UTF-8 byte'),
  ].join(' \xB7 ');

const SIDES = ['First', 'Second'];

function differenceRow(samples: Sample[], { spans, sentence }: Difference, index: number): Row {
  const side = async (sample: Sample, which: number): Promise<Row[]> => {
    const span = spans[which] as Span;
    const rows = span.start < span.end ? await rowsOf(sample, span) : [{ label: 'nothing' }];
    // Under a single code point there is nothing more that tells the two apart.
    const folded = span.end - span.start === 1 ? { collapsibleState: folding(false) } : {};
    return rows.map((row) => ({ ...row, ...folded, label: `${SIDES[which]}: ${row.label as string}` }));
  };
  return {
    // The verdict above the rows has told of the first.
    label: index === 0 ? 'First difference' : sentence,
    description: samples[0]?.placeOf(spans[0].start),
    collapsibleState: folding(index === 0),
    children: async () => (await Promise.all(samples.map(side))).flat(),
  };
}

class Inspector implements vscode.TreeDataProvider<Row> {
  private readonly changed = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  readonly view = vscode.window.createTreeView(VIEW, { treeDataProvider: this, showCollapseAll: true });
  private shown?: { snapshot: Snapshot; viewColumn?: vscode.ViewColumn; rows: Row[] };

  getTreeItem(row: Row): vscode.TreeItem {
    return row;
  }

  getChildren(row?: Row): vscode.ProviderResult<Row[]> {
    return row ? row.children?.() : this.shown?.rows;
  }

  async inspect(selected: Selected): Result {
    const { document, selections } = selected;
    const filled = selections.filter(({ isEmpty }) => !isEmpty).map((range) => spanOf(document, range));
    const spans =
      filled.length > 0
        ? filled.sort((a, b) => a.start - b.start)
        : selections.slice(0, 1).map(({ active }) => graphemeAtCursor(document, active));
    const samples = spans.map((span) => sampleIn(selected, span));
    const [first, second] = samples;
    if (!first?.text) return refuse('There is nothing to inspect here. Select some text.');
    if (second && samples.length === 2)
      return this.showPair(selected, { label: 'The two selections', samples: [first, second] });
    if (second) {
      const labels = samples.map((_, index) => `Selection ${index + 1}`);
      return this.showEach(selected, plural(samples.length, 'selection'), [], samples, labels);
    }

    const rows: Row[] = [];
    const isVoid = (): boolean => this.shown?.snapshot !== selected;
    await this.show(selected, 'Counting\u2026', rows);
    rows.push(...(await overviewOf(first, isVoid)));
    this.changed.fire(undefined);
    this.view.message = describeTotals(await runJob(totalsJob(first.text), { isVoid }));
    return { done: true, message: this.view.message };
  }

  async compare(selected: Selected): Result {
    const clipboard = selected.selections.length === 1 ? await vscode.env.clipboard.readText() : '';
    if (selected.isStale()) return refuseStale();
    const pairs = pairsIn(selected, clipboard);
    if (pairs.length === 0)
      return refuse('Select two texts or two lines to compare, or copy one text and select the other.');
    const pair = await choose(pairs);
    return pair && this.showPair(selected, pair);
  }

  private async showPair(snapshot: Snapshot, { label, samples }: Pair): Result {
    const job = compareJob(samples[0].text, samples[1].text);
    const { verdict, differences } = await runForUser('Comparing', snapshot, job);
    const rows = differences.map((difference, index) => differenceRow(samples, difference, index));
    return this.showEach(
      snapshot,
      `${label}: ${verdict.replace(/^./, (first) => first.toLowerCase())}`,
      rows,
      samples,
      SIDES,
    );
  }

  /** After `rows`, a folded row for each sample. Those are there at once; their totals follow. */
  private async showEach(
    snapshot: Snapshot,
    message: string,
    rows: Row[],
    samples: Sample[],
    labels: string[],
  ): Result {
    const isVoid = (): boolean => this.shown?.snapshot !== snapshot;
    const folded: Row[] = samples.map((sample, index) => ({
      label: `${labels[index]}: ${visible(sample.text, 24)}`,
      collapsibleState: folding(false),
      children: async () => (await unlessCancelled(overviewOf(sample, isVoid))) ?? [],
    }));
    await this.show(snapshot, message, [...rows, ...folded]);
    function* count(): Job<void> {
      for (const [index, { text }] of samples.entries())
        (folded[index] as Row).description = describeTotals(yield* totalsJob(text));
    }
    await runJob(count(), { isVoid });
    this.changed.fire(undefined);
    return { done: true, message };
  }

  private async show(snapshot: Snapshot, message: string, rows: Row[]): Promise<void> {
    this.shown = { snapshot, viewColumn: editorOf(snapshot.document)?.viewColumn, rows };
    this.view.message = message;
    this.changed.fire(undefined);
    await vscode.commands.executeCommand('setContext', 'escapade.hasInspected', true);
    await vscode.commands.executeCommand(`${VIEW}.focus`);
  }

  async select(argument: unknown): Result {
    const { start, end } = fieldsOf(argument);
    if (!this.shown || typeof start !== 'number' || typeof end !== 'number') return undefined;
    const { snapshot, viewColumn } = this.shown;
    if (snapshot.isStale())
      return refuse('The document has changed since it was inspected. Inspect it again.');
    const selection = rangeOf(snapshot.document, { start, end });
    await vscode.window.showTextDocument(snapshot.document, {
      selection,
      viewColumn,
      preserveFocus: true,
    });
    return undefined;
  }
}

export function registerInspector(): vscode.Disposable {
  const inspector = new Inspector();
  return vscode.Disposable.from(
    inspector.view,
    editorCommand('inspect', (selected) => inspector.inspect(selected)),
    editorCommand('compare', (selected) => inspector.compare(selected)),
    command('selectInspected', (argument) => inspector.select(argument)),
  );
}
