// What has to be true of the first characters of a file for anything to read the rest.
import type { Edit } from '../text/edits';
import { headOf, type TextSource } from '../text/source';
import type { RuleFamily, Scan } from './parts/detection';
import { replacement } from './parts/fixes';
import { defineRule, type Remedy } from './parts/rule';
import type { Subject } from './parts/subject';

const XML_LATE_DECLARATION = defineRule({
  id: 'xml-late-declaration',
  name: ['late XML declaration', 'late XML declarations'],
  severity: 'error',
  safety: 'on-save',
  mendsLiterals: true,
  what: 'Anything before the XML declaration, even a blank line.',
  why: 'A parser accepts the declaration only at the very start. The code of a template is exempt.',
  example: '<!-- licence --><?xml version="1.0"?>',
  fix: 'Remove white space, which saving does too, or move the declaration in front of comments. Other text is left to the light bulb.',
});

const MARK_BEFORE_SHEBANG = defineRule({
  id: 'mark-before-shebang',
  name: ['byte order mark before #!', 'byte order marks before #!'],
  severity: 'warning',
  safety: 'fix-all',
  what: 'A byte order mark before the `#!` line of a script.',
  why: 'The system does not see the line, and runs the script with the wrong program or not at all.',
  example: '<U+FEFF>#!/bin/sh',
  fix: 'Save the file without the mark. In the editor only the light bulb does that, as it writes the file.',
});

const SHELL_CRLF = defineRule({
  id: 'shell-crlf',
  name: ['shell script with Windows line endings', 'shell scripts with Windows line endings'],
  severity: 'warning',
  safety: 'fix-all',
  what: 'A shell script whose first line ends in CRLF.',
  why: 'A shell takes the CR for part of the last word of each line.',
  example: '#!/bin/sh<U+000D>',
  fix: 'Change the line endings of the file to LF.',
});

/** Room for a licence. */
const PROLOGUE_REACH = 8000;
/** A longer script has something packed in it. */
const MAX_SCRIPT = 200_000;

const startOf = (source: TextSource, length: number): string =>
  source.slice(0, Math.min(source.length, length));

const SKIPPED_OR_DECLARATION =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<!ENTITY[^]*|(<\?xml\s+version\s*=[^<>]*\?>)(\r?\n)?/g;
const COMMENTS = /<!--[^]*?-->/g;
const TEMPLATE_CODE = /\{[{%#]|<[%#@]|<\?(?!xml)|\$\{|\[[#%]|^\s*(?:---|[#@%])|<\w+:/m;

function lateFix(before: string, start: number, declaration: RegExpExecArray): Remedy {
  const span = { start, end: declaration.index };
  if (before.trim() === '') return replacement('Remove what is before the declaration', span, '', 'on-save');
  if (before.replace(COMMENTS, '').trim() !== '')
    return replacement('Remove what is before the declaration', span, '');
  const edits = [
    { start, end: start, text: declaration[0] },
    { start: span.end, end: span.end + declaration[0].length, text: '' },
  ];
  return { title: 'Move the declaration to the start', safety: 'fix-all', edits };
}

function checkDeclaration({ source }: Subject, head: string, report: Scan['report']): void {
  if (/^\uFEFF?<\?xml\s/.test(head)) return;
  const text = startOf(source, PROLOGUE_REACH);
  if (!text.includes('<?xml')) return;
  const declaration = [...text.matchAll(SKIPPED_OR_DECLARATION)].find((match) => match[1]);
  const start = text.startsWith('\uFEFF') ? 1 : 0;
  const before = text.slice(start, declaration?.index);
  if (!declaration || TEMPLATE_CODE.test(before.replace(COMMENTS, ''))) return;
  const what = before.trim() === '' ? 'white space' : 'other text';
  report(XML_LATE_DECLARATION, declaration.index, declaration.index + '<?xml'.length, () => ({
    message: `A parser rejects this file: the XML declaration has to come first, and there is ${what} before it.`,
    fixes: [lateFix(before, start, declaration)],
  }));
}

function checkMark({ options, language }: Subject, head: string, report: Scan['report']): void {
  const isInText = head.startsWith('\uFEFF');
  if (
    !(isInText || options.encoding === 'utf8bom') ||
    language.wantsByteOrderMark ||
    !/^\uFEFF?#! ?\//.test(head)
  )
    return;
  report(MARK_BEFORE_SHEBANG, 0, isInText ? 1 : 2, () => ({
    message:
      'This script will not start as it should: an invisible byte order mark hides its #! line from the system.',
    fixes: [
      isInText
        ? {
            ...replacement('Remove the byte order mark', { start: 0, end: 1 }, '', 'fix-all'),
            storage: 'no-mark',
          }
        : { title: 'Save without the byte order mark', safety: 'fix-all', storage: 'no-mark', edits: [] },
    ],
  }));
}

function toLineFeeds(source: TextSource): Remedy[] {
  const text = startOf(source, MAX_SCRIPT + 1);
  if (text.length > MAX_SCRIPT || text.includes('\0')) return [];
  const edits = Array.from(text.matchAll(/\r+\n/g), ({ 0: found, index }): Edit => ({
    start: index,
    end: index + found.length - 1,
    text: '',
  }));
  return [{ title: 'Change the line endings to LF', safety: 'fix-all', storage: 'lf', edits }];
}

function checkLineEnding({ source }: Subject, head: string, report: Scan['report']): void {
  const end = head.indexOf('\n') - 1;
  // Cygwin's bash can be told to ignore the CR.
  if (head[end] !== '\r' || head.includes('igncr')) return;
  report(SHELL_CRLF, 0, end, () => ({
    message:
      'This script will fail on Linux and macOS: its lines end in CRLF, and a shell takes the CR for part of each command.',
    fixes: toLineFeeds(source),
  }));
}

export const fileStart = {
  rules: [XML_LATE_DECLARATION, MARK_BEFORE_SHEBANG, SHELL_CRLF],
  inDocument(subject, _, report) {
    const head = headOf(subject.source);
    if (subject.xml) return checkDeclaration(subject, head, report);
    checkMark(subject, head, report);
    if (subject.language.needsLineFeeds) checkLineEnding(subject, head, report);
  },
} satisfies RuleFamily;
