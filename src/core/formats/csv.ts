import { readDoubled } from './parts/doubling';
import { ABOVE_ASCII, type Encoder, type Format, malformed, quoted, type Token } from './parts/format';
import { tableEncoder } from './parts/table';

/** Holds the text back until it is known whether the field needs quotes. An empty line is no field. */
function fieldEncoder(content: () => Encoder): Encoder {
  let held = '';
  let field: Encoder | undefined;
  return {
    write(text) {
      if (field) return field.write(text);
      held += text;
      if (/[",\r\n]/.test(text)) field = quoted('"', content());
      return field?.write(held) ?? '';
    },
    end: () => field?.end() ?? (held || '""'),
  };
}

/** Quotes in a field that does not start with one are just text. */
function readField(text: string, at: number): Token | undefined {
  if (text[0] !== '"') return undefined;
  if (at === 0)
    return text.length > 1 && text.endsWith('"')
      ? { end: 1, value: '' }
      : malformed(1, 'opens a field that is never closed');
  if (at === text.length - 1) return { end: at + 1, value: '' };
  return at === text.length - 2 ? malformed(at + 1, 'must be doubled') : readDoubled(text, at);
}

/** RFC 4180. */
export const csv: Format = {
  id: 'csv',
  label: 'CSV field',
  target: 'one field of a CSV file; quoted when needed',
  evidence: /""|^"(?=[^]*"$)/g,
  wraps: true,
  writing({ ascii }) {
    const content = tableEncoder({ fixed: { '"': '""' } });
    return { illegal: ascii ? ABOVE_ASCII : '', encoder: () => fieldEncoder(content) };
  },
  reading: () => ({ lead: '"', read: readField }),
};
