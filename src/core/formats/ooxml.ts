// ECMA-376, part 1, 22.9.2.19 (ST_Xstring): what XML cannot hold is written as _xHHHH_. XML escapes come after.
import { matchAt } from '../text/matching';
import { hex, utf16Units } from '../unicode/code-points';
import { type Format, NON_ASCII, type Token } from './parts/format';
import { contextEncoder } from './parts/in-context';

/** A CR is among them, since a parser reads a raw one as a line feed. */
const UNHELD = '\\0-\\x08\\x0B-\\x1F\\p{Cs}\\uFFFE\\uFFFF';
const ESCAPE = /_x([0-9A-Fa-f]{4})_/y;

const code = (value: number): string =>
  utf16Units(value)
    .map((unit) => `_x${hex(unit, 4)}_`)
    .join('');

function read(text: string, at: number): Token | undefined {
  const match = matchAt(ESCAPE, text, at);
  return match
    ? { end: at + match[0].length, value: String.fromCharCode(parseInt(match[1] ?? '', 16)) }
    : undefined;
}

export const ooxml: Format = {
  id: 'ooxml',
  label: 'Office XML text',
  keywords: 'ooxml excel word xlsx docx sharepoint _x000D_',
  target: 'text in an Office file; apply XML text after it',
  evidence: new RegExp(ESCAPE.source, 'g'),
  writing({ ascii }) {
    const coded = UNHELD + (ascii ? NON_ASCII : '');
    // The underscore that completes an escape may be the first of the next one.
    const unsafe = new RegExp(`[${coded}]|_(?=x[0-9A-Fa-f]{4}[_${coded}])`, 'gu');
    return { encoder: contextEncoder(unsafe, code) };
  },
  reading: () => ({ lead: '_', read }),
};
