// Make Readable and Make ASCII, and how they report.
import type * as vscode from 'vscode';
import { type Goal, type Left, type Reason, respelledJob } from '../../core/reading';
import { readJob } from '../../core/text';
import { encodingName, familyOf } from '../../core/unicode';
import type { Result } from '../shared/commands';
import { languageOf, spanOf } from '../shared/documents';
import { editDocument } from '../shared/edits';
import { runForUser } from '../shared/jobs';
import { inform, plural, refuse, succeed } from '../shared/messages';
import type { Selected } from '../shared/snapshots';
import { sourceOf } from '../shared/sources';
import { repertoireOf } from '../shared/storage';

/** Each follows a number. */
const reasons = (encoding: string): Record<Reason, string> => ({
  syntax: 'that the syntax needs',
  invisible: 'that would be invisible',
  mark: 'that would combine with a quote or an escape',
  encoding: `that ${encoding} cannot hold`,
  declared: `because the file is opened as ${encoding} but declares another encoding`,
  bytes: `in strings of bytes, which would be other bytes in ${encoding}`,
  'no escape': 'in literals that have no escape for them',
  outside: 'in comments, names or other code',
  broken: 'in literals that are not closed, or have a broken escape or bytes that are not UTF-8',
  uncertain: 'in literals whose reading is not certain',
});

/** What anyone would expect to stay needs no pop-up. */
const EXPECTED: readonly Reason[] = ['syntax', 'invisible', 'mark'];

const LATIN_1 =
  'Java reads this file as Latin-1 in Properties.load(InputStream), and in resource bundles before Java 9. If yours does, run Make ASCII.';

function describeDone(goal: Goal, count: number): string {
  if (count === 0) return 'Nothing was changed.';
  return goal === 'ascii'
    ? `Escaped text in ${plural(count, 'place')}.`
    : `Made ${plural(count, 'escape')} readable.`;
}

function describeLeft(document: vscode.TextDocument, left: readonly Left[]): string {
  const why = reasons(encodingName(document.encoding));
  const each = left.map(({ reason, count, first }) => {
    const line = `line ${document.positionAt(first.start).line + 1}`;
    return `${count.toLocaleString('en')} ${why[reason]} (${count > 1 ? `from ${line}` : line})`;
  });
  return left.length > 0 ? ` Left ${each.join('; ')}.` : '';
}

/** With no selection, it takes the whole file. */
export async function respell(goal: Goal, selected: Selected): Result {
  const { document, selections } = selected;
  const [language, { encoding }] = [languageOf(document), document];
  const [title, otherWay] = goal === 'ascii' ? ['Make ASCII', 'Escape'] : ['Make Readable', 'Unescape'];
  if (!language.hasGrammar)
    return refuse(`${title} knows no literals in this language. Use ${otherWay}\u2026, and choose a format.`);

  const canSave = await repertoireOf(encoding);
  const text = await runForUser(title, selected, readJob(sourceOf(document)));
  const chosen = selections.filter(({ isEmpty }) => !isEmpty).map((each) => spanOf(document, each));
  const spans =
    chosen.length > 0 ? chosen.sort((a, b) => a.start - b.start) : [{ start: 0, end: text.length }];
  const job = respelledJob(goal, text, spans, { language, encoding, canSave });
  const { edits, left } = await runForUser(title, selected, job);
  const whatIsLeft = describeLeft(document, left);
  const refusal = edits.length > 0 ? await editDocument(selected, edits, text) : undefined;
  if (refusal) return refusal;

  const done = describeDone(goal, edits.length);
  const mayBeMisread =
    language.format === 'properties' &&
    familyOf(encoding) !== 'iso88591' &&
    edits.some((edit) => /\P{ASCII}/u.test(edit.text));
  if (mayBeMisread) return inform(`${done} ${LATIN_1}${whatIsLeft}`);
  const isExpected = goal === 'readable' && left.every(({ reason }) => EXPECTED.includes(reason));
  return (isExpected || left.length === 0 ? succeed : inform)(done + whatIsLeft);
}
