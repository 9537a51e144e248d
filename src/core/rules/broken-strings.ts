// What a parser refuses in a string, and Windows paths that it reads as something else.
import type { Context } from '../syntax/lexer';
import type { Edit } from '../text/edits';
import { matchEnd } from '../text/matching';
import type { Span } from '../text/span';
import { describe } from '../unicode/names';
import { visible } from '../unicode/visible';
import { type CharacterCheck, only, type RuleFamily, type Scan } from './parts/detection';
import { asEscape, endsInBackslash, offer, preferFirst, replacement } from './parts/fixes';
import { lineAfter, lineBefore } from './parts/places';
import { atMost, defineRule, type Details, type Remedy, type Safety } from './parts/rule';

const INVALID_ESCAPE = defineRule({
  id: 'invalid-escape',
  name: ['unescaped backslash', 'unescaped backslashes'],
  severity: 'error',
  safety: 'fix-all',
  mendsLiterals: true,
  what: 'A backslash that starts no escape of the language, as in a Windows path; in Java, also `\\u` in a comment.',
  why: 'The file does not parse. A path that does parse, with a tab or a line break for `\\t` or `\\n`, gets a warning.',
  example: '"D:\\Utils\\run.cmd"',
  fix: 'Double the backslash, and all others of the same path. Fix All does so only in a comment, and in what is plainly a path and does not parse.',
});

const UNESCAPED_CONTROL = defineRule({
  id: 'unescaped-control',
  name: ['unescaped tab or control', 'unescaped tabs or controls'],
  severity: 'error',
  safety: 'fix-all',
  what: 'A raw tab in a string of JSON, a form feed in one of TOML or YAML, or a terminal sequence in one of YAML.',
  why: 'Other languages accept these, but here a parser stops. Other controls are reported as `control-character`.',
  example: '"a<U+0009>b"',
  fix: 'Write it as an escape, where the string has escapes.',
});

const MISREAD_PATH = atMost('warning', INVALID_ESCAPE);

const ESCAPE_REACH = 200;
const AFTER_DRIVE = /(?<=(?:["'\s=(]|^)[A-Za-z]:)\\[\w$]/y;
const PATH_BEFORE = /(?<![^\s"'=(,;])(?:[A-Za-z]:|\.{1,2}|%\w+%|(?=\\\\\w))(?:\\[^"'<>|*?:]*)?$/;
const WORD_BEFORE = /(?<![\w.$\\-])[\w.$-]{2,}(?:\\[\w.$-]+)*$/;

interface Path extends Span {
  /** Whether it starts with a drive, a server, a variable or a dot. */
  readonly isRooted: boolean;
}

/** The path that a backslash is in. A backslash before the closing quote is its last character. */
function pathAround(text: string, at: number): Path | undefined {
  const [before, after] = [
    lineBefore(text, at).slice(-ESCAPE_REACH),
    lineAfter(text, at).slice(0, ESCAPE_REACH),
  ];
  const root = PATH_BEFORE.exec(before)?.[0];
  const lead = root ?? (/^\\\w\w/.test(after) ? WORD_BEFORE.exec(before)?.[0] : undefined);
  if (!lead) return undefined;
  const start = at - lead.length;
  const isWholeString = /["']/.test(text.charAt(start - 1)) && text[start - 2] !== '\\';
  let rest = /^[^\s"'<>|*?]*(?:(?: [^\s"'<>|*?:\\]+){1,4}\\[\w$][^\s"'<>|*?]*)*/.exec(after)?.[0] ?? '';
  const endsString = isWholeString && /^["'] *(?:[,;)\]}]|$)/.test(after.slice(rest.length));
  if (endsInBackslash(rest, rest.length) && !endsString) rest = rest.slice(0, -1);
  return { start, end: at + Math.max(1, rest.length), isRooted: root !== undefined };
}

/** What is already doubled stays, but for the two that start the name of a server. So do whole escapes at its end. */
function doubling(text: string, { start, end }: Span): Edit[] {
  return [...text.slice(start, end).matchAll(/\\u[\dA-Fa-f]{4}|(?:\\[nr])+$|\\+/g)].flatMap(
    ({ 0: found, index }) =>
      found === '\\' || (found === '\\\\' && index === 0)
        ? { start: start + index, end: start + index, text: found }
        : [],
  );
}

function doubled(title: string, edits: Edit[], safety: Safety): Remedy | undefined {
  return edits.length > 0 ? { title, safety, edits } : undefined;
}

const doubledAt = (at: number, safety: Safety): Remedy =>
  replacement('Double the backslash', { start: at, end: at + 1 }, '\\\\', safety);

function refused(text: string, at: number, escape: string, path: Path | undefined): Details {
  const isPlain = path?.isRooted && !/\\[nr]$/.test(text.slice(path.start, path.end));
  const all =
    path &&
    doubled('Double the backslashes of the path', doubling(text, path), isPlain ? 'fix-all' : 'manual');
  const needless =
    /^\\[^\w\s\\]$/.test(escape) && replacement('Remove the backslash', { start: at, end: at + 1 }, '');
  const others = needless ? [doubledAt(at, 'manual'), needless] : [doubledAt(at, 'manual')];
  return {
    message: `A parser stops at this ${path ? 'path' : 'backslash'}: ${visible(escape, 12)} is no valid escape. A backslash as such has to be written \\\\.`,
    fixes: all ? [all] : escape === "\\'" ? others.reverse() : others,
  };
}

/** The first escape in the span that the language refuses. */
function faultIn({ literal }: Context, text: string, { start, end }: Span): Span | undefined {
  for (let at = start; at >= 0 && at < end;) {
    const token = literal?.reading?.read(text.slice(at, at + ESCAPE_REACH), 0);
    if (token && token.value === undefined && token.code === 'malformed-escape' && token.end > 1)
      return { start: at, end: at + token.end };
    const next = text.slice(at + 2, end).indexOf('\\');
    at = next < 0 ? -1 : at + 2 + next;
  }
  return undefined;
}

/** "A:\nfoo" is a label and a line break. A path has a usual drive, and more than that one escape to show for it. */
const LOOKS_LIKE_PATH =
  /^[C-Hc-h]:(?:\\[\w$][\w .$()-]*){2,}\\?$|^[C-H]:\\(?:[abfrtv][a-z]{2}[\w.-]*|n[\w-]+\.\w{2,4})$/;
const BITES = /\\[abfnrtv0-7]/;

function reportMisread(scan: Scan, context: Context, path: Path): number | undefined {
  const { text } = scan;
  const found = text.slice(path.start, path.end);
  const escape = BITES.exec(found)?.[0];
  const isLines = /^.:(?:\\[nt][^\\.]*){2,}$/.test(found) && !/\\t[a-z]{2}/.test(found);
  if (!escape || isLines || !LOOKS_LIKE_PATH.test(found) || !context.literal?.reading?.read(escape, 0)?.value)
    return undefined;
  scan.report(MISREAD_PATH, path.start, path.end, () => ({
    message: `This path is not read as it is written: ${escape} in it stands for a control character. A backslash as such has to be written \\\\.`,
    fixes: offer(doubled('Double the backslashes of the path', doubling(text, path), 'manual')),
  }));
  return path.end;
}

const BROKEN_UNICODE_ESCAPE = /\\u(?!u{0,20}[\dA-Fa-f]{4})/y;
/** What every language reads, and nearly all backslashes start. */
const USUAL = /\\(?:[\\"nrt]|u[\dA-Fa-f]{4})/y;

function checkBackslash(scan: Scan, at: number): number | undefined {
  const { text, subject } = scan;
  const isAfterDrive = text[at - 1] === ':' && matchEnd(AFTER_DRIVE, text, at) >= 0;
  if ((!isAfterDrive && matchEnd(USUAL, text, at) >= 0) || endsInBackslash(text, at)) return undefined;
  const context = scan.contextAt(at);
  if (context.kind !== 'string' || !context.literal?.reading) {
    if (!subject.language.readsEscapesEverywhere || matchEnd(BROKEN_UNICODE_ESCAPE, text, at) < 0)
      return undefined;
    scan.report(INVALID_ESCAPE, at, at + 2, () => ({
      message:
        'This does not compile: \\u starts an escape everywhere, in comments too, and four hex digits have to follow.',
      fixes: [doubledAt(at, context.kind === 'comment' ? 'fix-all' : 'manual')],
    }));
    return at + 2;
  }
  if (!context.format || context.caveat || scan.isInsideToken(at)) return undefined;
  const own = faultIn(context, text, { start: at, end: at + 1 });
  const path = own || isAfterDrive ? pathAround(text, at) : undefined;
  const fault = own ?? (path && faultIn(context, text, { start: at, end: path.end }));
  if (!fault) return path && reportMisread(scan, context, path);
  const { start, end } = path ?? fault;
  scan.report(INVALID_ESCAPE, start, end, () =>
    refused(text, fault.start, text.slice(fault.start, fault.end), path),
  );
  return path?.end ?? at + 1;
}

const escapes: CharacterCheck = {
  triggers: ({ language }) => (language.hasStrictEscapes ? only(0x5c) : []),
  check: checkBackslash,
};

const TABS = /\t{1,100}/y;

const rawControls: CharacterCheck = {
  triggers: ({ language }) =>
    only(...Array.from(language.refusedInStrings ?? '', (char) => char.charCodeAt(0))),
  check(scan, at, value) {
    if (value === 0x09 && scan.text[at - 1] === '\n') return matchEnd(TABS, scan.text, at);
    const context = scan.contextAt(at);
    if (context.kind !== 'string') return undefined;
    const span = { start: at, end: at + 1 };
    // In a string that is not closed, it may be meant to stand outside.
    const isClosed = lineAfter(scan.text, at).includes('"');
    const details = (): Details => ({
      message: `A parser stops at this ${value === 0x09 ? 'tab' : 'invisible character'}: a string can hold it only as an escape (${describe(value)}).`,
      fixes: (isClosed ? preferFirst : offer)(asEscape(scan, context, span)),
    });
    scan.report(UNESCAPED_CONTROL, at, span.end, details, value);
    return span.end;
  },
};

export const brokenStrings = {
  rules: [INVALID_ESCAPE, UNESCAPED_CONTROL],
  checks: [escapes, rawControls],
} satisfies RuleFamily;
