// Which dashes and full-width marks were meant as syntax, and what was typed before something replaced it.
import type { Scan } from '../parts/detection';
import { isPrinted, lineAfter, lineBefore, type Place, textBefore } from '../parts/places';

/** The likeliest first. Only a plain one is left to Fix All. */
export interface Readings {
  readonly texts: readonly string[];
  readonly isPlain: boolean;
}

const OTHER_LETTER = /(?![A-Za-z])\p{L}/u;
/** As in a Chinese column name with its unit, which databases accept. */
const IN_NAME = /^\p{L}\uFF08\p{Lo}{1,9}\uFF09/u;

function isBracketOfName(text: string, at: number): boolean {
  const opening =
    text[at] === '\uFF09'
      ? at -
        10 +
        text
          .slice(Math.max(0, at - 10), at)
          .padStart(10)
          .lastIndexOf('\uFF08')
      : at;
  return OTHER_LETTER.test(text.charAt(opening - 1)) && IN_NAME.test(text.slice(opening - 1, opening + 11));
}

/** Blogs and word processors make one en or em dash of two hyphens. */
function dashInCode({ subject }: Scan, before: string, after: string): Readings {
  const isOperator =
    / $/.test(before) && /\S/.test(before) && /^ \S/.test(after) && subject.language.comment?.[0] !== '--';
  if (isOperator || (/^ ?\d/.test(after) && !/[A-Za-z]$/.test(before)) || /^[=>]/.test(after))
    return { texts: ['-'], isPlain: true };
  const isHyphen = before.endsWith('-') || after.startsWith('-') || (/\w$/.test(before) && /^\w/.test(after));
  return { texts: isHyphen ? ['-'] : ['--', '-'], isPlain: false };
}

function inCode(scan: Scan, at: number, ascii: string, before: string, after: string): Readings | undefined {
  if (isBracketOfName(scan.text, at)) return undefined;
  if (/[\u2013\u2014]/.test(scan.text.charAt(at))) return dashInCode(scan, before, after);
  // Some languages take any such character for part of a name.
  const mayBeName = ascii === '-' && /\p{L}$/u.test(before) && /^\p{L}/u.test(after);
  return {
    texts: [ascii],
    isPlain: !mayBeName && ascii.length === 1 && !OTHER_LETTER.test(before.slice(-1)),
  };
}

function optionDashes({ text, subject }: Scan, at: number, after: string): string[] {
  if (
    subject.language.readsLookalikes ||
    !/^[A-Za-z]{2}/.test(after) ||
    !/[\u2013\u2014]/.test(text.charAt(at))
  )
    return ['-'];
  return text[at] === '\u2014' || /^(?=[a-z]*[aeiou])[a-z-]{4}/.test(after) ? ['--', '-'] : ['-', '--'];
}

function inCommand(
  scan: Scan,
  at: number,
  ascii: string,
  before: string,
  after: string,
): string[] | undefined {
  const isOption = ascii === '-' && /(?:^|[\s([])$/.test(before) && /^[A-Za-z\d-]/.test(after);
  if (ascii.length > 1) return undefined;
  if (isOption && !isPrinted(before.trimEnd())) return optionDashes(scan, at, after);
  const isAmidText =
    OTHER_LETTER.test(before.slice(-2) + after.slice(0, 2)) || (ascii === '-' && /^ [A-Za-z]/.test(after));
  return isAmidText || isPrinted(before) ? undefined : [ascii];
}

const ENTRY = /^( *)(?:[-\u2013\u2014] |[^\s#][^:\uFF1A]*(?::(?: |$)|\uFF1A))/;

/** Whether the line would be an entry, and not more of the text on the line above. */
function startsEntry(text: string, at: number, indentation: number): boolean {
  const lines = textBefore(text, at).split(/\r?\n/).slice(0, -1);
  const above = lines.findLast((line) => !/^\s*(?:#|---|$)/.test(line));
  if (above === undefined || /:\s*$/.test(above)) return true;
  return (
    (ENTRY.exec(above)?.[1]?.length ?? -1) + (/^ *- .*: /.test(above) ? 2 : 0) >= indentation &&
    ENTRY.test(above)
  );
}

function inValue(
  text: string,
  at: number,
  ascii: string,
  before: string,
  after: string,
): string[] | undefined {
  const indentation = before.search(/[^ ]|$/);
  if (ascii === '=' && /^(?:export )?[A-Z_][A-Z\d_]*$/.test(before)) return [ascii];
  if (ascii === ':' && /^ *[A-Za-z_][\w.-]*$/.test(before) && startsEntry(text, at, indentation))
    return [/^\S/.test(after) ? ': ' : ':'];
  if (
    ascii === '-' &&
    indentation === before.length &&
    /^ [!-~]+(?:: .*)?$/.test(after) &&
    startsEntry(text, at, indentation)
  )
    return ['-'];
  if (ascii === '-' && /(?:^ *- |[[,] ?)$/.test(before) && /^[a-z][\w-]*(?:[=,\]]\S*)?$/.test(after))
    return ['--', '-'];
  const isInList = ascii === ',' && /[:-] \[[ -Z^-~\uFF0C]*$/.test(before) && /^[ -~\uFF0C]*\]$/.test(after);
  return isInList ? [','] : undefined;
}

export function readingsAt(scan: Scan, place: Place, at: number, ascii: string): Readings | undefined {
  const [before, after] = [lineBefore(scan.text, at), lineAfter(scan.text, at + 1)];
  if (place === 'code') return inCode(scan, at, ascii, before, after);
  const texts =
    place === 'command'
      ? inCommand(scan, at, ascii, before, after)
      : inValue(scan.text, at, ascii, before, after);
  return texts && { texts, isPlain: false };
}
