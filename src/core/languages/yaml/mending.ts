// Where Fix All may mend a scalar: the structure, the template code and the keys of a mapping stay what they are.
import { MAX_TOKEN, REACH } from '../../syntax/window';
import type { Edit } from '../../text/edits';

/** The keys under which programs keep commands. */
export const SCRIPT_KEY =
  /(?:^|[\s{,_.'"-])(?:run|script|commands?|cmds?|shell|entrypoint|args|bash|pwsh|powershell)['"]? {0,9}/
    .source;

const STRAYS = /(?![\t\r\n])[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;

/** The line before the edit, and from the edit on. Strays are looked through, since they go at the same time. */
function sidesOf(text: string, edit: Edit): [string, string] {
  const before = text.slice(Math.max(0, edit.start - MAX_TOKEN), edit.start);
  const after = edit.text + text.slice(edit.end, edit.end + 100);
  return [before.slice(before.lastIndexOf('\n') + 1).replace(STRAYS, ''), after.replace(STRAYS, '')];
}

const isInside = (before: string, open: string, close: string): boolean =>
  before.lastIndexOf(open) > before.lastIndexOf(close);

const IN_FLOW_SCRIPT = new RegExp(`(?=\\{)[^}]*?${SCRIPT_KEY}:[^}]*$`);

export function mayMendValue(text: string, edit: Edit): boolean {
  const [before, after] = sidesOf(text, edit);
  return (
    !isInside(before, '{{', '}}') &&
    !isInside(before, '{%', '%}') &&
    !/\$[\w${]|\{[{%]/.test(before.slice(-1) + after.charAt(0)) &&
    !IN_FLOW_SCRIPT.test(before.slice(-300)) &&
    !(before.trim() === '' && /^\s/.test(after))
  );
}

export function mayMendPlain(text: string, edit: Edit): boolean {
  const [before, after] = sidesOf(text, edit);
  const near = before.slice(-40).trimEnd();
  const isFirst = near === '' || /(?:[:,[{]|(?:^|\s)(?:[-?]|[&!]\S*))$/.test(near);
  return (
    mayMendValue(text, edit) &&
    !(isFirst && /^\s*(?:[-?:,[\]{}#&*!|>'"%@`.]|$)|^\s*[\r\n]/.test(after)) &&
    !/^:[\s,\]}]?$|^\s#/.test(before.slice(-1) + after.charAt(0)) &&
    !(/(?:^|\s)[-?]$/.test(before.slice(-2)) && !/^\S/.test(after)) &&
    !/^\s+#/.test(after.slice(0, edit.text.length + 1))
  );
}

const ENTRY = /^( *(?:- +)*)(.*?):(?:\s|$)/;
const skeletonOf = (key: string): string => key.normalize('NFD').replace(/[^!-~]|['"]/g, '');

/** Whether the lines reach the end of the mapping with no key that could be the same. Undefined if they end first. */
function endsWithoutTwin(lines: readonly string[], column: number, skeleton: string): boolean | undefined {
  for (const line of lines) {
    const indent = line.search(/[^ ]/);
    if (/^\s*(?:#|$)/.test(line) || indent > column) continue;
    const [, lead, key = ''] = ENTRY.exec(line) ?? [];
    if (
      lead?.length === column &&
      (skeletonOf(key) === skeleton || /[\\&*!?]/.test(key) || /,\s*$|, .*:/.test(line.slice(-200)))
    )
      return false;
    if (indent < column) return true;
  }
  return undefined;
}

/** Only if all the keys next to it are in sight, and differ from it in what is ASCII both before and after the edit. */
export function mayMendKey(text: string, edit: Edit): boolean {
  const from = Math.max(0, edit.start - 2 * MAX_TOKEN);
  const [above, below] = [
    text.slice(from, edit.start).split('\n'),
    text.slice(edit.start, edit.start + REACH).split('\n'),
  ];
  const line = `${above.pop()}${below.shift()}`;
  const [, lead, key] = ENTRY.exec(line) ?? [];
  if (lead === undefined || key === undefined || /[\\[{&!\x1B]/.test(key)) return false;
  const skeleton = skeletonOf(key);
  if (skeletonOf(text.slice(edit.start, edit.end)) !== skeletonOf(edit.text)) return false;
  const isCutAbove = edit.start >= 2 * MAX_TOKEN;
  const isClearAbove =
    lead.includes('-') ||
    (endsWithoutTwin(above.slice(Number(isCutAbove)).reverse(), lead.length, skeleton) ?? !isCutAbove);
  return (
    isClearAbove &&
    (endsWithoutTwin(below, lead.length, skeleton) ?? edit.start + REACH > text.length) &&
    mayMendPlain(text, edit)
  );
}
