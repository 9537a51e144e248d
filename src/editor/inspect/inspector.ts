// "Inspect Selection": a tree view of what the selections are made of.
import * as vscode from 'vscode';
import type { Target } from '../../core/convert';
import { compareJob, type Comparison, type Totals, totalsJob } from '../../core/inspect';
import type { Job, Span } from '../../core/text';
import { visible } from '../../core/unicode';
import { placeOf } from '../convert/place';
import { analysisUpTo } from '../shared/analyses';
import { command, editorCommand, fieldsOf, type Result } from '../shared/commands';
import { rangeOf } from '../shared/documents';
import { runForUser, runJob, unlessCancelled } from '../shared/jobs';
import { plural, refuse } from '../shared/messages';
import { editorOf, Selected, type Snapshot } from '../shared/snapshots';
import { graphemeAtCursor } from './cursor';
import { folding, graphemeRow, type Row, rowsOf, type Sample } from './rows';

const VIEW = 'escapade.inspector';

const VERDICTS: Record<Comparison['equalUnder'], string> = {
  NFC: 'Not equal as they are, but equal after NFC.',
  NFKC: 'Not equal, even after NFC, but equal after NFKC.',
  none: 'Not equal, and neither NFC nor NFKC makes them equal.',
  unknown: 'Not equal. One of them has too many marks in a row to be normalized.',
};

const describeTotals = ({ graphemes, codePoints, utf16Units, utf8Bytes }: Totals): string =>
  [
    plural(graphemes, 'grapheme'),
    plural(codePoints, 'code point'),
    plural(utf16Units, 'UTF-16 unit'),
    plural(utf8Bytes, 'UTF-8 byte'),
  ].join(' \xB7 ');

function sampleOf({ document, isStale }: Snapshot, { start: base, text }: Target): Sample {
  return {
    text,
    selecting: ({ start, end }) => ({
      title: 'Select',
      command: 'escapade.selectInspected',
      arguments: [{ start: base + start, end: base + end }],
    }),
    async findingsIn({ start, end }) {
      const check = isStale() ? undefined : await unlessCancelled(analysisUpTo(document, base + end));
      const findings = check?.findingsIn(base + start, base + end, Infinity) ?? [];
      return findings.map((finding) => ({
        ...finding,
        start: finding.start - base,
        end: finding.end - base,
      }));
    },
  };
}

function differenceRow(samples: Sample[], difference: readonly Span[]): Row {
  const side = async (sample: Sample, index: number): Promise<Row> => {
    const span = difference[index] as Span;
    if (span.start === span.end) return { label: `Selection ${index + 1} ends here` };
    const row = graphemeRow(sample, span, await sample.findingsIn(span), true);
    return { ...row, label: `Selection ${index + 1}: ${row.label as string}` };
  };
  return {
    label: 'First difference',
    collapsibleState: folding(true),
    children: () => Promise.all(samples.map(side)),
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

  async inspect({ document, selections: cursors }: Selected): Result {
    const atCursor = ({ active }: vscode.Selection): vscode.Selection => {
      const { start, end } = rangeOf(document, graphemeAtCursor(document, active));
      return new vscode.Selection(start, end);
    };
    const filled = cursors.filter((selection) => !selection.isEmpty);
    const snapshot = new Selected(document, filled.length > 0 ? filled : cursors.slice(0, 1).map(atCursor));
    const viewColumn = editorOf(document)?.viewColumn;
    const { targets } = await placeOf(snapshot, 'nothing');
    if (targets[0]?.text === '') return refuse('There is nothing to inspect here. Select some text.');
    const samples = targets.map((target) => sampleOf(snapshot, target));
    const [first, second] = samples as [Sample, Sample?];
    const comparison =
      second && samples.length === 2
        ? await runForUser('Comparing', snapshot, compareJob(first.text, second.text))
        : undefined;

    const selections: Row[] = samples.map((sample, index) => ({
      label: `Selection ${index + 1}: ${visible(sample.text, 24)}`,
      collapsibleState: folding(false),
      children: () => rowsOf(sample),
    }));
    const difference = comparison?.difference ? [differenceRow(samples, comparison.difference)] : [];
    const shown = (this.shown = {
      snapshot,
      viewColumn,
      rows: second ? [...difference, ...selections] : await rowsOf(first),
    });
    this.view.message = comparison
      ? comparison.difference
        ? VERDICTS[comparison.equalUnder]
        : 'The two selections are equal.'
      : 'Counting\u2026';
    this.changed.fire(undefined);
    await vscode.commands.executeCommand('setContext', 'escapade.hasInspected', true);
    await vscode.commands.executeCommand(`${VIEW}.focus`);

    // The rows are there at once; the totals of a large selection follow.
    function* count(): Job<void> {
      for (const [index, { text }] of samples.entries())
        (selections[index] as Row).description = describeTotals(yield* totalsJob(text));
    }
    await runJob(count(), { isVoid: () => this.shown !== shown });
    if (!comparison)
      this.view.message = second
        ? plural(samples.length, 'selection')
        : (selections[0]?.description as string);
    if (second) this.changed.fire(undefined);
    return { done: true, message: this.view.message };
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
    command('selectInspected', (argument) => inspector.select(argument)),
  );
}
