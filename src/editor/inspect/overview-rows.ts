// The rows for a long text: what is unusual in it, and only then all of it.
import * as vscode from 'vscode';
import { type Occurrences, type UnusualGroup, unusualJob } from '../../core/inspect';
import { runJob } from '../shared/jobs';
import { plural } from '../shared/messages';
import { folding, graphemeRow, problemIcon, type Row, rowsOf } from './rows';
import type { Sample } from './samples';

/** Up to this many units, it is quicker to read the characters themselves. */
const SHORT = 40;
const MAX_ROWS = 100;
/** A group of more rows starts folded, so that it does not push the others out of sight. */
const MAX_UNFOLDED = 5;

const andMore = (count: number): Row[] =>
  count > 0 ? [{ label: `and ${count.toLocaleString('en')} more` }] : [];

function characterRow(sample: Sample, { count, spans }: Occurrences): Row[] {
  return spans.slice(0, 1).map((first) => {
    const row = graphemeRow(sample, first, [], false);
    const where = count === 1 ? sample.placeOf(first.start) : plural(count, 'time');
    const places = (): Row[] => [
      ...spans.map((span) => ({
        label: sample.placeOf(span.start) ?? `Unit ${span.start + 1}`,
        command: sample.selecting(span),
      })),
      ...andMore(count - spans.length),
    ];
    const description = [row.description, where].filter(Boolean).join(' \xB7 ');
    return { ...row, description, children: count === 1 ? row.children : places };
  });
}

const groupRow = (sample: Sample, { title, characters }: UnusualGroup): Row => ({
  label: title,
  description: characters.reduce((sum, { count }) => sum + count, 0).toLocaleString('en'),
  collapsibleState: folding(characters.length <= MAX_UNFOLDED),
  children: () => [
    ...characters.slice(0, MAX_ROWS).flatMap((each) => characterRow(sample, each)),
    ...andMore(characters.length - MAX_ROWS),
  ],
});

async function problemRows(sample: Sample): Promise<Row[]> {
  const findings = await sample.findingsIn({ start: 0, end: sample.text.length }, MAX_ROWS);
  if (findings.length === 0) return [];
  const rows = findings.map((finding) => ({
    label: finding.message,
    description: sample.placeOf(finding.start),
    iconPath: problemIcon(finding),
    command: sample.selecting(finding),
  }));
  const description = rows.length < MAX_ROWS ? String(rows.length) : `the first ${MAX_ROWS}`;
  return [
    {
      label: 'Problems',
      description,
      collapsibleState: folding(rows.length <= MAX_UNFOLDED),
      children: () => rows,
    },
  ];
}

/** `isVoid` tells that the rows are no longer wanted, which cancels the work. */
export async function overviewOf(sample: Sample, isVoid: () => boolean): Promise<Row[]> {
  if (sample.text.length <= SHORT) return rowsOf(sample);
  const groups = await runJob(unusualJob(sample.text), { isVoid });
  const unusual = [...(await problemRows(sample)), ...groups.map((group) => groupRow(sample, group))];
  const nothing = { label: 'Nothing unusual', iconPath: new vscode.ThemeIcon('check') };
  return [
    ...(unusual.length > 0 ? unusual : [nothing]),
    { label: 'All characters', collapsibleState: folding(false), children: () => rowsOf(sample) },
  ];
}
