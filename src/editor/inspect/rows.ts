// The rows of the inspector. Each makes its children only when it is unfolded.
import * as vscode from 'vscode';
import type { Finding } from '../../core/check';
import { type CodePointInfo, textInfo } from '../../core/inspect';
import type { Span } from '../../core/text';
import { graphemeAt, graphemes, notation, notations, visible } from '../../core/unicode';
import type { Sample } from './samples';
import { glyph, properties, units } from './wording';

/** A page holds this many UTF-16 units of text, or as many pages. */
const PAGE = 200;

export interface Row extends vscode.TreeItem {
  readonly children?: () => Row[] | Promise<Row[]>;
}

export const folding = (isOpen: boolean): vscode.TreeItemCollapsibleState =>
  isOpen ? vscode.TreeItemCollapsibleState.Expanded : vscode.TreeItemCollapsibleState.Collapsed;

export function problemIcon({ severity }: Finding): vscode.ThemeIcon {
  const [icon, color] =
    severity === 'error'
      ? ['error', 'Error']
      : severity === 'warning'
        ? ['warning', 'Warning']
        : ['info', 'Info'];
  return new vscode.ThemeIcon(icon, new vscode.ThemeColor(`problems${color}Icon.foreground`));
}

function codePointRows(sample: Sample, start: number, codePoints: CodePointInfo[]): Row[] {
  return codePoints.map((info) => {
    const description = `${properties(info)} \xB7 UTF-8 ${units([info], 'utf8')} \xB7 UTF-16 ${units([info], 'utf16')}`;
    const command = sample.selecting({ start, end: (start += info.utf16.length) });
    return { label: `${notation(info.value)} ${info.name}`, description, command };
  });
}

export function graphemeRow(sample: Sample, span: Span, findings: Finding[], isOpen: boolean): Row {
  const { text, codePoints, omitted, name } = textInfo(sample.text.slice(span.start, span.end));
  const problem = findings.find(({ start, end }) => start < span.end && end > span.start);
  const names =
    name ??
    codePoints
      .slice(0, 3)
      .map((info) => info.name)
      .join(' + ');
  const description = [notations(text, 4), names, problem?.message].filter(Boolean).join(' \xB7 ');
  return {
    label: glyph(text),
    description,
    tooltip: problem?.message ?? description,
    accessibilityInformation: { label: description },
    iconPath: problem ? problemIcon(problem) : new vscode.ThemeIcon('blank'),
    command: sample.selecting(span),
    collapsibleState: folding(isOpen),
    children: () => [
      ...codePointRows(sample, span.start, codePoints),
      ...(omitted > 0 ? [{ label: `and ${omitted.toLocaleString('en')} more` }] : []),
    ],
  };
}

/** The graphemes that start in the span. */
async function graphemeRows(sample: Sample, { start, end }: Span): Promise<Row[]> {
  const spans = [];
  for (const span of start < sample.text.length
    ? graphemes(sample.text, graphemeAt(sample.text, start).start)
    : []) {
    if (span.start >= end) break;
    if (span.start >= start) spans.push(span);
  }
  const findings = await sample.findingsIn({ start, end: spans.at(-1)?.end ?? end });
  return spans.map((span) => graphemeRow(sample, span, findings, spans.length === 1));
}

/** The graphemes of a short span; of a long one, pages, with the very first unfolded. */
export function rowsOf(
  sample: Sample,
  span: Span = { start: 0, end: sample.text.length },
): Row[] | Promise<Row[]> {
  const length = span.end - span.start;
  if (length <= PAGE) return graphemeRows(sample, span);
  let size = PAGE;
  while (size * PAGE < length) size *= PAGE;
  return Array.from({ length: Math.ceil(length / size) }, (_, index) => {
    const start = span.start + index * size;
    const end = Math.min(span.end, start + size);
    return {
      label: `Units ${(start + 1).toLocaleString('en')}\u2013${end.toLocaleString('en')}`,
      description: visible(sample.text.slice(start, end), 40),
      collapsibleState: folding(start === 0),
      children: () => rowsOf(sample, { start, end }),
    };
  });
}
