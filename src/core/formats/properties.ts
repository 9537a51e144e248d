// The values of java.util.Properties.
import {
  backslashReading,
  codePoint,
  FOUR_HEX,
  incomplete,
  literalEncoder,
  nothing,
  shortEscapes,
  unitEscapes,
} from './parts/backslash';
import type { Encoder, Format } from './parts/format';
import type { ResolvedOptions } from './parts/options';

/** At the start of a value, `load` would skip a space, "=" or ":" as part of the separator. */
function valueEncoder(options: ResolvedOptions): () => Encoder {
  const plain = literalEncoder(options, shortEscapes('fnrt\\'), unitEscapes);
  return () => {
    const rest = plain();
    let isAtStart = true;
    return {
      write(text) {
        const guard = isAtStart && /^[ =:]/.test(text) ? '\\' : '';
        isAtStart &&= text === '';
        return guard + rest.write(text);
      },
      end: () => rest.end(),
    };
  };
}

export const properties: Format = {
  id: 'properties',
  label: 'Properties value',
  target: 'a value in a .properties file',
  evidence: /\\(?:u[0-9A-Fa-f]{4}|[nrt=: \\])/g,
  writing: (options) => ({ encoder: valueEncoder(options) }),
  reading: () =>
    backslashReading({
      short: 'fnrt\\',
      forms: [codePoint(FOUR_HEX), incomplete('u'), nothing(/(?:\r\n?|\n)[ \t\f]*/y)],
      unknown: 'drop the backslash',
    }),
};
