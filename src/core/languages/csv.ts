// RFC 4180, with the separator that the file uses.
import { readDoubled } from '../formats/parts/doubling';
import type { LiteralKind } from '../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { defineLanguage, type Language } from './parts/language';
import { quotedAs } from './parts/spellings';

const QUOTED: LiteralKind = {
  keepsCr: true,
  reading: { lead: '"', read: readDoubled },
  unsafe: /"/gu,
  escape: (char) => (char === '"' ? '""' : undefined),
};

function grammar(separator: string): Mode {
  const literal: LiteralKind = {
    isBare: true,
    keepsCr: true,
    // At the start of a file, U+FEFF would be taken for a byte order mark.
    unsafe: new RegExp(`["\\r\\n${separator}]|^\\uFEFF`, 'gu'),
    requote: (value, _, options) => quotedAs(QUOTED, '"', '"', value, options),
  };
  const boundary = `(?:[${separator}]|\\r\\n?|\\n)`;
  const boundaries = (): TokenRule[] => [
    { match: new RegExp(`${boundary}(?=")`), leave: true },
    { match: new RegExp(boundary), leave: true, enter: cell },
  ];
  // A quote that came first would open the cell.
  const cell: Mode = mode(
    { kind: 'string', label: 'a cell', literal, mayMend: (text, { end }) => text[end] !== '"' },
    boundaries,
  );
  const quoted = mode({ kind: 'string', label: 'a quoted cell', literal: QUOTED }, () => [
    { match: /""/ },
    { match: /"/, leave: true },
  ]);
  return mode({ kind: 'prose', label: 'the place next to a quoted cell' }, () => [
    { match: new RegExp(`(?<=^\\uFEFF?|${boundary})"`), enter: quoted },
    { match: /^\uFEFF(?!")|^(?!\uFEFF)/, enter: cell },
    ...boundaries(),
  ]);
}

const separatedBy = (separator: string, ids: string, files?: string): Language =>
  defineLanguage({
    ids,
    files,
    content: 'data',
    format: 'csv',
    isPlain: true,
    hasTerminalSequences: true,
    grammar: () => grammar(separator),
  });

export const tsv = separatedBy('\t', 'tsv', '.tsv .tab');

/** In the order in which they win a tie: a comma is also in numbers and sentences. */
const BY_SEPARATOR = new Map([
  ['\t', tsv],
  [';', separatedBy(';', 'csv')],
  [',', separatedBy(',', 'csv')],
  ['|', separatedBy('|', 'csv')],
]);

/** The one that Excel's first line names, or else that of the first row which the most rows have as often. */
function separatorOf(head: string): string {
  const named = /^sep=([\t;,|])\r?\n/i.exec(head)?.[1];
  if (named) return named;
  const rows = head
    .replace(/(?<![^\t;,|\r\n])"(?:[^"]|"")*(?:"|$)/g, 'x')
    .split(/[\r\n]+/)
    .filter((row) => row !== '' && !row.startsWith('# '));
  const scoreOf = (separator: string): number => {
    const counts = rows.map((row) => row.split(separator).length - 1);
    const [first = 0] = counts;
    return first && counts.filter((count) => count === first).length + first / (first + 1);
  };
  const best = [...BY_SEPARATOR.keys()].reduce((a, b) => (scoreOf(b) > scoreOf(a) ? b : a));
  return scoreOf(best) > 0 ? best : ',';
}

export const csv = defineLanguage({
  ...separatedBy(',', 'csv', '.csv .psv'),
  refine: ({ head }) => BY_SEPARATOR.get(separatorOf(head)),
});
