import { readDoubled } from './parts/doubling';
import {
  ABOVE_ASCII,
  type Encoder,
  type Format,
  malformed,
  onlyIfNeeded,
  piped,
  quoted,
  type Token,
} from './parts/format';
import { contextEncoder } from './parts/in-context';
import { tableEncoder } from './parts/table';

/** An empty line is no field. */
const fieldEncoder = (content: Encoder): Encoder =>
  onlyIfNeeded(/[",\r\n]/, quoted('"', content), (text) => text || '""');

/** What makes a spreadsheet take a field for a formula; and the apostrophe, which it would drop. */
const FORMULA_START = /^[=+@\t\r'-]/gu;

const asText = contextEncoder(FORMULA_START, (value) => `'${String.fromCharCode(value)}`);

function readAsText(text: string, at: number): Token | undefined {
  if (text[at] === '"') return readField(text, at);
  const isMark = at === (text[0] === '"' ? 1 : 0) && text.charAt(at + 1).search(FORMULA_START) === 0;
  return isMark ? { end: at + 1, value: '' } : undefined;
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
  keywords: 'spreadsheet excel cell',
  variants: [{ label: 'CSV field, formula kept as text', options: { formulas: 'text' } }],
  wraps: true,
  writing({ ascii, formulas }) {
    const content = tableEncoder({ fixed: { '"': '""' } });
    const field = (): Encoder => fieldEncoder(content());
    return {
      illegal: ascii ? ABOVE_ASCII : '',
      encoder: formulas === 'text' ? () => piped(asText(), field()) : field,
    };
  },
  reading: ({ formulas }) =>
    formulas === 'text' ? { lead: /["']/g, read: readAsText } : { lead: '"', read: readField },
};
