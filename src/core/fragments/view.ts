// A value as an editor's document can hold it: with one kind of line ending, and with stand-ins for some characters.
import { applyEdits, type Edit } from '../text/edits';
import type { Job } from '../text/job';
import { changesJob } from './changes';

export interface View {
  readonly value: string;
  /** It has a line break for each of the value's, and one unit for each other unit. */
  readonly text: string;
  /** The value's usual line ending, which new lines get. */
  readonly lineEnd: string;
  /** The character for each stand-in. One that has left the value is remembered, since Undo can bring it back. */
  readonly standIns: ReadonlyMap<string, string>;
}

/** A document turns a lone CR into a line break, drops a leading BOM, and cannot be opened with the others. */
const UNHELD = /\r(?!\n)|\0|\p{Cs}|^\uFEFF/gu;
const UNHELD_WITH_SEPARATORS = /\r(?!\n)|[\0\u2028\u2029]|\p{Cs}|^\uFEFF/gu;

const PICTURES: Readonly<Record<string, string>> = {
  '\r': '\u240D',
  '\0': '\u2400',
  '\u2028': '\u2424',
  '\u2029': '\u204B',
};
const PRIVATE_USE = 0xe000;

export const withLf = (text: string): string => text.replaceAll('\r\n', '\n');
const lineEndOf = (text: string): string | undefined => /\r?\n/.exec(text)?.[0];

function count(text: string, part: string): number {
  let found = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) found++;
  return found;
}

/** `holdsSeparators` is false where the editor would delete U+2028 and U+2029, or ask to. */
export function viewOf(value: string, holdsSeparators: boolean, earlier?: View): View {
  const byChar = new Map<string, string>();
  for (const [standIn, char] of earlier?.standIns ?? [])
    if (!value.includes(standIn)) byChar.set(char, standIn);
  const taken = new Set(byChar.values());
  let next = PRIVATE_USE;
  const shown = value.replace(holdsSeparators ? UNHELD : UNHELD_WITH_SEPARATORS, (char) => {
    let standIn = byChar.get(char);
    if (standIn) return standIn;
    standIn = PICTURES[char] ?? '\uFFFD';
    while (taken.has(standIn) || value.includes(standIn)) standIn = String.fromCharCode(next++);
    byChar.set(char, standIn);
    taken.add(standIn);
    return standIn;
  });
  const [breaks, pairs] = [count(value, '\n'), count(value, '\r\n')];
  const lineEnd = breaks === 0 ? (earlier?.lineEnd ?? '\n') : 2 * pairs > breaks ? '\r\n' : '\n';
  const text = pairs === 0 || pairs === breaks ? shown : shown.replace(/\r?\n/g, lineEnd);
  return { value, text, lineEnd, standIns: new Map([...byChar].map(([char, standIn]) => [standIn, char])) };
}

/** Where a text with line feeds alone has those that are CRLF in `wide`. A stand-in before a line feed is none. */
function pairsIn(narrow: string, wide: string): number[] {
  const pairs: number[] = [];
  for (let at = wide.indexOf('\r\n'); at >= 0; at = wide.indexOf('\r\n', at + 2))
    if (narrow[at - pairs.length] === '\n') pairs.push(at - pairs.length);
  return pairs;
}

/** Maps ascending offsets in `narrow` to those in `wide`. */
function widener(narrow: string, wide: string): (offset: number) => number {
  const pairs = pairsIn(narrow, wide);
  let passed = 0;
  return (offset) => {
    while ((pairs[passed] ?? Infinity) < offset) passed++;
    return offset + passed;
  };
}

/** The edits of a document that give it another text. None splits a CRLF. */
export function* documentChangesJob(before: string, after: string): Job<Edit[]> {
  const [narrow, lineEnd] = [withLf(before), lineEndOf(after) ?? '\n'];
  const inDocument = widener(narrow, before);
  return (yield* changesJob(narrow, withLf(after))).map(({ start, end, text }) => ({
    start: inDocument(start),
    end: inDocument(end),
    text: text.replaceAll('\n', lineEnd),
  }));
}

/** The offset in the text for one in the value. */
export function textOffset({ value, text }: View, offset: number): number {
  const narrow = withLf(text);
  const passed = pairsIn(narrow, value).filter((pair, index) => pair + index < offset).length;
  return widener(narrow, text)(offset - passed);
}

/**
 * The changes of the value that make it what the document now holds. An untouched line break keeps its kind, unless the
 * document has been given another line ending.
 */
export function* valueChangesJob(view: View, text: string): Job<[changes: Edit[], next: View]> {
  const [before, now] = [lineEndOf(view.text), lineEndOf(text)];
  const isSwitched = before !== undefined && now !== undefined && before !== now;
  const lineEnd = isSwitched ? now : view.lineEnd;
  const meant = (typed: string): string =>
    [...view.standIns].reduce(
      (result, [standIn, char]) => result.replaceAll(standIn, char),
      typed.replaceAll('\n', lineEnd),
    );
  const narrow = withLf(view.text);
  const inValue = widener(narrow, view.value);
  const changes = isSwitched
    ? yield* changesJob(view.value, meant(withLf(text)))
    : (yield* changesJob(narrow, withLf(text))).map(({ start, end, text: typed }) => ({
        start: inValue(start),
        end: inValue(end),
        text: meant(typed),
      }));
  const value = applyEdits(view.value, changes);
  return [changes, { ...view, value, text, lineEnd }];
}
