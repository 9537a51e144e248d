// The suppression comments that can be added for a finding without changing what the document means.
import { fileStart } from '../rules/file-start';
import { DIRECTIVE_NAME, directivesIn, PROLOGUE } from '../rules/parts/directives';
import { subjectOf } from '../rules/parts/subject';
import type { Language } from '../languages/parts/language';
import { type Lexed, lexedAfter } from '../syntax/lexed';
import type { Context } from '../syntax/lexer';
import { contextAt } from '../syntax/place';
import { MAX_TOKEN } from '../syntax/window';
import type { Edit } from '../text/edits';
import { headOf } from '../text/source';
import type { CheckOptions, Finding, Fix } from './finding';

type Delimiters = NonNullable<Language['comment']>;

const OF_THE_FILE: readonly string[] = fileStart.rules.map(({ id }) => id);

/** How far back the start of the line is sought. */
const REACH = 20 * MAX_TOKEN;
/** A line that goes on in the next, or a comment for another tool that is about the next. */
const HOLDS_NEXT_LINE = /[\\`]\s*$|next-line|@ts-|-ignore\b/;
const ENTRY = /^\s*(?:- |[^\s:=][^:=]*(?::(?:\s|$)|=))/;

function comment([open, close]: Delimiters, directive: string, lineEnd: string): string {
  return `${[open, directive, close].filter((part) => part !== undefined).join(' ')}${lineEnd}`;
}

/** Whether the lexer takes the new text for a comment, and what follows for what it was. */
function fits(lexed: Lexed, edit: Edit, next: number): boolean {
  const after = lexedAfter(lexed, edit);
  const isSame = (a: Context, b: Context): boolean => a.kind === b.kind && a.label === b.label;
  return (
    contextAt(after, edit.start + edit.text.indexOf(DIRECTIVE_NAME)).kind === 'comment' &&
    isSame(contextAt(after, next + edit.text.length), contextAt(lexed, next))
  );
}

/** In markup a comment goes between two tags, where the line break that comes with it is no part of any text. */
function delimitersBefore(
  language: Language,
  { kind }: Context,
  above: string,
  line: string,
): Delimiters | undefined {
  const isMarkup = language.comment?.[0] === '<!--';
  if (kind === 'text' || (isMarkup && kind !== 'code')) {
    const isBetween =
      language.content === 'prose'
        ? above.trim() === '' && /^[^\s*+\d|>-]/.test(line)
        : /(?:>|^)\s*$/.test(above) && /^\s*</.test(line);
    return isMarkup && isBetween ? language.comment : undefined;
  }
  if (language.bareText === 'values' && !ENTRY.test(line)) return undefined;
  // The scripts and the styles of a page have this form in common.
  return isMarkup ? ['/*', '*/'] : language.comment;
}

function forLine(
  lexed: Lexed,
  language: Language,
  { rule, start }: Finding,
  lineEnd: string,
): Edit | undefined {
  const { source } = lexed;
  const from = Math.max(0, start - REACH);
  const lines = source.slice(from, start).split('\n');
  const lineStart = start - (lines.at(-1) as string).length;
  const head = headOf(source);
  if ((lines.length < 3 && from > 0) || lineStart < (PROLOGUE.exec(`${head}\n`)?.[0].length ?? 0))
    return undefined;
  const above = lines.at(-2) ?? '';
  const known = directivesIn(above, 0, above.length).find(({ scope }) => scope === 'next-line');
  if (known) {
    const end = lineStart - 1 - above.length + known.end;
    return { start: end, end, text: `, ${rule}` };
  }
  const [line = ''] = source
    .slice(lineStart, Math.min(source.length, lineStart + MAX_TOKEN))
    .split(/\r?\n/, 1);
  const indentation = /^[ \t]*/.exec(line)?.[0] ?? '';
  const context = contextAt(lexed, lineStart);
  const delimiters = delimitersBefore(language, context, above, line);
  const isInData = language.comment?.[0] === '<!--' && context.kind === 'code' && /^\s*["{[]/.test(line);
  if (!delimiters || isInData || HOLDS_NEXT_LINE.test(above) || (context.kind === 'comment' && delimiters[1]))
    return undefined;
  const at = lineStart + Number(lineStart === 0 && head.startsWith('\uFEFF'));
  const edit = {
    start: at,
    end: at,
    text: indentation + comment(delimiters, `${DIRECTIVE_NAME}-next-line ${rule}`, lineEnd),
  };
  return fits(lexed, edit, at + indentation.length + 1) ? edit : undefined;
}

function forFile(lexed: Lexed, language: Language, { rule }: Finding, lineEnd: string): Edit | undefined {
  const head = headOf(lexed.source);
  const at = PROLOGUE.exec(head)?.[0].length ?? 0;
  // Front matter has to come first, and so has a declaration that is not on a line of its own.
  if (!language.comment || /^(?:#!|\s*<\?xml\s)/.test(head.slice(at))) return undefined;
  if (language.comment[1] && /^(?:---|\+\+\+)/.test(head)) return undefined;
  const edit = { start: at, end: at, text: comment(language.comment, `${DIRECTIVE_NAME} ${rule}`, lineEnd) };
  return !language.hasGrammar || fits(lexed, edit, Math.min(at + 1, lexed.source.length)) ? edit : undefined;
}

/** `lexed` has to be up to date as far as the finding. */
export function suppressingFixes(lexed: Lexed, options: CheckOptions, finding: Finding): Fix[] {
  const { language } = subjectOf(lexed.source, options);
  if (language.commentsOnlyAs && language.commentsOnlyAs !== options.languageId) return [];
  const lineEnd = /\r?\n/.exec(headOf(lexed.source))?.[0] ?? '\n';
  const isOfLine = language.hasGrammar && !OF_THE_FILE.includes(finding.rule);
  const offers = [
    ['on this line', isOfLine ? forLine(lexed, language, finding, lineEnd) : undefined],
    ['in this file', forFile(lexed, language, finding, lineEnd)],
  ] as const;
  return offers.flatMap(([where, edit]) =>
    edit ? { title: `Add a comment that this is meant ${where}`, safety: 'manual', edits: [edit] } : [],
  );
}
