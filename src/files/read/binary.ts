// Tells binary data from text, which may well have a stray control character in it.

/** Formats that can start with a good deal of text, or that hide under the names of text files. */
const SIGNATURE =
  /^(?:%PDF-\d|PK(?:\x03\x04|\x05\x06)|bplist\d\d|GIF8[79]a|!<arch>\n|P[456]\s+(?:#|\d+\s+\d+\s)|\x1F\x8B\x08)/;
const SIGNATURE_BYTES = 64;

/** Those that text files have no use for: not tab, line ends, form feed or escape. */
const CONTROLS = /[\0-\x08\x0B\x0E-\x1A\x1C-\x1F]/g;
/** With those that a table of small numbers has, if it is read as UTF-16. */
const WIDE_CONTROLS = new RegExp(`${CONTROLS.source}|[\\x7F-\\x9F]`, 'g');

/** VS Code calls a file binary that has a NUL in this many bytes from the start. */
export const SNIFF = 512;
/** How much of the text is looked at. */
export const SAMPLE = 4096;

/** Data that uses controls as separators has few kinds of them, and packed data has all kinds. */
const [MANY_KINDS, DENSE] = [8, 1 / 16];
/** Less is enough where neither a name nor a byte order mark says that it is text. */
const [SOME_KINDS, SPARSE] = [3, 1 / 64];

export interface Expectation {
  /** Whether the file's name, or the user, gives it a language, or it has a byte order mark. */
  readonly hasLanguage: boolean;
  readonly isXml: boolean;
  /** Whether only zeros in its bytes suggested that it is UTF-16. */
  readonly isGuessed: boolean;
}

/** Goes by the bytes, since the zeros in such a file can suggest an encoding that hides its signature. */
export const hasSignature = (head: Uint8Array): boolean =>
  SIGNATURE.test(String.fromCharCode(...head.subarray(0, SIGNATURE_BYTES)));

/** A control at the very start is taken for part of a signature that we do not know. */
function hasDataControls(sample: string, pattern: RegExp): boolean {
  const controls = sample.match(pattern) ?? [];
  const least = new Set(controls).size >= SOME_KINDS ? SPARSE : 2 * DENSE;
  return controls.length > least * sample.length || sample.search(CONTROLS) === 0;
}

/** `sample` is the start of the file, decoded. */
export function isBinary(sample: string, { hasLanguage, isXml, isGuessed }: Expectation): boolean {
  const isUndecodable = sample.includes('\uFFFD');
  const start = sample.slice(0, SNIFF);
  if (!isUndecodable && !isGuessed && !start.includes('\0')) return false;
  if (!hasLanguage && hasDataControls(sample, isGuessed ? WIDE_CONTROLS : CONTROLS)) return true;
  const controls = sample.match(CONTROLS);
  if (!controls || (isXml && /^\s*<[\w?!]/.test(sample))) return false;
  const share = controls.length / sample.length;
  if (isGuessed && share > 2 * DENSE) return true;
  if (share > DENSE && isUndecodable && new Set(controls).size >= MANY_KINDS) return true;
  if (!start.includes('\0')) return false;
  return !(hasLanguage || isGuessed) || share > 2 * DENSE;
}
