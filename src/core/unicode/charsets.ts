// The charsets of the WHATWG Encoding Standard, in both directions. Unlike a browser's, they replace nothing,
// keep a byte order mark, and write UTF-16.
import type { ByteReader, ByteWriter, Charset } from './charset';
import { bytesOf, codePage } from './code-pages';
import { codePointsOf, isHighSurrogate, isScalar } from './code-points';
import { iso2022Jp } from './iso-2022-jp';
import { decodeSequence, isContinuationByte, sequenceLength } from './utf8';

/** `read` gives the text of the bytes since the last character: empty if more must follow. */
const readerOf = (read: (bytes: number[]) => string | undefined) => (): ByteReader => {
  const held: number[] = [];
  const isComplete = (): boolean => held.length === 0;
  return {
    push(byte) {
      held.push(byte);
      const text = read(held);
      if (text !== '') held.length = 0;
      return text;
    },
    isComplete,
    isAtRest: isComplete,
  };
};

const writerOf = (write: ByteWriter['write']) => (): ByteWriter => ({ write, end: () => new Uint8Array() });

export const UTF_8: Charset = {
  name: 'utf-8',
  holds: isScalar,
  reader: readerOf((bytes) => {
    if (bytes.length > 1 && !isContinuationByte(bytes.at(-1) as number)) return undefined;
    if (bytes.length < sequenceLength(bytes[0] as number)) return '';
    const value = decodeSequence(bytes);
    return value === undefined ? undefined : String.fromCodePoint(value);
  }),
  writer: writerOf((text) => new TextEncoder().encode(text)),
};

export const isUtf16 = ({ name }: Charset): boolean => name.startsWith('utf-16');

function utf16(name: string): Charset {
  const high = name === 'utf-16le' ? 1 : 0;
  const unitAt = (bytes: number[], at: number): number =>
    (bytes[at + high] as number) * 0x100 + (bytes[at + 1 - high] as number);
  return {
    name,
    holds: isScalar,
    reader: readerOf((bytes) => {
      if (bytes.length % 2 === 1 || (bytes.length === 2 && isHighSurrogate(unitAt(bytes, 0)))) return '';
      const text = String.fromCharCode(unitAt(bytes, 0), ...(bytes.length > 2 ? [unitAt(bytes, 2)] : []));
      return text.isWellFormed() ? text : undefined;
    }),
    writer: writerOf((text) =>
      new Uint8Array(text.length * 2).map((_, at) => text.charCodeAt(at >> 1) >> (at % 2 === high ? 8 : 0)),
    ),
  };
}

function legacy(name: string): Charset {
  const { isPartial, textOf, sequenceOf } = codePage(name);
  return {
    name,
    holds: (value) => sequenceOf(value) !== undefined,
    reader: readerOf((bytes) => {
      const sequence = bytes.reduce((sum, byte) => sum * 0x100 + byte);
      return isPartial(sequence) ? '' : textOf(sequence);
    }),
    writer: writerOf((text) =>
      Uint8Array.from(codePointsOf(text).flatMap((value) => bytesOf(sequenceOf(value) as number))),
    ),
  };
}

function nameOf(label: string): string | undefined {
  // Node has no decoder for these two. Each has this one label.
  if (label === 'iso-8859-16' || label === 'x-user-defined') return label;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function create(name: string): Charset {
  if (name === 'iso-2022-jp') return iso2022Jp(codePage('euc-jp'));
  return name.startsWith('utf-16') ? utf16(name) : legacy(name);
}

const byLabel = new Map([[UTF_8.name, UTF_8]]);

/** The charset for a label of the standard, in any case. All labels of one charset give the same object. */
export function charsetNamed(label: string): Charset | undefined {
  if (byLabel.has(label)) return byLabel.get(label);
  const key = label.trim().toLowerCase();
  const name = nameOf(key);
  if (name === undefined) return undefined;
  const charset = byLabel.get(name) ?? create(name);
  byLabel.set(name, charset).set(key, charset);
  return charset;
}

/** The name as people write it. */
export const charsetTitle = ({ name }: Charset): string =>
  name.replace(/^(?:utf|iso|euc|koi|ibm|gb).*|^[bs]|jis$/g, (part) => part.toUpperCase());
