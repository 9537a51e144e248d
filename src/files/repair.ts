// Fix All for a file of any size. Only the bytes of the fixes change: all others are copied, never decoded and
// encoded again.
import { type Chooser, fixPassJob, preferredFix, type Problem, type Tally } from '../core/check';
import type { Edit, Job } from '../core/text';
import { type Bytes, piecesOf, type Spool } from './host';
import { FileText } from './read/file-text';
import type { TextFile } from './read/text-file';

export interface FileRepair {
  /** The same file if nothing was fixed. Otherwise the caller closes its bytes. */
  readonly file: TextFile;
  readonly fixed: Tally;
  readonly left: Tally;
}

const NEAR = 16;
/** What cannot be the rest of a character in any encoding. */
const STANDS_ALONE = /^(?:[\t\n\r -/:-?]|$)/;

/** U+FFFD may stand for bytes that did not decode. They must stay, and must not come to mean something else. */
function keepsBytes(source: FileText, { start, end, text }: Edit): boolean {
  if (/[^\0-\x7F]/.test(text) && source.codec.decode(source.codec.encode(text)) !== text) return false;
  const from = Math.max(0, start - NEAR);
  const near = source.slice(from, end + NEAR);
  if (!near.includes('\uFFFD')) return true;
  const replaced = near.slice(start - from, end - from);
  if (replaced.includes('\uFFFD')) return false;
  if (near[start - from - 1] === '\uFFFD' && !STANDS_ALONE.test(text + near.slice(end - from))) return false;
  // Amid text in another encoding, a character that did decode is an accident.
  return !/[^\0-\x7F]/.test(replaced) || near.indexOf('\uFFFD') === near.lastIndexOf('\uFFFD');
}

function* copyJob(bytes: Bytes, start: number, end: number, spool: Spool): Job<void> {
  for (const piece of piecesOf(bytes, start, end)) {
    spool.write(piece);
    if ((start += piece.length) < end) yield start / bytes.size;
  }
}

/** The file after one pass, or undefined if it fixed nothing. */
function* passJob(
  { text, options }: TextFile,
  pass: number,
  { fixed, left }: Omit<FileRepair, 'file'>,
  choose: Chooser,
  newSpool: () => Spool,
): Job<TextFile | undefined> {
  let forMark: Problem['rule'] | undefined;
  const careful: Chooser = (rule, fixes) => {
    const fix = choose(rule, fixes);
    if (fix?.storage === 'no-mark' && fix.edits.length === 0) forMark = rule;
    return fix?.edits.every((edit) => keepsBytes(text, edit)) ? fix : undefined;
  };
  const edits: Edit[] = [];
  let spool: Spool | undefined;
  let copied = 0;
  try {
    for (const share of fixPassJob(text, options, careful, pass, { edits, fixed, left })) {
      for (const edit of edits.splice(0)) {
        yield* copyJob(text.bytes, copied, text.byteOffset(edit.start), (spool ??= newSpool()));
        spool.write(text.codec.encode(edit.text));
        copied = text.byteOffset(edit.end);
      }
      yield share;
    }
    // The byte order mark is no part of the text. It goes in a pass of its own.
    const dropsMark = !spool && forMark !== undefined && left.delete(forMark);
    if (dropsMark) {
      fixed.set(forMark as Problem['rule'], 1);
      [spool, copied] = [newSpool(), text.start];
    }
    if (!spool) return undefined;
    yield* copyJob(text.bytes, copied, text.bytes.size, spool);
    const result = new FileText(spool.finish(), text.codec, dropsMark ? 0 : text.start);
    spool = undefined;
    return { text: result, options: dropsMark ? { ...options, encoding: 'utf8' } : options };
  } finally {
    spool?.finish().close();
  }
}

/** Fixes and rescans until nothing more can be fixed. The file itself is not written. */
export function* repairFileJob(
  original: TextFile,
  newSpool: () => Spool,
  choose: Chooser = preferredFix,
): Job<FileRepair> {
  const fixed: Tally = new Map();
  let file = original;
  let draft: Bytes | undefined;
  try {
    for (let pass = 0; ; pass++) {
      const left: Tally = new Map();
      const next = yield* passJob(file, pass, { fixed, left }, choose, newSpool);
      if (next) draft?.close();
      draft = next?.text.bytes;
      if (!next) return { file, fixed, left };
      file = next;
    }
  } finally {
    draft?.close();
  }
}
