import { isAscii, isUtf8, transcode } from 'node:buffer';
import fs from 'node:fs';
import { encodingId, likelyCharsets } from '../../core/unicode';
import type { EntryKind, Host } from '../host';
import { childOf } from '../paths';
import { openFile } from './bytes';

function kindOf(folder: string, entry: fs.Dirent): EntryKind {
  if (!entry.isSymbolicLink()) return entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : 'other';
  try {
    const target = fs.statSync(childOf(folder, entry.name));
    return target.isFile() ? 'file link' : target.isDirectory() ? 'folder link' : 'other';
  } catch {
    return 'other';
  }
}

/** The engine's own decoder is slow once a text is not ASCII. */
function decodeUtf8(bytes: Uint8Array): string {
  const buffer = Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isAscii(buffer)) return buffer.toString('latin1');
  return isUtf8(buffer) ? transcode(buffer, 'utf8', 'utf16le').toString('utf16le') : buffer.toString();
}

const GUESSED_FROM = 4096;

function guessEncoding(bytes: Uint8Array): string | undefined {
  const start = bytes.findIndex((byte) => byte >= 0x80);
  const sample = bytes.subarray(bytes.lastIndexOf(0x0a, start) + 1, start + GUESSED_FROM);
  const [likeliest] = likelyCharsets(sample, true);
  return likeliest && encodingId(likeliest.charset.name);
}

const promised = <T>(work: () => T): Promise<T> => new Promise((resolve) => resolve(work()));

export const nodeHost: Host = {
  list: (folder) =>
    promised(() =>
      fs.readdirSync(folder, { withFileTypes: true }).map((entry) => [entry.name, kindOf(folder, entry)]),
    ),
  open: (path) => promised(() => openFile(path)),
  async decodeLegacy(bytes, encoding) {
    // VS Code decodes with this library too.
    const { default: iconv } = await import('iconv-lite');
    return iconv.encodingExists(encoding) ? iconv.decode(Buffer.from(bytes), encoding) : undefined;
  },
  guessEncoding: (_, sample) => promised(() => guessEncoding(sample)),
  decodeUtf8,
};
