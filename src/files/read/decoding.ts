// What a file's bytes say of their encoding: by a byte order mark, by their zeros, or by a declaration.
import type { Language } from '../../core/languages';
import { readDeclaration } from '../../core/syntax';
import { encodingId, familyOf } from '../../core/unicode';
import { Skip } from '../host';
import { SNIFF } from './binary';

export interface Form {
  readonly encoding: string;
  /** The length of the byte order mark. */
  readonly start: number;
}

const MARKS: [number[], string][] = [
  [[0xff, 0xfe, 0, 0], 'utf32'],
  [[0, 0, 0xfe, 0xff], 'utf32'],
  [[0xef, 0xbb, 0xbf], 'utf8bom'],
  [[0xff, 0xfe], 'utf16le'],
  [[0xfe, 0xff], 'utf16be'],
];

/** Every four bytes are a character, in one byte order, and none a control but for white space. */
function isUtf32(head: Uint8Array): boolean {
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  return [true, false].some((isLittleEndian) =>
    Array.from({ length: head.length / 4 }, (_, at) => view.getUint32(at * 4, isLittleEndian)).every(
      (value) => value > 0 && value <= 0x10ffff,
    ),
  );
}

/** UTF-16 shows by zeros in many of the even bytes or the odd ones, and hardly any of the other. */
function unmarked(head: Uint8Array, size: number): string | undefined {
  if (size % 2 !== 0 || !head.includes(0)) return undefined;
  if (size % 4 === 0 && isUtf32(head)) return 'utf32';
  const [even, odd] = [0, 1].map(
    (parity) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length,
  ) as [number, number];
  if (Math.max(even, odd) < Math.max(2, head.length / 8) || Math.min(even, odd) > Math.max(even, odd) / 8)
    return undefined;
  return odd > even ? 'utf16le' : 'utf16be';
}

/** The Unicode encoding that the start of a file shows, if any. Throws a Skip for UTF-32. */
export function evidentForm(head: Uint8Array, size: number): Form | undefined {
  const [mark, encoding] = MARKS.find(([bytes]) => bytes.every((byte, at) => head[at] === byte)) ?? [
    [],
    unmarked(head.subarray(0, SNIFF), size),
  ];
  if (encoding === 'utf32') throw new Skip('its encoding, UTF-32, is not supported');
  return encoding === undefined ? undefined : { encoding, start: mark.length };
}

/** With no mark and no zeros a file is not UTF-16, whatever is said of it; and it has no mark. */
export const withoutMark = (id: string): string =>
  id === 'ascii' || familyOf(id).startsWith('utf') ? 'utf8' : id;

const META = /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w.:-]+)/i;

/** The encoding that XML or HTML declares in `head`. Throws a Skip for XML in one that is not known. */
export function declaredEncoding(head: string, language: Language): string | undefined {
  if (language.isXml) {
    const name = readDeclaration(head).encoding?.name;
    if (name !== undefined && !encodingId(name)) throw new Skip(`its encoding, ${name}, is not supported`);
    return name && encodingId(name);
  }
  const label = language.id === 'html' ? META.exec(head.replace(/<!--[^]*?-->/g, ''))?.[1] : undefined;
  const id = label && encodingId(label.replace(/^x-/i, ''));
  // Browsers read these two as Windows-1252.
  return id === 'iso88591' || id === 'ascii' ? 'windows1252' : id;
}
