// Tells binary data from text, which may well have a stray control character in it.

/** Formats that can start with a good deal of text, or that hide under the names of text files. */
const SIGNATURE =
  /^(?:%PDF-\d|PK(?:\x03\x04|\x05\x06)|bplist\d\d|GIF8[79]a|!<arch>\n|P[456]\s+(?:#|\d+\s+\d+\s)|\x1F\uFFFD\x08)/;

/** Those that text files have no use for: not tab, line ends, form feed or escape. */
const CONTROLS = /[\0-\x08\x0B\x0E-\x1A\x1C-\x1F]/g;

/** VS Code calls a file binary that has a NUL in this many bytes from the start. */
export const SNIFF = 512;
/** How much of the text is looked at. */
export const SAMPLE = 4096;

/** Data that uses controls as separators has few kinds of them, and packed data has all kinds. */
const [MANY_KINDS, DENSE] = [8, 1 / 16];

export interface Expectation {
  /** Whether the file's name, or the user, gives it a language. */
  readonly hasLanguage: boolean;
  readonly isXml: boolean;
  /** Whether only zeros in its bytes suggested that it is UTF-16. */
  readonly isGuessed: boolean;
}

/** `sample` is the start of the file, decoded. */
export function isBinary(sample: string, { hasLanguage, isXml, isGuessed }: Expectation): boolean {
  if (SIGNATURE.test(sample)) return true;
  const isUndecodable = sample.includes('\uFFFD');
  const start = sample.slice(0, SNIFF);
  if (!isUndecodable && !isGuessed && !start.includes('\0')) return false;
  const controls = sample.match(CONTROLS);
  if (!controls || (isXml && /^\s*<[\w?!]/.test(sample))) return false;
  const share = controls.length / sample.length;
  if (isGuessed && share > 2 * DENSE) return true;
  if (share > DENSE && isUndecodable && new Set(controls).size >= MANY_KINDS) return true;
  if (!start.includes('\0')) return false;
  return !hasLanguage || share > 2 * DENSE;
}
