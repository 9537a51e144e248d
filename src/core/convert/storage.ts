// An editor cannot store every text. It turns a lone CR into a line break, and saving replaces whatever
// the file's encoding cannot hold. This makes an escape for such a character a fault like any other.
import { type Decoded, type Format, illegal, nextLead, type Reading } from '../formats/parts/format';
import { codePointAt, isHighSurrogate, isSurrogate, REPLACEMENT_CHARACTER } from '../unicode/code-points';
import { describe } from '../unicode/names';

export interface Storage {
  /** Completes "…, which … cannot hold". */
  readonly name: string;
  readonly holdsLoneCr: boolean;
  readonly holdsSurrogates: boolean;
  /** For an encoding that is not Unicode. */
  readonly canSave?: (codePoint: number) => boolean;
}

const SUSPECT = /\r(?!\n)|\p{Cs}/gu;
const SUSPECT_IN_LEGACY = /\r(?!\n)|\P{ASCII}/gu;

const suspects = (storage: Storage): RegExp => (storage.canSave ? SUSPECT_IN_LEGACY : SUSPECT);

function holds(storage: Storage, value: number): boolean {
  if (value === 0x0d) return storage.holdsLoneCr;
  return isSurrogate(value) ? storage.holdsSurrogates : storage.canSave?.(value) !== false;
}

function* unstorable(storage: Storage, text: string): Generator<number> {
  for (const [char] of text.matchAll(suspects(storage))) {
    const value = codePointAt(char, 0);
    if (!holds(storage, value)) yield value;
  }
}

/** The first code point in the text that would be lost, and why. Those that the `replaced` text had are no loss. */
export function firstLoss(storage: Storage, text: string, replaced = ''): string | undefined {
  if (!storage.canSave && !text.includes('\r') && text.isWellFormed()) return undefined;
  const known = new Map<number, number>();
  for (const value of unstorable(storage, replaced)) known.set(value, (known.get(value) ?? 0) + 1);
  for (const value of unstorable(storage, text)) {
    const left = known.get(value) ?? 0;
    known.set(value, left - 1);
    if (left > 0) continue;
    const alone = value === 0x0d || isSurrogate(value) ? ' on its own' : '';
    return `${describe(value)}${alone}, which ${value === 0x0d ? 'the editor' : storage.name} cannot hold`;
  }
  return undefined;
}

/** Takes in what follows for as long as that may complete a CRLF or a surrogate pair. */
function completed(reading: Reading, text: string, token: Decoded): Decoded {
  let { end, value } = token;
  for (let last = value.charCodeAt(value.length - 1); last === 0x0d || isHighSurrogate(last);) {
    const next = nextLead(reading, text, end) === end ? reading.read(text, end) : undefined;
    const following = next ?? { end: end + 1, value: text.charAt(end) };
    if (!(last === 0x0d ? /^\n/ : /^[\uDC00-\uDFFF]/).test(following.value ?? '')) break;
    end = following.end;
    value += following.value;
    last = following.value?.charCodeAt(following.value.length - 1) ?? 0;
  }
  return { end, value };
}

/** The format, with the escapes that the storage cannot hold subject to `illegal` and `malformed`. */
export const storedIn = (storage: Storage, format: Format): Format => ({
  ...format,
  reading(options) {
    const reading = format.reading(options);
    const marker = holds(storage, 0xfffd) ? REPLACEMENT_CHARACTER : '?';
    const substitute = (char: string): string => {
      if (holds(storage, codePointAt(char, 0))) return char;
      return options.illegal === 'remove' ? '' : char === '\r' ? '\n' : marker;
    };
    return {
      lead: reading.lead,
      read(text, at) {
        const first = reading.read(text, at);
        if (first?.value === undefined) return first;
        const token = completed(reading, text, first);
        const loss = firstLoss(storage, token.value);
        if (loss === undefined) return token;
        if (options.illegal !== 'replace' && options.illegal !== 'remove')
          return illegal(token.end, `gives ${loss}`);
        return { end: token.end, value: token.value.replace(suspects(storage), substitute) };
      },
    };
  },
});
