// The paths in Git's index, versions 2 to 4, as gitformat-index(5) describes it.
import { joinBytes } from '../host';

const HEADER = 12;
/** Times, device, inode, mode, owner and size. */
const STAT = 40;
const EXTENDED = 0x4000;

/** In the index's order. Of a damaged index, it gives what comes before the damage. */
export function trackedPaths(index: Uint8Array, hashSize: number): string[] {
  const view = new DataView(index.buffer, index.byteOffset, index.length);
  const decoder = new TextDecoder();
  if (index.length < HEADER || decoder.decode(index.subarray(0, 4)) !== 'DIRC') return [];
  const [isCompressed, count] = [view.getUint32(4) === 4, view.getUint32(8)];
  const paths: string[] = [];
  let path = index.subarray(0, 0);
  for (let entry = HEADER; paths.length < count && entry + STAT + hashSize + 2 < index.length;) {
    let at = entry + STAT + hashSize;
    at += view.getUint16(at) & EXTENDED ? 4 : 2;
    // Version 4 says how much of the path before to drop, and gives the rest.
    let dropped = -1;
    for (let byte = isCompressed ? 0x80 : 0; byte >= 0x80;)
      dropped = (dropped + 1) * 0x80 + ((byte = index[at++] ?? 0) & 0x7f);
    const end = index.indexOf(0, at);
    if (end < 0) break;
    const rest = index.subarray(at, end);
    path = isCompressed ? joinBytes([path.subarray(0, path.length - dropped), rest]) : rest;
    paths.push(decoder.decode(path));
    entry = isCompressed ? end + 1 : entry + ((end - entry + 8) & ~7);
  }
  return paths;
}
