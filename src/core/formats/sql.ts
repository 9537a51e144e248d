import { readDoubled } from './parts/doubling';
import { ABOVE_ASCII, type Format } from './parts/format';
import { tableEncoder } from './parts/table';

/** Standard SQL. Not safe for MySQL in its default mode, where a backslash escapes too. */
export const sql: Format = {
  id: 'sql',
  label: 'SQL string',
  target: 'between single quotes, in standard SQL',
  evidence: /''/g,
  writing: ({ ascii }) => ({
    illegal: `\\0${ascii ? ABOVE_ASCII : ''}`,
    encoder: tableEncoder({ fixed: { "'": "''" } }),
  }),
  reading: () => ({ lead: "'", read: readDoubled }),
};
