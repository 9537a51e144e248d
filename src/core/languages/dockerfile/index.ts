// The arguments of an instruction are one literal, whose lines are joined. Its value is in the shell's syntax, in
// JSON or in the builder's own words.
import type { Context, LiteralKind, Site } from '../../syntax/lexer';
import { type Decision, mode, type Mode, modeSyntax, type Sight, type TokenRule } from '../../syntax/modes';
import { lazy } from '../../text/lazy';
import { matchAt } from '../../text/matching';
import { json } from '../json';
import { defineLanguage, type Language } from '../parts/language';
import { CODE, lineComment } from '../parts/token-rules';
import { shellGrammar } from '../shell/grammar';
import { ANNOUNCEMENT, hereDocuments, withAnnouncement } from '../shell/here-documents';
import { hereDocument } from '../shell/literals';
import { wordsGrammar } from './words';

const INSTRUCTION =
  /(?<=^\uFEFF?|\n)[ \t]{0,100}(?:[Oo][Nn][Bb][Uu][Ii][Ll][Dd] {1,9})?(?:HEALTHCHECK(?:[ \t\\\r\n]{1,40}--\S{1,80}){0,6}[ \t\\\r\n]{1,40})?[A-Za-z]{3,11}(?:[ \t]{1,100}|(?=[\\`]))(?:--[a-z]\S{0,300}(?:[ \t]|[\\`]\r?\n){1,40}){0,10}/;

const nameOf = (opening: string): string =>
  /([a-z]+)[ \t]*(?:--[^]*)?$/i
    .exec(opening.replace(/HEALTHCHECK[^]*?(?=\bCMD\b)/, ''))?.[1]
    ?.toUpperCase() ?? '';

const RUNS = ['RUN', 'CMD', 'ENTRYPOINT'];
const TAKES_JSON = [...RUNS, 'SHELL', 'COPY', 'ADD', 'VOLUME'];
const ASSIGNS = ['ENV', 'ARG', 'LABEL'];

const OTHER_SHELL = 'the command may be run by something other than a POSIX shell';
const posixShell = lazy(() => modeSyntax(shellGrammar()));

/** The last SHELL of the stage decides, and else whether its image is one of Windows. */
function hasPosixShell({ source, outer }: Site, escaper: string): boolean {
  const above = source.slice(Math.max(0, outer.start - 50_000), outer.start);
  const last = [...above.matchAll(/^[ \t]*(FROM|SHELL)[ \t].*/gim)].at(-1);
  if (last?.[1]?.toUpperCase() === 'SHELL') return /\b(?:ba|a|da|z)?sh"/.test(last[0]);
  return escaper === '\\' && !/windows|nanoserver|servercore/i.test(last?.[0] ?? '');
}

function isJsonArray(text: string): boolean {
  try {
    return Array.isArray(JSON.parse(text));
  } catch {
    return false;
  }
}

function grammar(escaper: string): Mode {
  const escape = escaper.replace('\\', '\\\\');
  // Comments and empty lines after a continued line are passed over.
  const continuation = `${escape}[ \\t]{0,100}\\r?\\n(?:[ \\t]{0,100}(?:#.{0,300})?\\r?\\n){0,30}`;
  const [oneContinuation, continuations] = [new RegExp(continuation, 'y'), new RegExp(continuation, 'g')];
  const pairs = lazy(() => modeSyntax(wordsGrammar(escaper, false)));
  const oneValue = lazy(() => modeSyntax(wordsGrammar(escaper, true)));

  const line: LiteralKind = {
    isBare: true,
    reading: {
      lead: escaper,
      read(text, at) {
        const length = matchAt(oneContinuation, text, at)?.[0].length;
        return length === undefined ? undefined : { end: at + length, value: '' };
      },
    },
    unsafe: /[\n\0]/gu,
    at(site, offset) {
      const lineStart = site.content.lastIndexOf('\n', offset - site.start - 1) + 1;
      if (lineStart > 0 && matchAt(/[ \t]*#/y, site.content, lineStart))
        return { caveat: 'this line of it is a comment' };
      const [name, text] = [nameOf(site.opening), site.content.replace(continuations, '')];
      if (TAKES_JSON.includes(name) && isJsonArray(text))
        return RUNS.includes(name) || name === 'SHELL' || !/[$'\\]/.test(text)
          ? { inner: json.syntax() }
          : { caveat: 'variables and quotes are read after JSON there' };
      if (RUNS.includes(name))
        return hasPosixShell(site, escaper) ? { inner: posixShell() } : { caveat: OTHER_SHELL };
      if (ASSIGNS.includes(name))
        return { inner: (/^\s*[^\s=]+\s/.test(text) && name !== 'ARG' ? oneValue : pairs)() };
      return { caveat: 'the instruction has its own rules for blanks and quotes' };
    },
  };

  const enterBody = hereDocuments(
    (expands, stripsTabs, announcement) => {
      const literal = hereDocument(expands && !announcement.startsWith('RUN'), stripsTabs);
      const script: LiteralKind = {
        ...literal,
        at: (site, offset) => ({
          ...literal.at?.(site, offset),
          ...(hasPosixShell(site, escaper) && !/^\s*#!(?!.*sh\b)/.test(site.content)
            ? { inner: posixShell() }
            : {}),
        }),
      };
      // The builder knows variables, but runs no commands.
      const withCode = { ...literal, holes: literal.holes && /\$(?:\w+|\{[^}]*\}|\([^)]*\))|`[^`]*`/g };
      return [
        {
          kind: 'string',
          label: 'a here-document',
          literal: announcement.startsWith('RUN') ? script : withCode,
        },
        [],
      ];
    },
    (announcement) => String(announcement.startsWith('RUN')),
  );

  const argumentsContext: Context = {
    kind: 'string',
    label: 'the arguments of an instruction',
    literal: line,
  };
  const announce = ({ text, at, token, tag }: Sight): Decision => {
    // With nothing else on its line, a body is the script itself.
    const isScript = matchAt(/(?<=\bRUN(?: +--\S{1,300}){0,10} +)<<\S+[ \t]*\r?\n/iy, text, at) !== null;
    return { leave: true, enter: announcing, tag: withAnnouncement(tag, (isScript ? 'RUN' : '') + token) };
  };
  const announcement: TokenRule = {
    match: new RegExp(`(?=<<-?['"\\\\]?[A-Za-z_])(?<=[ \\t]\\d?)${ANNOUNCEMENT.source}`),
    decide: announce,
  };
  const inLine = (...own: TokenRule[]): TokenRule[] => [
    { match: new RegExp(continuation) },
    // What is in quotes announces nothing.
    { match: /"[^"\r\n]{0,500}"|'[^'\r\n]{0,500}'/ },
    announcement,
    ...own,
  ];
  const announcing: Mode = mode({ kind: 'raw', label: 'a line that announces a here-document' }, () =>
    inLine({ match: /\n/, decide: ({ tag }) => enterBody(tag) }),
  );
  const inArguments = mode(argumentsContext, () => inLine({ match: /(?=\r?\n|$)/, leave: true }));

  return mode(CODE, () => [lineComment(/#/), { match: INSTRUCTION, enter: inArguments }]);
}

const escapedBy = (escaper: string): Language =>
  defineLanguage({
    ids: 'dockerfile',
    files: 'dockerfile containerfile .dockerfile .containerfile',
    content: 'program',
    hasTerminalSequences: true,
    needsAsciiSpace: true,
    bareText: 'commands',
    comment: ['#'],
    grammar: () => grammar(escaper),
  });

const withBackquotes = escapedBy('`');

export const dockerfile = defineLanguage({
  ...escapedBy('\\'),
  // Directives stand before all else.
  refine: ({ head }) =>
    /^(?:#[ \t]*\w+[ \t]*=.*\r?\n)*#[ \t]*escape[ \t]*=[ \t]*`/i.test(head) ? withBackquotes : undefined,
});
