// An editor cannot store every text. It turns a lone CR into a line break, and saving replaces whatever
// the file's encoding cannot hold. This makes an escape for such a character a fault like any other.
import { type Decoded, type Format, illegal, nextLead, type Reading } from '../formats/parts/format';
import type { FormatOptions } from '../formats/parts/options';
import { codePointAt, isHighSurrogate, isSurrogate, REPLACEMENT_CHARACTER } from '../unicode/code-points';
import { describe } from '../unicode/names';

export interface Storage {
  /** Completes "…, which … cannot hold". */
  readonly name: string;
  readonly holdsLoneCr: boolean;
  readonly holdsSurrogates: boolean;
  /** For an encoding that is not Unicode. */
  readonly canSave?: (codePoint: number) => boolean;
  /** Whether the text is to be escaped again. A line break then comes back as `\n`, and its CR would be gone. */
  readonly willBeEscaped?: boolean;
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

const countCr = (text: string): number => text.split('\r').length;

/** The same for the value of an escape, where the CR of a line break may count too. */
export function lossByEscape(storage: Storage, source: string, value: string): string | undefined {
  const losesCr = storage.willBeEscaped && value.includes('\r') && countCr(value) > countCr(source);
  return (
    firstLoss(storage, value) ??
    (losesCr ? `${describe(0x0d)}, which the editor would drop from the line break` : undefined)
  );
}

/** The value, with what the storage cannot hold replaced or removed. */
export function substituted(storage: Storage, value: string, { illegal }: FormatOptions): string {
  const marker = holds(storage, 0xfffd) ? REPLACEMENT_CHARACTER : '?';
  return value
    .replaceAll('\r\n', storage.willBeEscaped ? '\n' : '\r\n')
    .replace(suspects(storage), (char) => {
      if (holds(storage, codePointAt(char, 0))) return char;
      return illegal === 'remove' ? '' : char === '\r' ? '\n' : marker;
    });
}

/** The format, with the escapes that the storage cannot hold subject to `illegal` and `malformed`. */
export const storedIn = (storage: Storage, format: Format): Format => ({
  ...format,
  reading(options) {
    const reading = format.reading(options);
    return {
      lead: reading.lead,
      read(text, at) {
        const first = reading.read(text, at);
        if (first?.value === undefined) return first;
        const token = completed(reading, text, first);
        const loss = lossByEscape(storage, text.slice(at, token.end), token.value);
        if (loss === undefined) return token;
        if (options.illegal !== 'replace' && options.illegal !== 'remove')
          return illegal(token.end, `gives ${loss}`);
        return { end: token.end, value: substituted(storage, token.value, options) };
      },
    };
  },
});
