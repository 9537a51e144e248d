// Code pages. Each is learnt from the host's decoder, by asking what every sequence of bytes stands for.
import { UnitBuffer } from '../../core/text';
import type { Host } from '../host';
import type { Codec } from './codec';

/** A sequence of up to three bytes as one number, the first byte highest. */
type Sequence = number;

const bytesIn = (sequence: Sequence): number[] =>
  sequence > 0xff ? [...bytesIn(sequence >> 8), sequence & 0xff] : [sequence];

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

const extended = (starts: Sequence[], lowest: number): Sequence[] =>
  starts.flatMap((start) => range(lowest, 0xfe).map((byte) => start * 0x100 + byte));

async function learn(host: Host, encoding: string): Promise<Map<Sequence, string> | undefined> {
  const table = new Map(range(0, 0x7f).map((byte) => [byte, String.fromCharCode(byte)]));
  const ask = async (sequences: Sequence[]): Promise<boolean> => {
    const lines = Uint8Array.from(sequences.flatMap((sequence) => [0x0a, ...bytesIn(sequence)]));
    const text = await host.decodeLegacy(lines, encoding);
    const answers = text?.split('\n').slice(1) ?? [];
    answers.forEach((char, at) => char.includes('\uFFFD') || table.set(sequences[at] as Sequence, char));
    return text !== undefined;
  };
  if (!(await ask(range(0x80, 0xff)))) return undefined;
  const leads = range(0x80, 0xff).filter((byte) => !table.has(byte));
  await ask(extended(leads, 0x40));
  if (encoding === 'eucjp') await ask(extended(extended([0x8f], 0xa1), 0xa1));
  return table;
}

const isDigit = (byte = 0): boolean => byte >= 0x30 && byte <= 0x39;

function codecOf(table: Map<Sequence, string>, encoding: string): Codec {
  const sequences = new Map([...table].reverse().map(([sequence, char]) => [char, sequence]));
  // Its million sequences of four bytes are too many to learn.
  const gb18030 = encoding === 'gb18030' ? new TextDecoder(encoding, { ignoreBOM: true }) : undefined;
  /** The length in bytes of the character that `charAt` gave last. */
  let size = 0;
  const charAt = (bytes: Uint8Array, at: number): string => {
    let sequence = 0;
    for (size = 1; size <= 3 && at + size <= bytes.length; size++) {
      const char = table.get((sequence = sequence * 0x100 + (bytes[at + size - 1] as number)));
      if (char !== undefined) return char;
    }
    const mayBeLong = isDigit(bytes[at + 1]) && isDigit(bytes[at + 3]);
    const long = mayBeLong ? gb18030?.decode(bytes.subarray(at, at + 4)) : undefined;
    size = long && !long.includes('\uFFFD') ? 4 : 1;
    return size === 4 ? (long as string) : '\uFFFD';
  };
  return {
    decode(bytes) {
      const buffer = new UnitBuffer(bytes.length);
      let length = 0;
      for (let at = 0; at < bytes.length; at += size) {
        const byte = bytes[at] as number;
        size = 1;
        if (byte < 0x80) buffer.units[length++] = byte;
        else for (const unit of charAt(bytes, at).split('')) buffer.units[length++] = unit.charCodeAt(0);
      }
      return buffer.text(length);
    },
    encode: (text) => Uint8Array.from([...text].flatMap((char) => bytesIn(sequences.get(char) ?? 0x3f))),
    cut(bytes) {
      // A byte below the digits is never part of a longer sequence.
      let at = bytes.findLastIndex((byte) => byte < 0x30) + 1;
      for (; at + 4 <= bytes.length; at += size) charAt(bytes, at);
      return at;
    },
    skip(bytes, at, units) {
      for (; units > 0; at += size) units -= charAt(bytes, at).length;
      return at;
    },
    canSave: gb18030 ? undefined : (codePoint) => sequences.has(String.fromCodePoint(codePoint)),
  };
}

const learnt = new Map<string, Promise<Codec | undefined>>();

/** Undefined if the host does not know the encoding. */
export async function codePage(host: Host, encoding: string): Promise<Codec | undefined> {
  if (!learnt.has(encoding))
    learnt.set(
      encoding,
      learn(host, encoding).then((table) => table && codecOf(table, encoding)),
    );
  return learnt.get(encoding);
}
