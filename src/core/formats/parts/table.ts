// The encoder that most formats use: a table of fixed replacements, and a rule for a class of code points.
import { TextBuilder } from '../../text/builder';
import { literalPattern, matchAt } from '../../text/matching';
import { codePointAt } from '../../unicode/code-points';
import { type Encoder, stateless } from './format';

export interface Table {
  /** A key may be several characters long. The longest key wins, and a key wins over `coded`. */
  readonly fixed?: Readonly<Record<string, string>>;
  /** The code points that `code` writes, as the inside of a character class under the `u` flag. */
  readonly coded?: string;
  readonly code?: (value: number) => string;
}

/** How many replacements a table remembers: more than a text in any one language uses. */
const MAX_KNOWN = 8192;

const UNCHANGED = stateless((text) => text);

/** `others` encodes the stretches that the table leaves alone. */
export function tableEncoder(table: Table, others?: () => Encoder): () => Encoder {
  const fixed = new Map(Object.entries(table.fixed ?? {}));
  const keys = [...fixed.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp([...keys.map(literalPattern), `[${table.coded ?? ''}]`].join('|'), 'gu');
  const longest = keys[0]?.length ?? 0;

  const known = new Map(fixed);
  function replacementOf(found: string): string {
    let replacement = known.get(found);
    if (replacement === undefined) {
      replacement = table.code?.(codePointAt(found, 0)) ?? found;
      if (known.size < MAX_KNOWN) known.set(found, replacement);
    }
    return replacement;
  }

  /** Where a key may begin that the next piece would complete. */
  function undecidedFrom(text: string): number {
    for (let at = Math.max(0, text.length - longest + 1); at < text.length; at++) {
      const tail = text.slice(at);
      if (keys.some((key) => key.length > tail.length && key.startsWith(tail))) return at;
    }
    return text.length;
  }

  return () => {
    let held = '';
    const rest = (others ?? UNCHANGED)();
    function encode(text: string, limit: number): string {
      const result = new TextBuilder();
      let copied = 0;
      for (let match; (match = matchAt(pattern, text, copied)) && match.index < limit;) {
        const stretch = rest.write(text.slice(copied, match.index)) + rest.end();
        result.append(stretch, 0, stretch.length, replacementOf(match[0]));
        copied = match.index + match[0].length;
      }
      held = text.slice(Math.max(copied, limit));
      return result.finish(rest.write(text.slice(copied, limit)), 0);
    }
    return {
      write: (text) => encode(held + text, undecidedFrom(held + text)),
      end: () => encode(held, held.length) + rest.end(),
    };
  };
}
