// What a line of Markdown is, within the quotes and list items that are open (CommonMark, 4 and 5).
import { MAX_TOKEN } from '../../syntax/window';

/** Each is ">", or the width of a list item's marker. */
export type Containers = readonly string[];

/** The tag of a block's mode lists them. */
export const containersOf = ({ tag = '' }: { readonly tag?: string }): Containers =>
  tag.match(/>|\d+/g) ?? [];

export type Leaf =
  | 'blank'
  | 'continuation'
  | 'paragraph'
  | 'heading'
  | 'rule'
  | 'fence'
  | 'code'
  | 'html'
  | 'program'
  | 'comment'
  | 'definition'
  | 'row';

export interface Line {
  readonly leaf: Leaf;
  readonly containers: Containers;
  /** How many units come before the content of the leaf. */
  readonly prefix: number;
}

const MAX_CONTAINERS = 20;
const QUOTE = /^ {0,3}> ?/;
const ITEM = /^ {0,3}(?:[-+*]|(\d{1,9})[.)])(?: {1,4}(?! )| |$)/;
const RULE = /^ {0,3}([-*_])(?: *\1){2,} *$/;
const UNDERLINE = /^ {0,3}(?:=+|-+) *$/;
const DELIMITER_ROW = /^[ \t>]*(?=[^|]*\|)\|?(?:[ \t]*:?-+:?[ \t]*(?:\||$))+[ \t]*$/;
const BLOCK_TAGS =
  'article|aside|blockquote|center|dd|details|div|dl|dt|figcaption|figure|footer|form|h[1-6]|header|hr|iframe|li|nav|ol|p|section|summary|table|tbody|td|tfoot|th|thead|tr|ul';

const ATTRIBUTE = `\\s+[A-Za-z_:][\\w.:-]*(?:\\s*=\\s*(?:[^\\s"'=<>\`]+|'[^']*'|"[^"]*"))?`;
export const HTML_TAG = `<[A-Za-z][A-Za-z0-9-]*(?:${ATTRIBUTE})*\\s*/?>|</[A-Za-z][A-Za-z0-9-]*\\s*>`;

/** The patterns match what is no content. The last two cannot interrupt a paragraph. */
const LEAVES: readonly (readonly [Leaf, RegExp])[] = [
  ['heading', /^#{1,6}(?: +|$)/],
  ['fence', /^(?=`{3,}[^`]*$|~~~)/],
  ['comment', /^(?=<!--)/],
  ['program', /^(?=<(?:pre|script|style|textarea)(?:[ >]|$))/i],
  ['html', new RegExp(`^(?=</?(?:${BLOCK_TAGS})(?:[ >]|/>|$))`, 'i')],
  ['html', new RegExp(`^(?=(?:${HTML_TAG}) *$)`)],
  ['definition', /^(?=\[(?!\^)[^[\]]+\]: *(?:<(?:\\.|[^\\>])*>|\S*)(?: +["'(].*["')])? *$)/],
];
const INTERRUPTING = LEAVES.slice(0, -2);

export function lineAt(text: string, at: number): string {
  const ahead = text.slice(at, at + MAX_TOKEN);
  const end = ahead.search(/[\r\n]/);
  return end < 0 ? ahead : ahead.slice(0, end);
}

const tabWidth = (column: number): number => 4 - (column % 4);

function withoutTabs(line: string): string {
  let growth = 0;
  return line.replace(/\t/g, (_, at: number) => {
    const width = tabWidth(at + growth);
    growth += width - 1;
    return ' '.repeat(width);
  });
}

export function unitsUpTo(line: string, column: number): number {
  let units = 0;
  for (let reached = 0; reached < column && units < line.length; units++)
    reached += line[units] === '\t' ? tabWidth(reached) : 1;
  return units;
}

/** The containers that the line stays in, and the rest of it, with spaces for tabs, from `column` on. */
export function within(
  line: string,
  containers: Containers,
): { kept: string[]; column: number; rest: string } {
  const whole = withoutTabs(line);
  const kept: string[] = [];
  let rest = whole;
  for (const container of containers) {
    const width = container === '>' ? QUOTE.exec(rest)?.[0].length : Number(container);
    if (width === undefined || (container !== '>' && /[^ ]/.test(rest.slice(0, width)))) break;
    kept.push(container);
    rest = rest.slice(width);
  }
  return { kept, column: whole.length - rest.length, rest };
}

/** The container that starts here, if one does. Not every list can interrupt a paragraph. */
function opened(rest: string, interrupts: boolean): { container: string; width: number } | undefined {
  const quote = QUOTE.exec(rest)?.[0];
  if (quote) return { container: '>', width: quote.length };
  const [marker, number = '1'] = (!RULE.test(rest) && ITEM.exec(rest)) || [];
  if (!marker || (interrupts && (number !== '1' || marker === rest))) return undefined;
  return { container: String(marker.length + Number(!marker.endsWith(' '))), width: marker.length };
}

const lineAfter = (text: string, end: number): string => lineAt(text, end + (text[end] === '\r' ? 2 : 1));

const isHeaderRow = (text: string, at: number, line: string): boolean =>
  line.includes('|') && DELIMITER_ROW.test(lineAfter(text, at + line.length));

/** `previous` is the leaf of the line before. */
export function readLine(text: string, at: number, open: Containers, previous?: Leaf): Line {
  const line = lineAt(text, at);
  const inside = within(line, open);
  const containers = inside.kept;
  let { column, rest } = inside;
  const as = (leaf: Leaf, width = 0): Line => ({ leaf, containers, prefix: unitsUpTo(line, column + width) });
  const staysInside = containers.length === open.length;
  let goesOn = previous === 'paragraph' || (previous === 'row' && staysInside);
  if (previous === 'paragraph' && staysInside && UNDERLINE.test(rest)) return as('rule');
  for (let next; containers.length < MAX_CONTAINERS && (next = opened(rest, goesOn && staysInside));) {
    containers.push(next.container);
    [column, rest, goesOn] = [column + next.width, rest.slice(next.width), false];
  }

  const indent = rest.search(/[^ ]|$/);
  if (indent === rest.length) {
    // An item may start with one blank line, and ends at a second.
    const isNewItem = column > inside.column && containers.at(-1) !== '>';
    if (isNewItem && /^[ \t>]*$/.test(lineAfter(text, at + line.length))) containers.pop();
    return as('blank', indent);
  }
  if (indent >= 4 && !goesOn) return as('code', 4);
  if (RULE.test(rest)) return as('rule');
  for (const [leaf, pattern] of indent >= 4 ? [] : goesOn ? INTERRUPTING : LEAVES) {
    const width = pattern.exec(rest.slice(indent))?.[0].length;
    if (width !== undefined) return as(leaf, indent + width);
  }
  if (goesOn && previous === 'row') return as(DELIMITER_ROW.test(rest) ? 'continuation' : 'row', indent);
  if (isHeaderRow(text, at, line)) return as('row', indent);
  return as(goesOn ? 'continuation' : 'paragraph', indent);
}
