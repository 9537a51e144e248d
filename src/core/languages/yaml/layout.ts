// What the indentation around a place says. A parent is the column of the key or dash that a node belongs to.
import type { Sight } from '../../syntax/modes';
import { MAX_TOKEN, REACH } from '../../syntax/window';
import { matchAt } from '../../text/matching';

/** That of a node at the top of a document. */
export const NO_PARENT = -1;

const LEAD = /^(?:--- +)? *(?:[-?:](?:[ \t]+|$))*/;
const AFTER_KEY = /(?<=\n( {0,200})\w[\w.-]{0,100}: )/y;
const PROPERTIES = /^(?:[&!]\S*(?:[ \t]+|$))*(?:#.*)?$/;

/** The parent of a node that follows this start of a line, if the line names one. */
function parentIn(line: string): number | undefined {
  const lead = LEAD.exec(line)?.[0] ?? '';
  if (!PROPERTIES.test(line.slice(lead.length))) return line.startsWith('---') ? NO_PARENT : lead.length;
  if (line.startsWith('---')) return NO_PARENT;
  return lead.trim() === '' ? undefined : lead.trimEnd().length - 1;
}

/** The parent of the node that starts at `at`. */
export function parentAt(text: string, at: number): number {
  // Most nodes follow a plain key at the start of their line.
  const indent = matchAt(AFTER_KEY, text, at)?.[1];
  if (indent !== undefined) return indent.length;
  const before = text.slice(Math.max(0, at - MAX_TOKEN), at);
  for (let end = before.length; end > 0;) {
    const start = before.lastIndexOf('\n', end - 1) + 1;
    const parent = parentIn(before.slice(start, end).replace(/^\uFEFF|\r$/g, ''));
    if (parent !== undefined) return parent;
    end = start - 1;
  }
  // Behind a long comment, the node's own line has to do.
  return at >= MAX_TOKEN ? Math.max(NO_PARENT, before.length - before.lastIndexOf('\n') - 2) : NO_PARENT;
}

export interface Line {
  readonly indent: number;
  /** Its first units after the indentation. */
  readonly start: string;
}

function lineAfter(skipped: string, text: string, at: number): Line | undefined {
  const [lineStart, end] = [skipped.lastIndexOf('\n') + 1, at + skipped.length];
  if (lineStart === 0 || end === text.length) return undefined;
  return { indent: skipped.slice(lineStart).search(/[^ ]|$/), start: text.slice(end, end + 100) };
}

const WHITE_SPACE = /[ \t\r\n]{0,1000}/y;

/** The next line that is not blank, if only white space is left of this one. */
export const nextLine = (text: string, at: number): Line | undefined =>
  lineAfter(matchAt(WHITE_SPACE, text, at)?.[0] ?? '', text, at);

/** The same, past comments too. A line that is out of reach may be indented to any depth. */
export function nextNode({ text, at, lookFar }: Sight): Line | undefined {
  const skipped = /^(?:[ \t\r\n]+|#.*)*/.exec(text.slice(at, at + REACH))?.[0] ?? '';
  if (skipped.length > MAX_TOKEN) lookFar?.();
  return skipped.length === REACH ? { indent: Infinity, start: '' } : lineAfter(skipped, text, at);
}

export const isDocumentMarker = ({ indent, start }: Line): boolean =>
  indent === 0 && /^(?:---|\.\.\.)(?:\s|$)/.test(start);

/** Whether the line is the next entry after a node of this parent, rather than more of that node. */
export const isNextEntry = (line: Line | undefined, parent: number): boolean =>
  line !== undefined &&
  (isDocumentMarker(line) || (line.indent <= parent && /^(?:-|[\w.-]+:)(?:\s|$)/.test(line.start)));
