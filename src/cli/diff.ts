// A repair as a unified diff. Lines are held as Latin-1, a character for a byte, so that `git apply` gets the very bytes.
import diffSequences from 'diff-sequences';
import { Skip, type TextFile } from '../files';
import { inert, isActive } from './inert';
import { styled } from './terminal';

const CONTEXT = 3;
const MAX_BYTES = 100 * 1024 * 1024;

/** Under Node's rules for CommonJS, the function is one level further down. */
const diff = (diffSequences as unknown as { default?: typeof diffSequences }).default ?? diffSequences;

const isUtf16 = ({ options }: TextFile): boolean => options.encoding?.startsWith('utf16') === true;

/** No patch applies to UTF-16, so that is given in UTF-8. */
function linesOf(file: TextFile): string[] {
  const { bytes, codec } = file.text;
  if (bytes.size > MAX_BYTES)
    throw new Skip('a diff of more than 100 MB is not made: use --output without --diff');
  const content = bytes.read(0, bytes.size);
  const buffer = isUtf16(file) ? Buffer.from(codec.decode(content)) : Buffer.from(content);
  return buffer.toString('latin1').match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The lines from `start` up to `end` give way to those from `from` up to `to`. */
type Change = [start: number, end: number, from: number, to: number];

function changesOf(before: string[], after: string[]): Change[] {
  const changes: Change[] = [];
  let [start, from] = [0, 0];
  const share = (count: number, end: number, to: number): void => {
    if (end > start || to > from) changes.push([start, end, from, to]);
    [start, from] = [end + count, to + count];
  };
  // Hardly any fix adds or removes a line, and a true diff takes time in the square of what differs.
  if (before.length === after.length) before.forEach((line, at) => line === after[at] && share(1, at, at));
  else diff(before.length, after.length, (a, b) => before[a] === after[b], share);
  share(0, before.length, after.length);
  return changes;
}

function* hunksOf(before: string[], after: string[]): Generator<string> {
  const changes = changesOf(before, after);
  const marked = (mark: string, lines: string[], start: number, end: number): string[] =>
    lines
      .slice(start, end)
      .flatMap((line) => (line.endsWith('\n') ? mark + line : [`${mark}${line}\n`, NO_END]));
  for (let first = 0, next = 1; first < changes.length; first = next++) {
    while ((changes[next]?.[0] ?? Infinity) - (changes[next - 1] as Change)[1] <= 2 * CONTEXT) next++;
    const [[start, , from], [, end, , to]] = [changes[first] as Change, changes[next - 1] as Change];
    const [lead, trail] = [Math.min(CONTEXT, start), Math.min(CONTEXT, before.length - end)];
    const range = (at: number, count: number): string => `${at - lead + Math.sign(count)},${count}`;
    yield `@@ -${range(start, end - start + lead + trail)} +${range(from, to - from + lead + trail)} @@\n`;
    let shown = start - lead;
    for (const change of changes.slice(first, next)) {
      yield* marked(' ', before, shown, change[0]);
      yield* marked('-', before, change[0], (shown = change[1]));
      yield* marked('+', after, change[2], change[3]);
    }
    yield* marked(' ', before, shown, end + trail);
  }
}

const NO_END = '\\ No newline at end of file\n';

/** As Git writes a name: in quotes, with octal escapes, unless it is plain. */
function headerName(name: string): string {
  const bytes = Buffer.from(name).toString('latin1');
  const escaped = bytes.replace(
    /[^ -~]|["\\#]/g,
    (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return escaped !== bytes ? `"${escaped}"` : name.includes(' ') ? `${name}\t` : name;
}

/** For a file it is exact. For a pipe, lines that would act on a terminal or a log are spelled out; for eyes, all. */
export type Audience = 'file' | 'pipe' | 'eyes';

/** Returns whether what it wrote applies as a patch. */
export function writeDiff(
  name: string,
  [before, after]: [TextFile, TextFile],
  audience: Audience,
  write: (bytes: Uint8Array) => void,
): boolean {
  const hunks = hunksOf(linesOf(before), linesOf(after));
  write(Buffer.from(`--- ${headerName(`a/${name}`)}\n+++ ${headerName(`b/${name}`)}\n`));
  let applies = !isUtf16(before);
  for (const line of hunks) {
    const bytes = Buffer.from(line, 'latin1');
    if (audience === 'file' || (audience === 'pipe' && !isActive(bytes.toString()))) {
      write(bytes);
      continue;
    }
    applies = false;
    const text = inert(
      (isUtf16(before) ? bytes.toString() : before.text.codec.decode(bytes)).replace(/\r?\n$/, ''),
    );
    const style = ({ '-': 'red', '+': 'green', '@': 'cyan' } as const)[line.charAt(0)];
    write(Buffer.from(`${style ? styled(style, text) : text}\n`));
  }
  return applies;
}
