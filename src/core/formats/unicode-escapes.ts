import { unicodeEscapeAt } from './java';
import { unitEscapes } from './parts/backslash';
import { type Encoder, type Format, NON_ASCII } from './parts/format';
import type { ResolvedOptions } from './parts/options';
import { tableEncoder } from './parts/table';

/** An unpaired backslash would disarm the escape after it, so it is written as \u005C. */
function unicodeEscapesEncoder({ ascii }: ResolvedOptions): () => Encoder {
  const coded = ascii ? NON_ASCII : '\\x80-\\u{10FFFF}';
  const plain = tableEncoder({ coded, code: unitEscapes });
  const backslashes = new RegExp(`\\\\(?:\\\\|(?=[${coded}])|$)`, 'gu');
  return () => {
    const rest = plain();
    let held = '';
    return {
      write(piece) {
        const text = held + piece;
        held = '';
        return rest.write(
          text.replace(backslashes, (found: string, at: number) => {
            if (found.length === 2) return found;
            if (at + 1 < text.length) return '\\u005C';
            held = found;
            return '';
          }),
        );
      },
      end: () => held,
    };
  };
}

export const unicodeEscapes: Format = {
  id: 'unicode-escapes',
  label: 'Unicode escapes',
  target: 'any text: only non-ASCII characters change, as with native2ascii',
  evidence: /\\u[0-9A-Fa-f]{4}/g,
  writing: (options) => ({ encoder: unicodeEscapesEncoder(options) }),
  reading: () => ({
    lead: '\\',
    read: (text, at) => (text[at + 1] === '\\' ? { end: at + 2, value: '\\\\' } : unicodeEscapeAt(text, at)),
  }),
};
