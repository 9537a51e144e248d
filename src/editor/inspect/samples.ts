// The texts that the view shows.
import type * as vscode from 'vscode';
import type { Finding } from '../../core/check';
import type { Span } from '../../core/text';
import { analysisUpTo } from '../shared/analyses';
import { unlessCancelled } from '../shared/jobs';
import type { Snapshot } from '../shared/snapshots';
import { sourceOf } from '../shared/sources';

/** A text as it was when it was inspected. Spans count from its start. */
export interface Sample {
  readonly text: string;
  readonly findingsIn: (span: Span, limit?: number) => Promise<Finding[]>;
  readonly selecting: (span: Span) => vscode.Command | undefined;
  /** Where an offset is, in words. */
  readonly placeOf: (offset: number) => string | undefined;
}

export function sampleIn({ document, isStale }: Snapshot, { start: base, end: last }: Span): Sample {
  return {
    text: sourceOf(document).slice(base, last),
    selecting: ({ start, end }) => ({
      title: 'Select',
      command: 'escapade.selectInspected',
      arguments: [{ start: base + start, end: base + end }],
    }),
    placeOf(offset) {
      const { line, character } = document.positionAt(base + offset);
      return isStale() ? undefined : `Ln ${line + 1}, Col ${character + 1}`;
    },
    async findingsIn({ start, end }, limit = Infinity) {
      const check = isStale() ? undefined : await unlessCancelled(analysisUpTo(document, base + end));
      const findings = check?.findingsIn(base + start, base + end, limit) ?? [];
      return findings.map((finding) => ({
        ...finding,
        start: finding.start - base,
        end: finding.end - base,
      }));
    },
  };
}

/** A text that is in no document. */
export const looseSample = (text: string): Sample => ({
  text,
  selecting: () => undefined,
  placeOf: () => undefined,
  findingsIn: () => Promise.resolve([]),
});
