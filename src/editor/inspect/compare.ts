// "Compare Characters": which two texts are meant.
import * as vscode from 'vscode';
import { visible } from '../../core/unicode';
import { spanOf } from '../shared/documents';
import { withoutIcons } from '../shared/messages';
import type { Selected } from '../shared/snapshots';
import { looseSample, type Sample, sampleIn } from './samples';

export interface Pair {
  /** What the two are, such as "Line 3 and the clipboard". */
  readonly label: string;
  readonly samples: [Sample, Sample];
}

/** A cursor stands for its line. */
export function pairsIn(selected: Selected, clipboard: string): Pair[] {
  const { document, selections } = selected;
  const sampleAt = (range: vscode.Range): Sample =>
    sampleIn(selected, spanOf(document, range.isEmpty ? document.lineAt(range.start).range : range));
  const lines = (first: number, second: number): Pair => ({
    label: `Lines ${first + 1} and ${second + 1}`,
    samples: [sampleAt(document.lineAt(first).range), sampleAt(document.lineAt(second).range)],
  });
  const [one, other, ...more] = [...selections].sort((a, b) => a.start.compareTo(b.start));
  if (!one || more.length > 0) return [];
  const { start, end, isEmpty } = one;
  if (other && isEmpty && other.isEmpty) return [lines(start.line, other.start.line)];
  if (other) return [{ label: 'The two selections', samples: [sampleAt(one), sampleAt(other)] }];

  const label = `${isEmpty ? `Line ${start.line + 1}` : 'The selection'} and the clipboard`;
  const withClipboard: Pair[] = clipboard
    ? [{ label, samples: [sampleAt(one), looseSample(clipboard)] }]
    : [];
  if (isEmpty) {
    const neighbours = [start.line, start.line - 1].filter(
      (line) => line >= 0 && line + 1 < document.lineCount,
    );
    return [...neighbours.map((line) => lines(line, line + 1)), ...withClipboard];
  }
  // Selecting whole lines takes in the last one's line break.
  if (end.line - (end.character === 0 ? 1 : 0) !== start.line + 1) return withClipboard;
  return [lines(start.line, start.line + 1), ...(/\n./.test(clipboard) ? withClipboard : [])];
}

/** Asks only if there is a choice. */
export async function choose(pairs: Pair[]): Promise<Pair | undefined> {
  if (pairs.length === 1) return pairs[0];
  const items = pairs.map((pair) => ({
    ...pair,
    description: withoutIcons(pair.samples.map(({ text }) => visible(text, 30)).join('  \u2194  ')),
  }));
  return vscode.window.showQuickPick(items, { title: 'Compare Characters' });
}
