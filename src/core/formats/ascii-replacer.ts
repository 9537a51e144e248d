// The fast path for tables that turn a few ASCII characters into short ASCII strings, as XML and HTML do.
// It has two loops, and picks one for each block of text by how dense the block before it was.
import { TextBuilder } from '../text/builder';
import { splitsPair } from '../unicode/code-points';
import { lazy } from '../unicode/lazy';

type Replace = (text: string) => string;

const BLOCK = 16_384;
const MAX_KEYS = 12;
const MAX_REPLACEMENT = 8;
/** The growth of a block from which on the byte loop is the faster one. */
const DENSE_GROWTH = 1.15;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const buffers = lazy(() => ({
  input: new Uint8Array(BLOCK * 3),
  output: new DataView(new ArrayBuffer((BLOCK + 1) * MAX_REPLACEMENT)),
}));

/** For sparse text: jumps from key to key with `indexOf`, which V8 runs as `memchr`. */
function jumpingLoop(keys: string[], replacements: string[]): Replace {
  const positions = new Int32Array(keys.length);
  const seek = (text: string, key: number, from: number): void => {
    const found = text.indexOf(keys[key] as string, from);
    positions[key] = found < 0 ? text.length : found;
  };
  return (text) => {
    const result = new TextBuilder();
    for (let key = 0; key < keys.length; key++) seek(text, key, 0);
    for (let copied = 0; ;) {
      let nearest = 0;
      for (let key = 1; key < keys.length; key++) {
        if ((positions[key] as number) < (positions[nearest] as number)) nearest = key;
      }
      const at = positions[nearest] as number;
      if (at === text.length) return result.finish(text, copied);
      result.append(text, copied, at, replacements[nearest] as string);
      copied = at + 1;
      seek(text, nearest, copied);
    }
  };
}

/** For dense text: with no branch, stores eight bytes for each UTF-8 byte and advances by those that count. */
function byteLoop(fixed: ReadonlyMap<string, string>): Replace {
  const lengths = new Uint8Array(256).fill(1);
  const bytes = new Uint8Array(256 * MAX_REPLACEMENT).map((_, at) => at / MAX_REPLACEMENT);
  for (const [key, replacement] of fixed) {
    const byte = key.charCodeAt(0);
    lengths[byte] = encoder.encodeInto(replacement, bytes.subarray(byte * MAX_REPLACEMENT)).written;
  }
  const words = new DataView(bytes.buffer);
  return (text) => {
    const { input, output } = buffers();
    const { written } = encoder.encodeInto(text, input);
    let length = 0;
    for (let at = 0; at < written; at++) {
      const byte = input[at] as number;
      output.setInt32(length, words.getInt32(byte * 8, true), true);
      output.setInt32(length + 4, words.getInt32(byte * 8 + 4, true), true);
      length += lengths[byte] as number;
    }
    return decoder.decode(new Uint8Array(output.buffer, 0, length));
  };
}

const qualifies = ([key, replacement]: [string, string]): boolean =>
  key.length === 1 && replacement.length <= MAX_REPLACEMENT && !/\P{ASCII}/u.test(key + replacement);

/** A function that applies the table; undefined if the table is not of this kind. */
export function asciiReplacer(fixed: ReadonlyMap<string, string>): Replace | undefined {
  if (fixed.size === 0 || fixed.size > MAX_KEYS || ![...fixed].every(qualifies)) return undefined;
  const sparse = jumpingLoop([...fixed.keys()], [...fixed.values()]);
  const dense = byteLoop(fixed);
  return (text) => {
    let result = '';
    let isDense = false;
    for (let start = 0, end; start < text.length; start = end) {
      end = start + (splitsPair(text, start + BLOCK) ? BLOCK - 1 : BLOCK);
      const block = text.slice(start, end);
      // UTF-8 cannot carry an unpaired surrogate.
      const replaced: string = isDense && block.isWellFormed() ? dense(block) : sparse(block);
      isDense = replaced.length > block.length * DENSE_GROWTH;
      result += replaced;
    }
    return result;
  };
}
