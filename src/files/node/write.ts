// Writes a file so that, whatever happens, it is the old one or the new one, whole.
import fs from 'node:fs';
import path from 'node:path';
import type { Job } from '../../core/text';
import { type Bytes, piecesOf, Skip } from '../host';
import { CHANGED, type FileBytes, openFile, randomName, writeAll } from './bytes';

const codeOf = (error: unknown): string => (error as { code?: string }).code ?? String(error);

/** A clock may be too coarse to show a change, so the bytes of a file that is held in memory are compared too. */
function hasChanged(file: string, original: FileBytes): boolean {
  if (!fs.existsSync(file)) return true;
  const now = openFile(file);
  try {
    const fields = ['dev', 'ino', 'size', 'mtimeMs', 'ctimeMs'] as const;
    if (fields.some((field) => now.stats[field] !== original.stats[field])) return true;
    return now.isInMemory && Buffer.compare(now.read(0, now.size), original.read(0, now.size)) !== 0;
  } finally {
    now.close();
  }
}

/** Whether the draft could be given the owner and the mode of the file. */
function resemble(draft: number, { uid, gid, mode }: fs.Stats): boolean {
  try {
    const own = fs.fstatSync(draft);
    if (own.uid !== uid || own.gid !== gid) fs.fchownSync(draft, uid, gid);
    fs.fchmodSync(draft, mode & 0o7777);
    return true;
  } catch {
    return false;
  }
}

function writeSpan(descriptor: number, content: Bytes, start: number, end: number): void {
  for (const piece of piecesOf(content, start, end)) {
    writeAll(descriptor, piece, start);
    start += piece.length;
  }
}

/** It never pauses. The file grows first, so that a full disk shows while that can still be undone. */
function overwrite(file: string, content: Bytes, oldSize: number, onPointOfNoReturn: () => void): void {
  const descriptor = fs.openSync(file, 'r+');
  try {
    try {
      writeSpan(descriptor, content, oldSize, content.size);
    } catch (error) {
      fs.ftruncateSync(descriptor, oldSize);
      throw error;
    }
    onPointOfNoReturn();
    writeSpan(descriptor, content, 0, Math.min(oldSize, content.size));
    fs.ftruncateSync(descriptor, content.size);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Where a chain of symbolic links ends, even if nothing is there yet. */
function targetOf(file: string): string {
  try {
    return fs.realpathSync(file);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    const isLink = fs.lstatSync(file, { throwIfNoEntry: false });
    return isLink ? targetOf(path.resolve(path.dirname(file), fs.readlinkSync(file))) : file;
  }
}

/**
 * The content goes to a draft beside the file, which then takes its place. That would part a file from its other
 * hard links, or from an owner that cannot be given away. Such a file is overwritten, while the draft stands by.
 *
 * With `original`, a file that is no longer as it was read is left. Throws a Skip if nothing was written. To drop
 * the job, call its `return`, which removes the draft.
 */
export function* writeFileJob(file: string, content: Bytes, original?: FileBytes): Job<void> {
  let draft: string | undefined;
  let isDraftNeeded = false;
  try {
    const target = targetOf(file);
    const stats = fs.statSync(target, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) throw new Skip('it is not a regular file');
    if (stats) fs.accessSync(target, fs.constants.W_OK);
    const name = path.join(path.dirname(target), `.escapade-${randomName()}.tmp`);
    const descriptor = fs.openSync(name, 'wx', stats ? 0o600 : 0o666);
    draft = name;
    let canTakePlace;
    try {
      let written = 0;
      for (const piece of piecesOf(content)) {
        writeAll(descriptor, piece);
        yield (written += piece.length) / content.size;
      }
      canTakePlace = !stats || (stats.nlink === 1 && resemble(descriptor, stats));
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (original && hasChanged(file, original)) throw new Skip(CHANGED);
    if (canTakePlace) fs.renameSync(draft, target);
    else overwrite(target, content, stats?.size ?? 0, () => (isDraftNeeded = true));
    isDraftNeeded = false;
  } catch (error) {
    if (error instanceof Skip) throw error;
    const rescue = isDraftNeeded ? `, and is damaged: its whole new content is in ${draft}` : '';
    throw new Skip(`it cannot be written (${codeOf(error)})${rescue}`);
  } finally {
    if (draft && !isDraftNeeded) fs.rmSync(draft, { force: true });
  }
}
